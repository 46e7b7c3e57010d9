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

  private requested: Constraints;
  /**
   * A request cannot be cancelled, so new constraints wait for its answer. Two at once would show two prompts, and the
   * older could take the device from the newer.
   */
  private isRequesting = false;
  /** Set where a device has come or gone since the last request was made. */
  private devicesChanged = false;
  private stopWatching?: () => void;
  /** Closes the open device. */
  private release?: () => void;

  constructor(
    private readonly output: AudioNode,
    private readonly host: DirectiveHost,
    private readonly onOpen: () => void,
  ) {}

  follow(requested: Constraints): void {
    if (isSame(requested, this.requested)) return;
    this.requested = requested;
    this.status.set(requested ? 'pending' : 'off');
    this.stopWatching?.();
    const devices = requested && mediaDevices();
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

  private closeDevice(): void {
    this.release?.();
    this.release = undefined;
    this.stream.set(null);
  }

  private async open(): Promise<void> {
    this.closeDevice();
    const {requested} = this;
    if (!requested || this.isRequesting) return;

    this.isRequesting = true;
    this.devicesChanged = false;
    let stream: MediaStream | undefined;
    try {
      stream = await openCapture(requested);
      if (isSame(requested, this.requested)) this.connectStream(stream);
      else closeCapture(stream);
    } catch (error) {
      if (stream) closeCapture(stream);
      if (isSame(requested, this.requested)) this.fail(error);
    } finally {
      this.isRequesting = false;
    }
    if (!isSame(requested, this.requested) || (this.isMissing && this.devicesChanged)) await this.open();
  }

  private connectStream(stream: MediaStream): void {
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
    this.closeDevice();
    const problem = problemOf(cause);
    // Another device was plugged in, and this one is still missing.
    if (problem === 'missing' && this.isMissing) return;
    this.status.set(problem);
    this.host.fail(EXPLANATIONS[problem], cause);
  }
}
