import {
  ChangeDetectionStrategy,
  Component,
  computed,
  linkedSignal,
  signal,
} from '@angular/core';
import {
  WebAudioDestination,
  WebAudioNodeOptions,
  WebAudioOfflineContext,
} from 'ngx-audio-graph';
import {encodeWav, WebAudioChorus} from 'ngx-audio-graph/effects';
import {WebAudioBus, WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioStretch} from 'ngx-audio-graph/stretch';
import {WebAudioStem, WebAudioTransport} from 'ngx-audio-graph/transport';
import {download} from '../../../common/browser/download';
import {Slider} from '../../../common/ui/slider';
import {BARS, BPM, makeStem, STEM_NAMES} from './practice-band';

interface Settings {
  readonly buffers: AudioBuffer[];
  readonly start: number;
  readonly bpm: number;
  readonly semitones: number;
  readonly chorus: number;
}

@Component({
  selector: 'app-practice-lesson',
  imports: [
    Slider,
    WebAudioBus,
    WebAudioChorus,
    WebAudioDestination,
    WebAudioNodeOptions,
    WebAudioOfflineContext,
    WebAudioSound,
    WebAudioStem,
    WebAudioStretch,
    WebAudioTransport,
  ],
  templateUrl: './practice.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PracticeLesson {
  protected readonly tempo = BPM;
  protected readonly bars = BARS;
  protected readonly stems = STEM_NAMES.map((name) => {
    const [muted, solo] = [signal(false), signal(false)];
    const silent = computed((): boolean =>
      this.hasSolo() ? !solo() : muted(),
    );
    return {name, buffer: makeStem(name), muted, solo, silent};
  });
  private readonly hasSolo = computed((): boolean =>
    this.stems.some(({solo}) => solo()),
  );

  protected readonly bpm = signal(BPM);
  protected readonly semitones = signal(0);
  protected readonly chorus = signal(0);
  protected readonly firstBar = signal(1);
  /** It moves along where the first bar would pass it. */
  protected readonly lastBar = linkedSignal<number, number>({
    source: this.firstBar,
    computation: (first, last) => Math.max(first, last?.value ?? BARS),
  });
  protected readonly start = computed(() => 4 * (this.firstBar() - 1));
  protected readonly end = computed(() => 4 * this.lastBar());

  /** The options of the offline context, while an export runs. */
  protected readonly exporting = signal<OfflineAudioContextOptions | null>(
    null,
  );

  protected exported = this.settings();

  protected play(song: WebAudioTransport): void {
    if (song.position() < this.start()) song.seek(this.start());
    song.play();
  }

  protected setLastBar(bar: number): void {
    this.firstBar.update((first) => Math.min(first, bar));
    this.lastBar.set(bar);
  }

  protected export(): void {
    if (this.exporting()) return;
    const seconds = ((this.end() - this.start()) * 60) / this.bpm();
    const length = Math.round(seconds * 48_000);
    this.exported = this.settings();
    this.exporting.set({length, sampleRate: 48_000, numberOfChannels: 2});
  }

  protected save(buffer: AudioBuffer): void {
    download(encodeWav(buffer), 'practice.wav');
    this.exporting.set(null);
  }

  /** A copy, so that a slider that moves during an export does not change it. */
  private settings(): Settings {
    const heard = this.stems.filter(({silent}) => !silent());
    return {
      buffers: heard.map(({buffer}) => buffer),
      start: this.start(),
      bpm: this.bpm(),
      semitones: this.semitones(),
      chorus: this.chorus(),
    };
  }
}
