import {ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input} from '@angular/core';
import type {PadView} from '../../live/hosting/protocol';
import {longestWord} from '../shared/label-fit';
import {RemoteLink} from './remote-link';

/** A finger that travels this far is swiping, not pressing. */
const SWIPE_PX = 40;

/** A page of pads. Releases are heard on the window, since a change of bank can take a pad from under a finger. */
@Component({
  selector: 'app-remote-pads',
  template: `
    @for (pad of pads(); track pad.id) {
      <button
        type="button"
        [style.--pad]="pad.color"
        [style.--letters]="longestWord(pad.label)"
        [disabled]="link.status() !== 'online'"
        [attr.aria-pressed]="playing().has(pad.id)"
        (pointerdown)="onPointerDown($event, pad)"
        (keydown)="onKeyDown($event, pad)"
        (keyup.space)="$event.preventDefault()"
        (click)="onClick($event, pad)"
      >
        @if (pad.image) {
          <img [src]="pad.image" alt="" />
        } @else if (pad.emoji) {
          <span class="emoji" aria-hidden="true">{{ pad.emoji }}</span>
        }
        <span class="label" dir="auto">{{ pad.label }}</span>
      </button>
    } @empty {
      <p class="muted">{{ nothing() }}</p>
    }
  `,
  styleUrl: './remote-pads.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(window:pointerup)': 'release($event.pointerId)',
    '(window:pointermove)': 'onPointerMove($event)',
    '(window:pointercancel)': 'release($event.pointerId, "cancel")',
    '(window:keyup)': 'release($event.key)',
    '(window:blur)': 'releaseAll()',
    '(contextmenu)': '$event.preventDefault()',
  },
})
export class RemotePads {
  /** Pad ids, by the pointer or key that holds them. */
  private readonly held = new Map<number | string, string>();
  /** Where each finger came down. */
  private readonly touches = new Map<number | string, PointerEvent>();
  protected readonly longestWord = longestWord;
  protected readonly link = inject(RemoteLink);
  protected readonly playing = computed(
    () => new Set(this.link.status() === 'online' ? this.link.state()?.playing : []),
  );

  readonly pads = input.required<readonly PadView[]>();
  /** What to say when there are none. */
  readonly nothing = input.required<string>();

  constructor() {
    // Another finger may call up what is playing while this one holds a pad.
    inject(DestroyRef).onDestroy(() => this.releaseAll());
  }

  protected onPointerDown(event: PointerEvent, pad: PadView): void {
    if (event.button === 0) this.press(event.pointerId, pad);
    if (event.pointerType === 'touch') this.touches.set(event.pointerId, event);
  }

  protected onPointerMove({pointerId, x, y}: PointerEvent): void {
    const down = this.touches.get(pointerId);
    if (down && Math.hypot(x - down.x, y - down.y) > SWIPE_PX) this.release(pointerId, 'cancel');
  }

  protected onKeyDown(event: KeyboardEvent, pad: PadView): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (!event.repeat) this.press(event.key, pad);
  }

  /** A click that no pointer or key made comes from assistive technology. */
  protected onClick(event: MouseEvent, pad: PadView): void {
    if (event.detail === 0) this.link.send({type: 'tap', padId: pad.id});
  }

  protected release(holder: number | string, type: 'release' | 'cancel' = 'release'): void {
    const padId = this.held.get(holder);
    this.held.delete(holder);
    this.touches.delete(holder);
    if (padId && ![...this.held.values()].includes(padId)) this.link.send({type, padId});
  }

  protected releaseAll(): void {
    for (const holder of this.held.keys()) this.release(holder);
  }

  private press(holder: number | string, pad: PadView): void {
    if (this.link.status() !== 'online') return;
    this.held.set(holder, pad.id);
    this.link.send({type: 'press', padId: pad.id});
  }
}
