import {ChangeDetectionStrategy, Component, computed, input, type Signal, signal} from '@angular/core';
import type {NumberBinding} from 'ngx-audio-graph';
import {clamp, wholeNumberWithin} from 'ngx-audio-graph/internal';
import {setAria} from '../common/visual-host';
import {type ChannelLevel, ChannelMeter, SILENCE} from './channel-level';
import {checkFloor, barFraction} from './decibels';
import {type Display, fftSizeFor} from './follow-signal';
import {LiveVisual} from './live-visual';

const loudestOf = (levels: readonly ChannelLevel[]): number => Math.max(...levels.map(({peak}) => peak));
const isSilent = ({held, clipping}: ChannelLevel): boolean => held === -Infinity && !clipping;

/**
 * Shows the peak and the RMS level of each channel, the highest recent peak, and clipping. It is a block that fills its
 * width, and is 14 px high until you set its `height`. A screen reader calls it "Level", unless you give it an
 * `aria-label`.
 *
 * | CSS property    | Colours                                                |
 * | --------------- | ------------------------------------------------------ |
 * | `--wa-accent`   | The bars                                               |
 * | `--wa-loud`     | The bars above -12 dB                                  |
 * | `--wa-clipping` | The sign of clipping                                   |
 * | `--wa-track`    | The empty bars: by default, a tint of the text colour  |
 *
 * @example
 * <section waSound="song.mp3" autoplay>
 *   <wa-meter #meter="Meter" />
 *   {{ meter.level() > -20 ? 'Loud' : 'Quiet' }}
 * </section>
 */
@Component({
  selector: 'wa-meter',
  exportAs: 'Meter',
  template: `
    @for (row of rows(); track row) {
      <div class="channel">
        <div class="peak"></div>
        <div class="rms"></div>
        <div class="held"></div>
      </div>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 2px;
      height: 14px;
      direction: ltr;
      forced-color-adjust: none;
    }
    :host([hidden]) {
      display: none;
    }
    .channel {
      --peak: 0;
      --rms: 0;
      --held: 0;
      position: relative;
      overflow: hidden;
      border-radius: 3px;
      background: var(--wa-track, color-mix(in srgb, currentColor 15%, transparent));
    }
    .channel div {
      position: absolute;
      inset: 0;
      background: linear-gradient(
        90deg,
        var(--wa-accent, #1a9683) calc(var(--loud, 0.8) * 100%),
        var(--wa-loud, #d99a1c) 0
      );
    }
    .peak {
      opacity: 0.5;
      clip-path: inset(0 calc(100% - var(--peak) * 100%) 0 0);
    }
    .rms {
      clip-path: inset(0 calc(100% - var(--rms) * 100%) 0 0);
    }
    .held {
      clip-path: inset(0 calc(100% - var(--held) * 100%) 0 calc(var(--held) * 100% - 2px));
    }
    .clipping .held {
      background: var(--wa-clipping, #e5484d);
      clip-path: inset(0 0 0 calc(100% - 8px));
    }
  `,
  host: {role: 'meter', 'aria-label': 'Level', 'aria-valuemin': '-60', 'aria-valuemax': '0', 'aria-valuenow': '-60'},
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WebAudioMeter extends LiveVisual {
  /** How many bars, from 1 to 32. The signal is mixed up or down to that many channels. @defaultValue 2 */
  readonly channels = input<NumberBinding>();
  /** The level of an empty bar, from -140 to -1. A full bar is 0 dB, or full scale. @defaultValue -60 */
  readonly minDecibels = input<NumberBinding>();

  private readonly count = this.host.setting('channels', this.channels, 2, (value) => wholeNumberWithin(value, 1, 32));
  private readonly floor = this.host.setting('minDecibels', this.minDecibels, -60, checkFloor);
  /** Nothing while all is silent, so that silence wakes no reader. */
  private readonly measured = signal<readonly ChannelLevel[] | undefined>(undefined);

  /** @internal */
  protected readonly rows = computed(() => Array.from({length: this.count()}, (_, row) => row));
  /** The levels of each channel. Off screen or in a hidden tab, nothing is measured, and they say silence. */
  readonly levels: Signal<readonly ChannelLevel[]> = computed(() => this.measured() ?? this.rows().map(() => SILENCE));
  /**
   * The peak of the loudest channel in decibels. It is `-Infinity` in silence, off screen and in a hidden tab. A
   * template that reads it is checked whenever it changes.
   */
  readonly level: Signal<number> = computed(() => loudestOf(this.levels()));

  constructor() {
    super('wa-meter');
  }

  /** @internal */
  protected drawSilence(): void {
    const floor = this.floor();
    this.host.element.style.setProperty('--loud', `${barFraction(-12, floor)}`);
    setAria(this.host.element, {valuemin: floor, valuenow: floor, valuetext: 'silent'});
  }

  /** @internal */
  protected open(context: BaseAudioContext): Display {
    const [channelCount, floor, fftSize] = [this.count(), this.floor(), fftSizeFor(context)];
    const input = new GainNode(context, {channelCount, channelCountMode: 'explicit'});
    const splitter = input.connect(new ChannelSplitterNode(context, {numberOfOutputs: channelCount}));
    const channels = this.rows().map((row) => ({
      analyser: splitter.connect(new AnalyserNode(context, {fftSize}), row) as AnalyserNode,
      meter: new ChannelMeter(floor),
    }));
    const samples = new Float32Array(fftSize);
    return {
      input,
      draw: (elapsed, isRunning) => {
        const levels = channels.map(({analyser, meter}) => {
          if (isRunning) analyser.getFloatTimeDomainData(samples);
          else samples.fill(0);
          return meter.measure(samples, elapsed);
        });
        const isVisible = !levels.every(isSilent);
        if (isVisible || this.measured()) this.show(levels, floor);
        this.measured.set(isVisible ? levels : undefined);
        return isVisible;
      },
    };
  }

  private show(levels: readonly ChannelLevel[], floor: number): void {
    const {element} = this.host;
    element.querySelectorAll<HTMLElement>('.channel').forEach(({style, classList}, row) => {
      const level = levels[row] ?? SILENCE;
      for (const part of ['peak', 'rms', 'held'] as const) {
        style.setProperty(`--${part}`, barFraction(level[part], floor).toFixed(3));
      }
      classList.toggle('clipping', level.clipping);
    });
    const loudest = Math.round(loudestOf(levels));
    const text = loudest > -Infinity ? `${loudest} dB` : 'silent';
    setAria(element, {
      valuenow: clamp(loudest, floor, 0),
      valuetext: levels.some(({clipping}) => clipping) ? `${text}, clipping` : text,
    });
  }
}
