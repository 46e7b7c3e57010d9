import {computed, type Signal, signal, untracked} from '@angular/core';
import {AUDIO_FETCHER, type AudioLoadError, type AudioSource, type Binding, type Seconds} from 'ngx-audio-graph';
import {alternativesOf, isNative, sameSource, underName, wholeClip} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';
import {decodeSource} from '../peaks/decode-source';
import {computePeaks, peaksOfClips} from '../peaks/peaks-of-clips';
import {shareWork} from '../peaks/share-work';
import type {WaveformPlayer} from './types';

type Peaks = ArrayLike<number>;

/** An `AudioBuffer` and a list of channels have a length too. JSON turns NaN into null. */
export function isPeaks(value: unknown): value is Peaks {
  const {length, 0: first} = (value ?? {}) as Partial<ArrayLike<unknown>>;
  return typeof value === 'object' && (length === 0 || (!!length && (typeof first === 'number' || first === null)));
}

/** Finds a waveform's peaks: those given, or else those of its source, of its player's track, or of its player's audio. */
export class WaveformPeaks {
  readonly peaks = signal<Peaks | undefined>(undefined);
  /** Of the source, once that is decoded. */
  readonly duration = signal<Seconds>(0);

  constructor(
    private readonly host: VisualHost,
    private readonly player: Signal<Binding<WaveformPlayer>>,
    private readonly source: Signal<Binding<AudioSource>>,
    private readonly given: Signal<Peaks | undefined>,
  ) {}

  follow(): void {
    const {host} = this;
    const latestSource = computed(this.source, {equal: sameSource});
    let wasSeen = false;
    // A long list downloads and scans only what is scrolled to.
    const hasBeenSeen = computed(() => (wasSeen ||= host.onScreen()));

    host.watch((onCleanup) => {
      const controller = new AbortController();
      onCleanup(() => controller.abort());
      const {signal} = controller;
      const showWhenDone = (work: Promise<Peaks>): void =>
        void work.then(
          (peaks) => signal.aborted || this.peaks.set(peaks),
          (error: AudioLoadError) => signal.aborted || host.report(underName(host.name, error)),
        );
      this.duration.set(0);

      const source = latestSource();
      const ready = this.given() ?? (source ? undefined : this.peaksOfTrack());
      const clips = ready || source || !hasBeenSeen() ? [] : (this.player()?.ɵshape?.clips() ?? []);
      // The last picture stays until the next is made, so that a sequence that grows does not flicker.
      if (clips.length) return showWhenDone(peaksOfClips(clips, signal));
      this.peaks.set(ready);
      if (!ready && source && hasBeenSeen() && isNative('OfflineAudioContext')) {
        showWhenDone(untracked(() => this.peaksOfSource(source, signal)));
      }
    });
  }

  private peaksOfTrack(): Peaks | undefined {
    const peaks = (this.player()?.track?.() as Binding<{peaks?: unknown}>)?.peaks;
    return isPeaks(peaks) ? peaks : undefined;
  }

  private async peaksOfSource(source: AudioSource, signal: AbortSignal): Promise<Peaks> {
    const fetcher = this.host.injector.get(AUDIO_FETCHER);
    const [peaks, duration] = await shareWork([fetcher, ...alternativesOf(source)], signal, async (shared) => {
      const buffer = await decodeSource(source, fetcher, shared);
      // Not `peaksOfClips`, whose key would keep the samples.
      return [await computePeaks([wholeClip(buffer)], shared), buffer.duration] as const;
    });
    signal.throwIfAborted();
    this.duration.set(duration);
    return peaks;
  }
}
