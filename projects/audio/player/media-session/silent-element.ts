import {listen, outsideZone, wavFile} from 'ngx-audio-graph/internal';

const SAMPLE_RATE = 8000;
/** Chromium gives no controls to media of under 5 seconds. */
const SECONDS = 10;

/**
 * Browsers offer their media controls only while a media element has something to play. Web Audio alone has none, and
 * a playlist has none between tracks, so this one plays silence beside them.
 */
export class SilentElement {
  private readonly element = new Audio();
  private readonly unlisten: () => void;
  private shouldPlay = false;

  /** @param onInterrupt Called when the system pauses it: for a call, or for headphones that were pulled. */
  constructor(onInterrupt: () => void) {
    const samples = new Blob([new Int16Array(SAMPLE_RATE * SECONDS)]);
    const file = wavFile(samples, {channels: 1, sampleRate: SAMPLE_RATE, bitDepth: 16});
    const {element} = this;
    element.src = URL.createObjectURL(file);
    element.loop = true;
    this.unlisten = listen(
      element,
      'pause',
      () => this.shouldPlay && element.paused && !element.error && onInterrupt(),
    );
  }

  follow(isPlaying: boolean): void {
    if (isPlaying === this.shouldPlay) return;
    this.shouldPlay = isPlaying;
    // A load may have failed by chance.
    if (isPlaying && this.element.error) this.element.load();
    // Where the browser refuses, there are no controls, and the sound plays all the same.
    if (isPlaying) outsideZone(() => this.element.play().catch(() => undefined));
    else this.element.pause();
  }

  close(): void {
    const {element} = this;
    const empty = (): void => {
      URL.revokeObjectURL(element.src);
      element.removeAttribute('src');
      element.load();
    };
    this.unlisten();
    element.pause();
    // Its load takes only a moment, and cutting that short can hang the page in WebKitGTK.
    if (element.readyState || element.error) empty();
    else for (const type of ['loadedmetadata', 'error']) listen(element, type, empty);
  }
}
