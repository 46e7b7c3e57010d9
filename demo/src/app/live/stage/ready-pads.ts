import type {Pad, Sound} from '../../model/board/schema';

/** Under the loader's 256 MB, so that loading the last pads never pushes the first ones out. */
const MOST_BYTES = 192 * 2 ** 20;
const MOST_PADS = 160;
/** Stereo at 48 kHz, in 32-bit floats. */
const BYTES_A_SECOND = 2 * 48_000 * 4;
const ASSUMED_SECONDS = 5;

/** What a sound's audio comes from. Sounds with the same origin share one decoded buffer. */
export function originOf(sound: Sound): string {
  if (sound.type === 'effect') return JSON.stringify(sound.tones);
  return sound.type === 'file' ? sound.file : sound.url;
}

function decodedBytes(sound: Sound): number {
  if (sound.type === 'effect') return ASSUMED_SECONDS * BYTES_A_SECOND;
  return sound.stream ? 0 : (sound.duration || ASSUMED_SECONDS) * BYTES_A_SECOND;
}

/** The pads to keep decoded: all that are `needed`, and then as many of those `wanted` as fit, first come first. */
export function readyPads(needed: readonly Pad[], wanted: readonly Pad[]): Pad[] {
  const pads = new Set<Pad>();
  const counted = new Set<string>();
  let bytes = 0;
  for (const [index, pad] of [...needed, ...wanted].entries()) {
    const fresh = pad.sounds.filter((sound) => !counted.has(originOf(sound)));
    const more = fresh.reduce((sum, sound) => sum + decodedBytes(sound), 0);
    if (index >= needed.length && (pads.size >= MOST_PADS || (more && bytes + more > MOST_BYTES))) continue;
    pads.add(pad);
    bytes += more;
    for (const sound of fresh) counted.add(originOf(sound));
  }
  return [...pads];
}
