import {computed, inject, Injectable, signal} from '@angular/core';
import {BoardStore} from '../../../model/board/board-store';
import {Mixer} from '../../../model/board/mixer';
import {Performer} from '../../../model/board/performer';
import type {Action, Binding} from '../../../model/board/schema';

export type ControlName = Pick<Binding, 'device' | 'control'>;

/** Whether an action takes a knob or a fader, rather than a button. */
export function isFader({type}: Action): boolean {
  return type === 'volume' || type === 'bankVolume';
}

/** One device, for as long as it is connected. `fallback` is what a control does when nothing is bound to it. */
export interface ControlSource {
  down(control: string, options?: {level?: number; fallback?: Action}): void;
  up(control: string): void;
  /** A press that has no release, such as a program change. */
  tap(control: string): void;
  /** A knob or an axis is at `value`, from 0 to 1. */
  move(control: string, value: number): void;
  releaseAll(): void;
}

/** Where every controller's presses arrive: each is learnt as a binding, or does what it is bound to. */
@Injectable({providedIn: 'root'})
export class Controls {
  private readonly store = inject(BoardStore);
  private readonly performer = inject(Performer);
  private readonly mixer = inject(Mixer);
  private sources = 0;

  readonly bindings = computed(() => this.store.board().bindings);
  /** While this is set, the next control that suits it is bound to it. */
  readonly learning = signal<Action | undefined>(undefined);
  readonly lastLearnt = signal<Binding | undefined>(undefined);

  source(device: string): ControlSource {
    const holders = `controller-${++this.sources}:`;
    return {
      down: (control, {level, fallback} = {}) => {
        if (this.learn({device, control}, 'button')) return;
        const action = this.actionOf({device, control}) ?? fallback;
        if (action?.type === 'pad') this.performer.press(holders + control, action.padId, {level});
        else this.trigger(action);
      },
      up: (control) => this.performer.release(holders + control),
      tap: (control) => {
        if (!this.learn({device, control}, 'button')) this.trigger(this.actionOf({device, control}));
      },
      move: (control, value) => {
        if (this.learn({device, control}, 'knob')) return;
        const action = this.actionOf({device, control});
        if (action && isFader(action)) this.performer.perform(action, value);
      },
      releaseAll: () => this.performer.releaseAll(holders),
    };
  }

  /**
   * Reactive. Systems name one MIDI device differently, so there the channel and number are enough, and the name only
   * decides between two bindings. Other devices must match: button 1 of a gamepad in use is not the pedal's.
   */
  actionOf({device, control}: ControlName): Action | undefined {
    const alike = this.bindings().filter((binding) => binding.control === control);
    const isMidi = (name: string): boolean => name.split(':')[0] === 'midi';
    return (
      alike.find((binding) => binding.device === device) ??
      alike.find((binding) => isMidi(device) && isMidi(binding.device))
    )?.action;
  }

  /** For a dial, which has no position of its own: it moves the fader that it is bound to, or else the master volume. */
  turn(name: ControlName, by: number): void {
    if (this.learn(name, 'knob')) return;
    const action = this.actionOf(name);
    if (action?.type === 'bankVolume') this.mixer.setFader(action.bankId, this.mixer.fader(action.bankId) + by);
    else this.performer.setVolume(this.performer.volume() + by);
  }

  unbind(name: ControlName): void {
    this.store.updateBindings((bindings) => without(bindings, name));
  }

  private trigger(action: Action | undefined): void {
    if (action && !isFader(action)) this.performer.perform(action);
  }

  private learn(name: ControlName, shape: 'button' | 'knob'): boolean {
    const action = this.learning();
    if (!action || this.store.locked() || isFader(action) !== (shape === 'knob')) return false;
    const binding = {...name, action};
    this.store.updateBindings((bindings) => [...without(bindings, name), binding]);
    this.learning.set(undefined);
    this.lastLearnt.set(binding);
    return true;
  }
}

function without(bindings: readonly Binding[], {device, control}: ControlName): Binding[] {
  return bindings.filter((binding) => binding.device !== device || binding.control !== control);
}
