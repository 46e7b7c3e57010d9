import {GESTURES, listen, outsideZone} from 'ngx-audio-graph/internal';
import {type DeviceLink, linkToDevice} from './device-link';

/** Chromium on Linux moves the sound of a lost device to the default one and fires no event, so the list is polled. */
const POLL_MS = 250;
/** Chromium keeps a closed stream for about 5 s, and would reuse one that has been moved to the default device. */
const REOPEN_DELAY_MS = 7000;

/** Plays what reaches its node on one output device and nowhere else, for as long as that device is there. */
export class DeviceOutput {
  readonly node: MediaStreamAudioDestinationNode;
  private readonly stops: (() => void)[];
  private link?: DeviceLink;
  /** Whether the device was in the last list, and in any. A browser may hide one that it lets the page use. */
  private isListed?: boolean;
  private wasListed = false;
  private hasFailed = false;
  private needsGesture = false;
  private reopensAt = 0;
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
    this.stops = GESTURES.map((type) => listen(document, type, () => this.onGesture()));
    if (navigator.mediaDevices) this.stops.push(listen(navigator.mediaDevices, 'devicechange', () => this.check(true)));
    this.check(true);
  }

  close(): void {
    this.checks++;
    clearTimeout(this.timer);
    this.stops.forEach((stop) => stop());
    this.link?.close();
    this.node.stream.getTracks().forEach((track) => track.stop());
  }

  /** @param retry Whether to try a device that failed, even if the list says nothing new of it. */
  private check(retry: boolean): void {
    this.attempt((isLatest) => this.open(isLatest, retry));
  }

  /** Safari lets a page choose a device only during a gesture, which would be over by the time that the list has come. */
  private onGesture(): void {
    this.link?.play();
    if (this.needsGesture) this.attempt((isLatest) => this.connect(isLatest));
  }

  private attempt(work: (isLatest: () => boolean) => Promise<void>): void {
    const check = ++this.checks;
    const isLatest = (): boolean => check === this.checks;
    clearTimeout(this.timer);
    void outsideZone(async () => {
      await work(isLatest).catch((cause) => isLatest() && this.fail(cause));
      if (isLatest() && navigator.mediaDevices) this.timer = setTimeout(() => this.check(false), POLL_MS);
    });
  }

  private async open(isLatest: () => boolean, retry: boolean): Promise<void> {
    if (!('setSinkId' in HTMLMediaElement.prototype) || !navigator.mediaDevices) {
      throw new Error('This browser cannot choose an output device, or the page is not secure.');
    }
    const devices = await navigator.mediaDevices.enumerateDevices();
    if (!isLatest()) return;
    const isThere = devices.some(({kind, deviceId}) => kind === 'audiooutput' && deviceId === this.id);
    if (this.isListed && !isThere && 'setSinkId' in AudioContext.prototype)
      this.reopensAt = performance.now() + REOPEN_DELAY_MS;
    const isListed = isThere && performance.now() >= this.reopensAt;
    const hasChanged = isListed !== this.isListed;
    this.isListed = isListed;
    if (this.wasListed && !isListed) throw new Error('The device has gone. The bus is silent until it is back.');
    this.wasListed = isListed;
    if (!this.link && (retry || hasChanged)) await this.connect(isLatest);
  }

  private async connect(isLatest: () => boolean): Promise<void> {
    this.needsGesture = false;
    const onError = (): void => void (link === this.link && this.fail(new Error('The device has failed.')));
    const link = await linkToDevice(this.node, this.id, onError);
    if (!isLatest()) return link.close();
    this.link = link;
    this.hasFailed = false;
    this.onRecover();
    link.play();
  }

  private fail(cause: unknown): void {
    this.link?.close();
    this.link = undefined;
    this.needsGesture = (cause as Error).name === 'NotAllowedError';
    if (!this.hasFailed) this.onProblem(cause);
    this.hasFailed = true;
  }
}
