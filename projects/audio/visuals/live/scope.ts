import {ChangeDetectionStrategy, Component, input} from '@angular/core';
import type {NumberBinding} from 'ngx-audio-graph';
import {clamp, numberWithin} from 'ngx-audio-graph/internal';
import {type Display, fftSizeFor} from './follow-signal';
import {LiveVisual} from './live-visual';
import {PLOT_STYLES} from './plot-styles';
import {FLAT_TRACE, tracePath} from './trace';

/**
 * An oscilloscope: it shows the latest moment of a signal, from -1 to 1, with its channels mixed to mono. A steady tone
 * stands still. It is a block that fills its width, and is 64 px high until you set its `height`.
 *
 * The CSS property `--wa-accent` colours the line.
 *
 * @example
 * <div waOscillatorNode type="sawtooth" autoplay><wa-scope /></div>
 */
@Component({
  selector: 'wa-scope',
  template: `<svg viewBox="0 -105 1000 210" preserveAspectRatio="none"><path d="M0 0H1000" /></svg>`,
  styles: [
    PLOT_STYLES,
    `
      path {
        fill: none;
        stroke: var(--wa-accent, #1a9683);
        stroke-width: 2px;
        stroke-linejoin: round;
        vector-effect: non-scaling-stroke;
      }
    `,
  ],
  host: {role: 'img', 'aria-label': 'Oscilloscope'},
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WebAudioScope extends LiveVisual {
  /** How many seconds its width is, from 0.001 to 0.3. @defaultValue 0.02 */
  readonly duration = input<NumberBinding>();

  private readonly span = this.host.setting('duration', this.duration, 0.02, (value) =>
    numberWithin(value, 0.001, 0.3),
  );

  constructor() {
    super('wa-scope');
  }

  /** @internal */
  protected drawSilence(): void {
    // Read so that a wrong value is reported with nothing to show, too.
    this.span();
    this.host.part('path').setAttribute('d', FLAT_TRACE);
  }

  /** @internal */
  protected open(context: BaseAudioContext): Display {
    // Twice the span, to look for a start in.
    const analyser = new AnalyserNode(context, {fftSize: fftSizeFor(context, 2 * this.span())});
    const samples = new Float32Array(analyser.fftSize);
    const length = clamp(Math.round(this.span() * context.sampleRate), 2, samples.length - 2);
    const line = this.host.part('path');
    return {
      input: analyser,
      draw: (_, isRunning) => {
        analyser.getFloatTimeDomainData(samples);
        const path = isRunning ? tracePath(samples, length) : FLAT_TRACE;
        if (path !== line.getAttribute('d')) line.setAttribute('d', path);
        return path !== FLAT_TRACE;
      },
    };
  }
}
