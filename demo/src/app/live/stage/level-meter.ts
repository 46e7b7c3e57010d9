import {computed, signal} from '@angular/core';

const FLOOR_DB = -54;
/** The share of its height that a meter loses with each frame. */
const FALL = 0.02;

/** A peak level that rises at once and falls slowly. */
export class LevelMeter {
  private readonly height = signal(0);

  /** From 0 to 1, in decibels. */
  readonly level = this.height.asReadonly();
  readonly audible = computed(() => this.height() > 0);

  measure(samples: Float32Array): void {
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    const height = Math.min(1, 1 - (20 * Math.log10(peak)) / FLOOR_DB);
    this.height.update((before) => Math.max(0, height, before - FALL));
  }
}
