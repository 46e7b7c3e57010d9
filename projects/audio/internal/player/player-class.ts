import type {Signal} from '@angular/core';
import type {AudioParamAutomationMode} from '../automation/audio-param-input';
import {bareNodeClass} from '../directive/node-class';
import type {NodeDirective} from '../directive/node-host';
import {GAIN} from '../platform/node-specs';
import type {Seconds} from '../platform/units';
import type {Playback} from '../voice/voice';
import {Player} from './player';

/** What a sound, a sequence, an instrument and a bus have in common: a gain node that speaks for a group of voices. */
export interface PlayerDirective extends GainNode, NodeDirective, Playback {
  /** Whether any of its voices is playing. */
  readonly playing: Signal<boolean>;
  readonly ɵplayer: Player;
}

/**
 * Each directive declares `volume` and `muted` itself, and `Player.applyInputs` applies them: Angular's compiler does
 * not find a signal input in a base that a function makes.
 */
export function playerClass(name: string, isBus = false): new () => PlayerDirective {
  return class extends bareNodeClass<GainNode>({...GAIN, source: true}, {name}) implements PlayerDirective {
    readonly ɵplayer = new Player(this, isBus);
    readonly playing = this.ɵplayer.voices.playing.asReadonly();

    /** A host directive may have no input at all, and then gets no `ngOnChanges`. */
    ngOnInit(): void {
      this.ɵhost.receiveInputs();
    }

    pause(): void {
      this.ɵplayer.voices.pause();
    }

    resume(): void {
      this.ɵplayer.voices.resume();
    }

    stop(when?: Seconds): void {
      this.ɵplayer.stop(when);
    }

    fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode): void {
      this.ɵplayer.voices.fade(to, seconds, mode);
    }

    fadeOut(seconds: Seconds): void {
      this.ɵplayer.voices.fadeOut(seconds);
    }
  } as never;
}
