import {ɵGESTURES, ɵlisten, ɵoutsideZone} from 'ngx-audio-graph';

/** Chromium on Linux moves the sound of a lost device to the default one and fires no event, so the list is polled. */
const POLL_EVERY = 250;

/**
 * Plays what reaches its node on one output device, and nowhere else. It goes through a media element, since a context
 * has one device, and in Firefox cannot choose even that.
 */
export class DeviceOutput {
  readonly node: MediaStreamAudioDestinationNode;
  private readonly stops: (() => void)[];
  /** There only while the device is. */
  private element?: HTMLAudioElement;
  private wasListed = false;
  private hasFailed = false;
  /** Counts the checks, so that a slow one cannot undo a later one. */
  private checks = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    context: AudioContext,
    private readonly id: string,
    private readonly onProblem: (cause: unknown) => void,
    private readonly onRecover: () => void,
  ) {
    this.node = context.createMediaStreamDestination();
    // An element may need a gesture of its own, even where the context does not.
    this.stops = ɵGESTURES.map((type) => ɵlisten(document, type, () => this.play()));
    if (navigator.mediaDevices) this.stops.push(ɵlisten(navigator.mediaDevices, 'devicechange', () => this.check()));
    this.check();
  }

  close(): void {
    this.checks++;
    clearTimeout(this.timer);
    this.stops.forEach((stop) => stop());
    this.silence();
    this.node.stream.getTracks().forEach((track) => track.stop());
  }

  private check(): void {
    const check = ++this.checks;
    const isLatest = (): boolean => check === this.checks;
    clearTimeout(this.timer);
    ɵoutsideZone(async () => {
      await this.open(isLatest).catch((cause) => isLatest() && this.fail(cause));
      if (isLatest() && navigator.mediaDevices) this.timer = setTimeout(() => this.check(), POLL_EVERY);
    });
  }

  private async open(isLatest: () => boolean): Promise<void> {
    if (!('setSinkId' in HTMLMediaElement.prototype) || !navigator.mediaDevices) {
      throw new Error('This browser cannot choose an output device, or the page is not secure.');
    }
    const devices = await navigator.mediaDevices.enumerateDevices();
    const isListed = devices.some(({kind, deviceId}) => kind === 'audiooutput' && deviceId === this.id);
    // A browser may hide a device that it lets the page use, so only one that was seen can be missed.
    if (this.wasListed && !isListed) throw new Error('The device has gone. The bus is silent until it is back.');
    this.wasListed = isListed;
    if (this.element) return;
    const element = new Audio();
    await element.setSinkId(this.id);
    if (!isLatest()) return;
    // Only now: until the device is set, the element would play on the default one.
    element.srcObject = this.node.stream;
    element.onerror = () => element === this.element && this.fail(element.error);
    this.element = element;
    this.hasFailed = false;
    this.onRecover();
    this.play();
  }

  private play(): void {
    if (this.element?.paused) this.element.play().catch(() => undefined);
  }

  private fail(cause: unknown): void {
    this.silence();
    if (!this.hasFailed) this.onProblem(cause);
    this.hasFailed = true;
  }

  private silence(): void {
    this.element?.pause();
    if (this.element) this.element.srcObject = null;
    this.element = undefined;
  }
}
