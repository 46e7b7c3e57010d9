import {
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';
import {AUDIO_CONTEXT, type Binding} from 'ngx-audio-graph';
import {whileOnScreen} from 'ngx-audio-graph/internal';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';
import {type Diagram, buildDiagram} from './diagram';
import {Probes} from './probes';
import {STYLES} from './styles';

const REFRESH_MS = 100;

/**
 * Draws the live graph, and marks the usual reasons for silence.
 *
 * Signal flows downwards. A box is a directive: `Gain#2` is the second `waGainNode` of the context. It lists its main
 * param, and whatever is modulated or differs from its default. A param's value is what is scheduled for this moment,
 * without modulation. The meter shows the node's output, mixed to mono, from -60 dB to 0 dB. An offline context has no
 * meters.
 *
 * | Drawn as | Meaning |
 * | --- | --- |
 * | A solid wire | A connection to a node |
 * | A dotted wire, with a name | A connection to that param |
 * | A dashed wire, upwards | The connection that closes a feedback loop |
 * | A box with two borders | A bus |
 * | A box with a dashed border | Its signal gets nowhere |
 *
 * Each reason for silence is marked on its box, and explained under the picture.
 *
 * | Mark | When |
 * | --- | --- |
 * | The context is suspended, interrupted or closed | The browser waits for a gesture, or the app stopped the context |
 * | No destination | A branch reaches no speakers, analyser, meter, recorder or stream |
 * | Reaches no speakers | Only an analyser gets a sound |
 * | Never started | A source has had neither `autoplay` nor `start()` |
 * | Gain is 0 | A gain is zero just now, and nothing modulates it |
 * | Muted or at volume 0 | The same for a sound, a sequence, an instrument or a bus |
 * | Failed | A file, a worklet module or an output device failed, or the node could not be made |
 * | No buffer | A buffer source or a convolver has none, or is still loading it |
 * | Loop without a delay | The Web Audio standard has browsers mute such a loop |
 *
 * In development mode it also marks the warnings of the console.
 *
 * **Cost.** On screen, it draws ten times a second, with one `<wa-meter>` for each box, and checks no view but its own.
 * Scrolled away or in a hidden tab, it has no timer and no analyser. On a server it renders nothing.
 *
 * **Colours.** Text and borders take the colour of the text around it. Set the others with `--wa-inspector-signal`,
 * `--wa-inspector-param`, `--wa-inspector-feedback` and `--wa-inspector-problem`.
 *
 * **Limits.** It draws at most 100 nodes, and counts the rest. It does not see the voices inside a sound or a synth, or
 * the sounds of `SoundService`. It sees your own calls of `connect()` only on oscillators, buffer sources and constant
 * sources. So in a production build, a branch that you connect in code may be marked "No destination".
 *
 * @example
 * <section #synth>…</section>
 * <wa-inspector [within]="synth" />
 */
@Component({
  selector: 'wa-inspector',
  imports: [WebAudioMeter],
  template: `
    @if (diagram; as diagram) {
      <div class="scroller" role="group" aria-label="Audio graph" tabindex="0">
        <div class="canvas" [style.width.px]="diagram.width" [style.height.px]="diagram.height">
          <svg aria-hidden="true" [attr.width]="diagram.width" [attr.height]="diagram.height">
            @for (wire of diagram.wires; track $index) {
              <g [class]="wire.kind">
                <path class="line" [attr.d]="wire.path" />
                <path class="arrow" [attr.d]="wire.arrow" />
                <text [attr.x]="wire.label.x" [attr.y]="wire.label.y">{{ wire.label.text }}</text>
              </g>
            }
          </svg>
          <ul>
            @for (box of diagram.boxes; track $index) {
              <li
                class="node"
                [class.bus]="box.isBus"
                [class.deadEnd]="!box.isConnected"
                [class.troubled]="box.marks.length"
                [style.left.px]="box.x"
                [style.top.px]="box.y"
                [style.height.px]="box.height"
              >
                <p class="label" [title]="box.label">{{ box.title }}</p>
                @for (value of box.values; track $index) {
                  <p class="value" [title]="value.join(' ')">
                    <span>{{ value[0] }}</span>&ngsp;<span>{{ value[1] }}</span>
                  </p>
                }
                @if (box.probe; as probe) {
                  <p class="level">
                    <wa-meter #meter channels="1" aria-hidden="true" [for]="probe" />
                    {{ readingOf(meter) }}
                  </p>
                }
                @for (mark of box.marks; track $index) {
                  <p class="mark">{{ mark }}</p>
                }
                @if (box.feeds) {
                  <p class="unseen">Feeds {{ box.feeds }}</p>
                }
              </li>
            }
          </ul>
        </div>
      </div>
      <ul class="notes">
        @for (note of diagram.notes; track $index) {
          <li>{{ note }}</li>
        }
      </ul>
    }
  `,
  styles: STYLES,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WebAudioInspector {
  /** The context to draw. @defaultValue The context around the inspector */
  readonly context = input<Binding<BaseAudioContext>>();
  /**
   * Draws only the nodes inside this element, and those that they feed directly. Reasons for silence further on are
   * still listed.
   * @defaultValue The whole page
   */
  readonly within = input<Binding<Element>>();

  /** @internal Not a signal: under zone.js, each new diagram would have the whole app checked. */
  protected diagram?: Diagram;

  constructor() {
    const injector = inject(Injector);
    const view = inject(ChangeDetectorRef);
    const destroyRef = inject(DestroyRef);
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const probes = new Probes();

    const draw = (): void => {
      this.diagram = buildDiagram(this.context() ?? injector.get(AUDIO_CONTEXT), this.within(), probes);
      view.detectChanges();
    };
    const start = (): (() => void) => {
      const timer = setInterval(draw, REFRESH_MS);
      return () => {
        clearInterval(timer);
        probes.keepOnly([]);
      };
    };
    // This runs outside Angular's zone, and not on a server.
    afterNextRender(() => destroyRef.onDestroy(whileOnScreen(element, start)));
  }

  /** @internal Untracked, or the app would be checked on each frame of a meter. */
  protected readingOf(meter: WebAudioMeter): string {
    const level = untracked(meter.level);
    return level > -Infinity ? `${Math.round(level)} dB` : 'silent';
  }
}
