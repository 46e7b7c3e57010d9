/** What one key shows. */
export interface KeyFace {
  label: string;
  symbol: string;
  color: string;
  picture?: HTMLCanvasElement;
  playing: boolean;
}

export const BLANK: KeyFace = {label: '', symbol: '', color: '#000000', playing: false};

export function isSameFace(a: KeyFace, b: KeyFace | undefined): boolean {
  return (['label', 'symbol', 'color', 'picture', 'playing'] as const).every((name) => a[name] === b?.[name]);
}

/** A key is dim at rest, and bright with a white frame while its pad plays. Returns RGBA pixels. */
export function drawFace(face: KeyFace, {width, height}: {width: number; height: number}): Uint8ClampedArray {
  const canvas = Object.assign(document.createElement('canvas'), {width, height});
  const pen = canvas.getContext('2d', {willReadFrequently: true})!;
  const fill = (color: string, top = 0): void => {
    pen.fillStyle = color;
    pen.fillRect(0, top, width, height);
  };
  fill(face.color);
  if (face.picture) pen.drawImage(face.picture, 0, (height - width) / 2, width, width);
  if (!face.playing) fill(`rgb(0 0 0 / ${face.picture ? 20 : 55}%)`);

  const size = Math.round(height / 5.2);
  const symbol = face.picture ? '' : face.symbol;
  const lowered = !!(symbol || face.picture);
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.font = `600 ${size}px system-ui, sans-serif`;
  const lines = wrap(pen, face.label, 0.88 * width, lowered ? 2 : 4);
  const top = (lowered ? 0.74 : 0.5) * height - ((lines.length - 1) * size) / 2;
  if (face.picture) fill('rgb(0 0 0 / 60%)', top - 0.7 * size);
  pen.fillStyle = face.playing && !face.picture && isLight(face.color) ? '#000' : '#fff';
  lines.forEach((line, index) => pen.fillText(line, width / 2, top + index * size, 0.88 * width));
  pen.font = `${Math.round(height / 3)}px system-ui, sans-serif`;
  pen.fillText(symbol, width / 2, 0.32 * height, 0.88 * width);

  if (face.playing) {
    pen.strokeStyle = '#fff';
    pen.lineWidth = height / 9;
    pen.strokeRect(0, 0, width, height);
  }
  return pen.getImageData(0, 0, width, height).data;
}

export function rgbOf(color: string): [number, number, number] {
  const value = parseInt(color.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

function isLight(color: string): boolean {
  const [red, green, blue] = rgbOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 128;
}

function wrap(pen: CanvasRenderingContext2D, text: string, width: number, most: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length && pen.measureText(joined).width <= width) lines[lines.length - 1] = joined;
    else lines.push(word.length > 12 ? `${[...word].slice(0, 11).join('')}…` : word);
  }
  return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1]}…`] : lines;
}

/** The library's own encoder uses `toBlob`, which waits for idle time that a hidden tab is seldom given. */
export async function encodeJPEG(pixels: Uint8Array, width: number, height: number): Promise<Uint8Array> {
  const canvas = Object.assign(document.createElement('canvas'), {width, height});
  const image = new ImageData(new Uint8ClampedArray(pixels), width, height);
  canvas.getContext('2d', {willReadFrequently: true})?.putImageData(image, 0, 0);
  const base64 = canvas.toDataURL('image/jpeg', 0.9).split(',')[1];
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
