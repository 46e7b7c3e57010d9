import {computed, Injectable, signal} from '@angular/core';

const FLOOR_DB = -54;
/** The share of its height that the meter loses with each frame. */
const FALL = 0.02;

/** The level of the master output, as the meter shows it. */
@Injectable({providedIn: 'root'})
export class MasterLevel {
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
