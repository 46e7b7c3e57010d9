import {ChangeDetectionStrategy, Component, input} from '@angular/core';
import type {NumberBinding} from 'ngx-audio-graph';
import {wholeNumberWithin} from 'ngx-audio-graph/internal';
import {bandCount, bandLevels} from './bands';
import {checkFloor, withFallOff, barFraction} from './decibels';
import {type Display, fftSizeFor} from './follow-signal';
import {LiveVisual} from './live-visual';
import {PLOT_STYLES} from './plot-styles';

/**
 * Shows how loud each band of frequencies is, from 31 Hz to 16 kHz. Each octave is equally wide, and the channels are
 * mixed to mono. It is a block that fills its width, and is 64 px high until you set its `height`.
 *
 * The CSS property `--wa-accent` colours the bars. `--wa-track` colours the empty bars, which by default are a tint of
 * the text colour.
 *
 * @example
 * <section waSound="song.mp3" autoplay><wa-spectrum bandsPerOctave="1" /></section>
 */
@Component({
  selector: 'wa-spectrum',
  template: `<svg preserveAspectRatio="none">
    <path class="track" />
    <path class="bars" />
  </svg>`,
  styles: [
    PLOT_STYLES,
    `
      svg {
        stroke-width: 0.8;
        shape-rendering: crispEdges;
      }
      .track {
        stroke: var(--wa-track, color-mix(in srgb, currentColor 8%, transparent));
      }
      .bars {
        stroke: var(--wa-accent, #1a9683);
      }
    `,
  ],
  host: {role: 'img', 'aria-label': 'Spectrum'},
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WebAudioSpectrum extends LiveVisual {
  /** How many bars each octave has: a whole number from 1 to 12. @defaultValue 3 */
  readonly bandsPerOctave = input<NumberBinding>();
  /** The level of an empty bar, from -140 to -1. A full bar is a sine at full scale. @defaultValue -70 */
  readonly minDecibels = input<NumberBinding>();

  private readonly perOctave = this.host.setting('bandsPerOctave', this.bandsPerOctave, 3, (value) =>
    wholeNumberWithin(value, 1, 12),
  );
  private readonly floor = this.host.setting('minDecibels', this.minDecibels, -70, checkFloor);

  constructor() {
    super('wa-spectrum');
  }

  /** @internal */
  protected drawSilence(): void {
    // Read so that a wrong value is reported with nothing to show, too.
    this.floor();
    const count = bandCount(this.perOctave());
    this.host.part('svg').setAttribute('viewBox', `0 0 ${count} 1`);
    this.drawBars('.track', new Array<number>(count).fill(1));
  }

  /** @internal */
  protected open(context: BaseAudioContext): Display {
    const [perOctave, floor] = [this.perOctave(), this.floor()];
    const analyser = new AnalyserNode(context, {fftSize: fftSizeFor(context), smoothingTimeConstant: 0});
    const bins = new Float32Array(analyser.frequencyBinCount);
    let levels: number[] = [];
    let isVisible = false;
    return {
      input: analyser,
      draw: (elapsed, isRunning) => {
        if (isRunning) analyser.getFloatFrequencyData(bins);
        else bins.fill(-Infinity);
        const measured = bandLevels(bins, context.sampleRate, perOctave);
        levels = measured.map((level, band) => withFallOff(levels[band] ?? -Infinity, level, elapsed, floor));
        const heights = levels.map((level) => barFraction(level, floor));
        if (isVisible || heights.some(Boolean)) this.drawBars('.bars', heights);
        return (isVisible = heights.some(Boolean));
      },
    };
  }

  private drawBars(selector: string, heights: readonly number[]): void {
    const path = heights.map((height, band) => (height ? `M${band + 0.5} 1v-${height.toFixed(3)}` : ''));
    this.host.part(selector).setAttribute('d', path.join(''));
  }
}
