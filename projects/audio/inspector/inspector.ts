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
 * Draws the live graph, and marks the usual reasons for silence. It works only while it is on screen.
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
  /** By default, the context around the inspector. */
  readonly context = input<Binding<BaseAudioContext>>();
  /** Draws only the nodes inside this element, and those that they feed directly. */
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
