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
 * Plays its parent's signal in a generated room. Its output is stereo. For a recorded room, use `waConvolverNode`.
 *
 * The impulse response is seeded noise with an energy of 1. So a long room is no louder than a short one, and every
 * render is the same. The last eight impulses are kept and shared.
 *
 * Animate `mix`, and not `duration`, `decay` or `reverse`. A change of those makes a new impulse, which cuts what is
 * ringing. It also blocks the page: about 50 ms for a room of 2 s, and half a second for one of 30 s. When changes come
 * less than 150 ms apart, as from a slider, only the first and the last are applied.
 *
 * @property mixInput From 0, the parent's signal alone, to 1, the effect alone. The default is 0.3.
 * @example
 * <ng-container waReverb duration="3" mix="0.25"><ng-container waAudioDestinationNode /></ng-container>
 */
@Directive({selector: '[waReverb]', exportAs: 'AudioNode', providers: [provideEffect(WebAudioReverb)]})
export class WebAudioReverb extends WebAudioEffect<ReverbParts> implements OnChanges, OnInit, OnDestroy {
  /** How long the room rings, from 0.01 to 30 s. @defaultValue 2 */
  readonly duration = input<NumberBinding>();
  /** How steeply the room fades, from 0 to 100. 0 does not fade, and 1 fades in a straight line. @defaultValue 3 */
  readonly decay = input<NumberBinding>();
  /** Swells instead of fading. @defaultValue false */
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
