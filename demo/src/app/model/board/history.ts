import {computed, signal} from '@angular/core';
import type {Board} from './schema';

export interface Step {
  label: string;
  before: Board;
  after: Board;
  /** Neighbouring steps of one group, such as the moves of a slider, are undone together. */
  group?: string;
}

const MOST_STEPS = 200;

/** The undo and redo stacks. Boards share their unchanged parts, so a step costs little. */
export class History {
  private readonly done = signal<readonly Step[]>([]);
  private readonly undone = signal<readonly Step[]>([]);

  readonly nextUndo = computed(() => this.done().at(-1));
  readonly nextRedo = computed(() => this.undone().at(-1));

  record(step: Step): void {
    const last = this.nextUndo();
    const continues = last && step.group !== undefined && last.group === step.group && !this.nextRedo();
    this.done.update((steps) =>
      continues ? steps.with(-1, {...step, before: last.before}) : [...steps, step].slice(-MOST_STEPS),
    );
    this.undone.set([]);
  }

  undo(): Step | undefined {
    const step = this.nextUndo();
    if (step) {
      this.done.update((steps) => steps.slice(0, -1));
      this.undone.update((steps) => [...steps, step]);
    }
    return step;
  }

  redo(): Step | undefined {
    const step = this.nextRedo();
    if (step) {
      this.undone.update((steps) => steps.slice(0, -1));
      this.done.update((steps) => [...steps, step]);
    }
    return step;
  }

  clear(): void {
    this.done.set([]);
    this.undone.set([]);
  }
}
