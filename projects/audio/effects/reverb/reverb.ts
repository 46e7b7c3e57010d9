import {
  booleanAttribute,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  type SimpleChanges,
} from '@angular/core';
import type {FlagBinding, NumberBinding} from 'ngx-audio-graph';
import {isLive, outsideZone} from 'ngx-audio-graph/internal';
import {applyInputs, changedInputs, numberWithin} from 'ngx-audio-graph/internal';
import {WebAudioEffect} from '../effect/effect';
import {provideEffect} from '../effect/effect-directive';
import {impulseOf} from './impulse';
import {REVERB_DEFAULTS, REVERB_LIMITS, type ReverbParts, reverbParts} from './reverb-parts';

/** Changes that are closer together than this count as one drag of a slider. */
const DEBOUNCE_MS = 150;

/**
 * Plays its parent's signal in a generated room. For a recorded room, use `waConvolverNode`.
 *
 * @example
 * <ng-container waReverb duration="3" mix="0.25"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waReverb]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioReverb)]})
export class WebAudioReverb extends WebAudioEffect<ReverbParts> implements OnChanges, OnInit, OnDestroy {
  /** How many seconds the room rings, up to 30: 2 by default. */
  readonly duration = input<NumberBinding>();
  /** How steeply it fades: 0 not at all, 1 in a straight line. 3 by default. */
  readonly decay = input<NumberBinding>();
  /** Swells instead of fading. */
  readonly reverse = input<boolean, FlagBinding>(false, {transform: booleanAttribute});

  private readonly room = {...REVERB_DEFAULTS};
  private impulse?: AudioBuffer;
  private debounceTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    super({name: 'waReverb', build: reverbParts, mix: REVERB_DEFAULTS.mix});
  }

  override ngOnChanges(changes: SimpleChanges): void {
    super.ngOnChanges(changes);
    const set = (name: 'duration' | 'decay') => (value: unknown) =>
      (this.room[name] = numberWithin(value ?? REVERB_DEFAULTS[name], REVERB_LIMITS[name][0], REVERB_LIMITS[name][1]));
    applyInputs(this.ɵhost, changedInputs(changes), {duration: set('duration'), decay: set('decay')});
    this.room.reverse = this.reverse();
    if (changes['duration'] || changes['decay'] || changes['reverse']) this.applyImpulseDebounced();
  }

  ngOnInit(): void {
    this.applyImpulse();
  }

  ngOnDestroy(): void {
    clearTimeout(this.debounceTimer);
  }

  /** A long impulse response blocks the page for half a second, so a drag applies only its first and last value. */
  private applyImpulseDebounced(): void {
    const debounces = this.impulse && isLive(this.context);
    if (!this.debounceTimer) this.applyImpulse();
    if (!debounces) return;
    const onTimeout = (): void => {
      this.debounceTimer = undefined;
      this.applyImpulse();
    };
    clearTimeout(this.debounceTimer);
    this.debounceTimer = outsideZone(() => setTimeout(onTimeout, DEBOUNCE_MS));
  }

  private applyImpulse(): void {
    if (!this.parts) return;
    const impulse = impulseOf(this.room, this.context.sampleRate);
    // Setting a buffer cuts what is ringing, even if it is the same one.
    if (impulse !== this.impulse) this.parts.input.buffer = this.impulse = impulse;
  }
}
