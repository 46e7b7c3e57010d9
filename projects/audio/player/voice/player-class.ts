import {booleanAttribute, DestroyRef, inject, type Signal, type SimpleChanges} from '@angular/core';
import {
  type AudioParamAutomationMode,
  type Seconds,
  type ɵAdopter,
  ɵCable,
  ɵGAIN,
  ɵinjectDestination,
  ɵinjectNumber,
  ɵnodeClass,
  type ɵNodeDirective,
} from 'ngx-audio-graph';
import {Fader} from './fader';
import type {Playback} from './voice';
import {BUS_VOICES, VoiceGroup} from './voice-group';

/** What a sound, a sequence, an instrument and a bus have in common: a gain node that speaks for a group of voices. */
export interface PlayerDirective extends GainNode, ɵNodeDirective, ɵAdopter, Playback {
  /** Whether any of its voices is playing. */
  readonly playing: Signal<boolean>;
  readonly ɵvoices: VoiceGroup;
  /** To the speakers. It is unplugged while nodes are nested in the directive. */
  readonly ɵoutlet: ɵCable;
  /** Applies the inputs `volume` and `muted`. */
  ɵapplyLevel(changes: SimpleChanges): void;
}

/** @param isBus A bus must look past what it provides itself. A sound on the element of a bus is inside it. */
export function playerClass(name: string, isBus = false): new () => PlayerDirective {
  return class extends ɵnodeClass<GainNode>({...ɵGAIN, source: true}, {name}) implements PlayerDirective {
    readonly ɵvoices = new VoiceGroup(inject(BUS_VOICES, {optional: true, skipSelf: isBus}));
    readonly playing = this.ɵvoices.playing.asReadonly();
    readonly ɵoutlet = new ɵCable().move({from: this, to: ɵinjectDestination(this.context, isBus)});
    private readonly ɵfader = new Fader(this);
    private ɵchildren = 0;

    constructor() {
      super();
      // Angular hands an input only its binding where it has an attribute too.
      const start = ɵinjectNumber('volume') ?? -1;
      if (start >= 0) this.ɵfader.setVolume(start, true);
      this.ɵhost.destroyRef.onDestroy(() => this.ɵvoices.stop());
    }

    pause(): void {
      this.ɵvoices.each((voice) => voice.pause());
    }

    resume(): void {
      this.ɵvoices.each((voice) => voice.resume());
    }

    stop(when?: Seconds): void {
      this.ɵvoices.stop(when);
    }

    fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode): void {
      this.ɵvoices.each((voice) => voice.fade(to, seconds, mode));
    }

    fadeOut(seconds: Seconds): void {
      this.ɵvoices.each((voice) => voice.fadeOut(seconds));
    }

    ɵapplyLevel({volume, muted}: SimpleChanges): void {
      const value = volume?.currentValue;
      if (value != null) this.ɵhost.attempt('volume', value, () => this.ɵfader.setVolume(value, volume.firstChange));
      if (muted) this.ɵfader.setMuted(booleanAttribute(muted.currentValue), muted.firstChange);
    }

    ɵadopt(): void {
      this.ɵchildren++;
      this.ɵoutlet.unplug();
      inject(DestroyRef).onDestroy(() => --this.ɵchildren || this.ɵoutlet.move({}));
    }
  } as never;
}
