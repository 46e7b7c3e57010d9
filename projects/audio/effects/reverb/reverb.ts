import {booleanAttribute, Directive, input, type OnChanges, type OnInit, type SimpleChanges} from '@angular/core';
import type {FlagBinding, NumberBinding} from 'ngx-audio-graph';
import {within} from '../common/limits';
import {provideEffect, WebAudioEffect} from '../effect/effect';
import {impulseOf} from './impulse';
import {REVERB_DEFAULTS, REVERB_LIMITS, type ReverbParts, reverbParts} from './reverb-parts';

/**
 * Plays its parent's signal in a generated room. For a recorded room, use `waConvolverNode`.
 *
 * @example
 * <ng-container waReverb duration="3" mix="0.25"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waReverb]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioReverb)]})
export class WebAudioReverb extends WebAudioEffect<ReverbParts> implements OnChanges, OnInit {
  /** How many seconds the room rings, up to 30: 2 by default. */
  readonly duration = input<NumberBinding>();
  /** How steeply it fades: 0 not at all, 1 in a straight line. 3 by default. */
  readonly decay = input<NumberBinding>();
  /** Swells instead of fading. */
  readonly reverse = input<boolean, FlagBinding>(false, {transform: booleanAttribute});

  private readonly room = {...REVERB_DEFAULTS};
  private impulse?: AudioBuffer;

  constructor() {
    super({name: 'waReverb', build: reverbParts, mix: REVERB_DEFAULTS.mix});
  }

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    for (const name of ['duration', 'decay'] as const) {
      if (!changes[name]) continue;
      const value = this[name]() ?? REVERB_DEFAULTS[name];
      this.ɵhost.attempt(name, value, () => (this.room[name] = within(value, REVERB_LIMITS[name])));
    }
    this.room.reverse = this.reverse();
    if (changes['duration'] || changes['decay'] || changes['reverse']) this.enterRoom();
  }

  ngOnInit(): void {
    this.enterRoom();
  }

  private enterRoom(): void {
    if (!this.parts) return;
    const impulse = impulseOf(this.room, this.context.sampleRate);
    // Setting a buffer cuts what is ringing, even if it is the same one.
    if (impulse !== this.impulse) this.parts.input.buffer = this.impulse = impulse;
  }
}
