import {computed, type Signal, signal, untracked} from '@angular/core';
import {AUDIO_FETCHER, type AudioLoadError, type AudioSource, type Binding, type Seconds} from 'ngx-audio-graph';
import {alternativesOf, isNative, isPromise, sameSource, underName} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';
import {peaksOfClips} from '../peaks/peaks-of-clips';
import {peaksOfSource} from '../peaks/peaks-of-source';
import {shareWork} from '../peaks/share-work';
import type {WaveformPlayer} from './types';

type Peaks = ArrayLike<number>;

interface Drawn {
  readonly peaks: Peaks;
  readonly duration: Seconds;
}

/** An `AudioBuffer` and a list of channels have a length too. JSON turns NaN into null. */
export function isPeaks(value: unknown): value is Peaks {
  const {length, 0: first} = (value ?? {}) as Partial<ArrayLike<unknown>>;
  return typeof value === 'object' && (length === 0 || (!!length && (typeof first === 'number' || first === null)));
}

/** Finds a waveform's peaks: those given, or else those of its source, of its player's track, or of its player's audio. */
export class WaveformPeaks {
  private readonly found = signal<Peaks | undefined>(undefined);
  /** Waveforms of the same source share this, and a long file changes it with each piece. */
  private readonly ofSource = signal<Signal<Drawn | undefined> | undefined>(undefined);
  readonly peaks = computed(() => this.ofSource()?.()?.peaks ?? this.found());
  /** Of the source, once that is known. */
  readonly duration = computed((): Seconds => this.ofSource()?.()?.duration ?? 0);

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
      const report = (error: AudioLoadError): unknown => signal.aborted || host.report(underName(host.name, error));
      const show = (peaks: Peaks): unknown => signal.aborted || this.found.set(peaks);
      this.ofSource.set(undefined);

      const source = latestSource();
      const ready = this.given() ?? (source ? undefined : this.peaksOfTrack());
      const clips = ready || source || !hasBeenSeen() ? [] : (this.player()?.ɵshape?.clips() ?? []);
      // The last picture stays until the next is made, so that a sequence that grows does not flicker.
      if (clips.length) return void peaksOfClips(clips, signal).then(show, report);
      this.found.set(ready);
      if (!ready && source && hasBeenSeen() && isNative('OfflineAudioContext')) {
        untracked(() => this.drawSource(source, signal)).catch(report);
      }
    });
  }

  private peaksOfTrack(): Peaks | undefined {
    const peaks = (this.player()?.track?.() as Binding<{peaks?: unknown}>)?.peaks;
    return isPeaks(peaks) ? peaks : undefined;
  }

  private async drawSource(source: AudioSource, abort: AbortSignal): Promise<void> {
    const fetcher = this.host.injector.get(AUDIO_FETCHER);
    const {drawn, done} = await shareWork(
      [fetcher, ...(isPromise(source) ? [source] : alternativesOf(source))],
      abort,
      async (shared, forget) => {
        const drawn = signal<Drawn | undefined>(undefined);
        const done = peaksOfSource(source, fetcher, shared, (peaks, duration) => drawn.set({peaks, duration}));
        done.catch(forget);
        return {drawn, done};
      },
    );
    if (!abort.aborted) this.ofSource.set(drawn);
    return done;
  }
}
