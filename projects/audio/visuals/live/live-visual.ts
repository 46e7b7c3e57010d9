import {
  type AfterViewInit,
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OutputRef,
  type SimpleChanges,
} from '@angular/core';
import type {Binding, FlagBinding} from 'ngx-audio-graph';
import {isInert, isLive, markShown} from 'ngx-audio-graph/internal';
import {VisualHost} from '../common/visual-host';
import {type Display, followSignal} from './follow-signal';
import {checkTargetNode, injectTargetNode} from './target-node';

/** What a meter, a spectrum and a scope have in common: they show a node's signal while they are on screen. */
@Directive({outputs: ['error']})
export abstract class LiveVisual implements OnChanges, AfterViewInit {
  /**
   * The node, sound or bus to show. Showing it does not change what is heard.
   *
   * Drawing causes no change detection. Off screen or in a hidden tab, nothing is drawn or measured. On a server and in
   * an offline context, the visual is empty, at its full size.
   *
   * @defaultValue The nearest node, sound or bus around it
   */
  readonly for = input<Binding<AudioNode>>(injectTargetNode());
  /**
   * Says that no new sound can reach the node, so that silence needs no timer.
   *
   * In silence a visual asks for no frames, once its picture has come to rest. It then checks a node or a bus 20 times
   * a second, and a sound that is not playing not at all. If only voices feed a bus, bind `[idle]="!bus.playing()"`.
   * The visual still follows an echo to its end, and then stops checking.
   *
   * @defaultValue false
   */
  readonly idle = input<FlagBinding>();
  /** Emits wrong inputs, and the lack of anything to show. While nothing listens, they go to `ErrorHandler`. */
  readonly error: OutputRef<Error>;

  /** @internal */
  protected readonly host: VisualHost;
  private isBound = false;

  constructor(name: string) {
    this.host = new VisualHost(name, this);
    this.error = this.host.errors;
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.isBound ||= 'for' in changes;
  }

  ngAfterViewInit(): void {
    const {host} = this;
    const target = host.setting<Binding<AudioNode>, AudioNode | undefined>('for', this.for, undefined, checkTargetNode);
    if (!this.isBound && !this.for()) {
      host.fail('has nothing to show', 'Put it inside a node, a sound or a bus, or give it [for].');
    }
    host.start(() => {
      host.watch(() => this.drawSilence());
      host.watch((onCleanup) => {
        const node = target();
        if (node) onCleanup(markShown(node));
      });
      host.watch((onCleanup) => {
        const node = target();
        if (!node || !host.onScreen() || isInert(node) || !isLive(node.context)) return;
        onCleanup(followSignal(node, this.open(node.context), () => booleanAttribute(this.idle())));
      });
    });
  }

  /** @internal Called again when a signal that it reads changes. */
  protected abstract drawSilence(): void;

  /** @internal Called again when a signal that it reads changes. */
  protected abstract open(context: BaseAudioContext): Display;
}
