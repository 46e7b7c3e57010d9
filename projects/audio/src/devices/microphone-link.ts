import {signal, untracked} from '@angular/core';
import {type DirectiveHost, listen, outsideZone} from 'ngx-audio-graph/internal';
import {closeCapture, mediaDevices, openCapture} from './capture';
import {EXPLANATIONS, type MicrophoneStatus, problemOf, whyTrackEnded} from './microphone-status';

/** What to ask the browser for, or nothing while the microphone is off. */
type Constraints = MediaTrackConstraints | undefined;

const isSame = (a: Constraints, b: Constraints): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps a node fed by the device that was last asked for. */
export class MicrophoneLink {
  readonly status = signal<MicrophoneStatus>('off');
  readonly stream = signal<MediaStream | null>(null);

  private wanted: Constraints;
  /**
   * A request cannot be taken back, so new constraints wait for its answer. Two at once would show two prompts, and the
   * older could take the device from the newer.
   */
  private isAsking = false;
  /** Set where a device has come or gone since the last request was made. */
  private devicesChanged = false;
  private stopWatching?: () => void;
  /** Lets go of the open device. */
  private release?: () => void;

  constructor(
    private readonly output: AudioNode,
    private readonly host: DirectiveHost,
    private readonly onOpen: () => void,
  ) {}

  follow(wanted: Constraints): void {
    if (isSame(wanted, this.wanted)) return;
    this.wanted = wanted;
    this.status.set(wanted ? 'pending' : 'off');
    this.stopWatching?.();
    const devices = wanted && mediaDevices();
    this.stopWatching = devices && listen(devices, 'devicechange', () => this.onDeviceChange());
    outsideZone(() => void this.open());
  }

  private get isMissing(): boolean {
    return untracked(this.status) === 'missing';
  }

  private onDeviceChange(): void {
    this.devicesChanged = true;
    if (this.isMissing) void this.open();
  }

  private letGo(): void {
    this.release?.();
    this.release = undefined;
    this.stream.set(null);
  }

  private async open(): Promise<void> {
    this.letGo();
    const {wanted} = this;
    if (!wanted || this.isAsking) return;

    this.isAsking = true;
    this.devicesChanged = false;
    let stream: MediaStream | undefined;
    try {
      stream = await openCapture(wanted);
      if (isSame(wanted, this.wanted)) this.take(stream);
      else closeCapture(stream);
    } catch (error) {
      if (stream) closeCapture(stream);
      if (isSame(wanted, this.wanted)) this.fail(error);
    } finally {
      this.isAsking = false;
    }
    if (!isSame(wanted, this.wanted) || (this.isMissing && this.devicesChanged)) await this.open();
  }

  private take(stream: MediaStream): void {
    const [track] = stream.getAudioTracks();
    if (track?.readyState !== 'live') throw new DOMException('The device was disconnected', 'NotFoundError');
    const source = (this.output.context as AudioContext).createMediaStreamSource(stream);
    source.connect(this.output);

    const unlisten = listen(track, 'ended', async () => {
      const cause = await whyTrackEnded();
      if (untracked(this.stream) === stream) this.fail(cause);
    });
    this.release = () => {
      unlisten();
      source.disconnect();
      closeCapture(stream);
    };
    this.stream.set(stream);
    this.status.set('on');
    this.onOpen();
  }

  private fail(cause: unknown): void {
    this.letGo();
    const problem = problemOf(cause);
    // Another device was plugged in, and this one is still missing.
    if (problem === 'missing' && this.isMissing) return;
    this.status.set(problem);
    this.host.fail(EXPLANATIONS[problem], cause);
  }
}
