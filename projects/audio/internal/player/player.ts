import {booleanAttribute, DestroyRef, inject, type SimpleChanges} from '@angular/core';
import {injectDestination} from '../context/audio-destination';
import {injectNumber} from '../directive/fixed-options';
import type {NodeDirective, NodeHost} from '../directive/node-host';
import {warnIfUnconnected} from '../directive/unconnected';
import type {Seconds} from '../platform/units';
import {checked} from '../voice/checks';
import {forgetDrop} from '../voice/dropped';
import {BUS_VOICES, VoiceGroup} from '../voice/voice-group';
import {Cable} from '../wiring/wiring';
import {Fader} from './fader';

/** The insides of a sound, a sequence, an instrument or a bus: its voices, its level and its way out. */
export class Player {
  readonly voices: VoiceGroup;
  /** To the speakers. It is unplugged while nodes are nested in the directive. */
  readonly outlet: Cable;
  /** Called after each `stop()` that was not refused, for a directive that then goes back to its start. */
  onStop?: (when?: Seconds) => void;
  private readonly host: NodeHost;
  private readonly fader: Fader;
  private children = 0;

  /** @param isBus A bus must look past what it provides itself. A sound on the element of a bus is inside it. */
  constructor(node: GainNode & NodeDirective, isBus: boolean) {
    const host = (this.host = node.ɵhost);
    this.voices = new VoiceGroup(inject(BUS_VOICES, {optional: true, skipSelf: isBus}));
    this.outlet = new Cable().move({from: node, to: injectDestination(node.context, isBus)});
    this.fader = new Fader(node, host);
    // Angular hands a signal input only its binding where it has an attribute too.
    const start = injectNumber('volume') ?? -1;
    if (start >= 0) this.fader.setVolume(start, true);

    if (ngDevMode && !isBus) {
      this.voices.watch(({currentState}) => {
        if (currentState !== 'playing') return;
        forgetDrop(node.context, host);
        warnIfUnconnected(node);
      });
    }

    host.expectInputs();
    host.adopt = () => {
      this.children++;
      this.outlet.unplug();
      inject(DestroyRef).onDestroy(() => --this.children || this.outlet.move({}));
    };
    host.destroyRef.onDestroy(() => {
      this.voices.stop();
      host.receiveInputs();
    });
  }

  stop(when?: Seconds): void {
    if (!this.host.attempt('when', when, () => checked('when', when ?? 0))) return;
    this.voices.stop(when);
    this.onStop?.(when);
  }

  /**
   * Applies `volume` and `muted`, then the directive's own inputs, and then does what was asked of it before it had any.
   */
  applyInputs({volume, muted, ...own}: SimpleChanges, applyOwn: () => void): void {
    const {host, fader} = this;
    const value = volume?.currentValue;
    if (value != null) host.attempt('volume', value, () => fader.setVolume(value, volume.firstChange));
    if (muted) fader.setMuted(booleanAttribute(muted.currentValue), muted.firstChange);
    applyOwn();
    if (Object.keys(own).length) host.onRetune?.();
    host.receiveInputs();
  }
}
