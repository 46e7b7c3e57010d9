import {inject, Injectable, signal} from '@angular/core';
import type {AudioParamInput} from 'ngx-audio-graph';
import type {WebAudioBus} from 'ngx-audio-graph/player';
import type {PageSound} from '../../model/board/pad-player';
import {Master} from './master';

/**
 * Pauses, fades and stops the sounds of the open page, through the bus that is around it. A paused lesson stays silent
 * until "Resume all" or "Stop all", whatever is pressed in it.
 */
@Injectable({providedIn: 'root'})
export class PageControl implements PageSound {
  private readonly master = inject(Master);
  private fadeTimer?: ReturnType<typeof setTimeout>;

  readonly bus = signal<WebAudioBus | undefined>(undefined);
  readonly paused = signal(false);
  /** The volume of the bus. Sound that is not made of voices is paused and faded by this alone. */
  readonly volume = signal<AudioParamInput>(1);

  playing(): boolean {
    return !!this.bus()?.playing() || (this.master.hasFreeSound() && !this.paused());
  }

  pause(): void {
    if (!this.playing()) return;
    this.paused.set(true);
    this.bus()?.pause();
    if (this.master.hasFreeSound()) this.volume.set(0);
  }

  resume(): void {
    if (!this.paused()) return;
    this.reset();
    this.bus()?.resume();
  }

  fadeOut(seconds: number): void {
    if (this.paused()) return this.stop();
    this.bus()?.fadeOut(seconds);
    if (!this.master.hasFreeSound()) return;
    this.volume.set({value: 0, duration: seconds, mode: 'linear'});
    this.fadeTimer ??= setTimeout(() => this.stop(), seconds * 1000);
  }

  stop(): void {
    this.bus()?.stop();
    this.master.stops.update((count) => count + 1);
    this.reset();
  }

  /** Call it when the page, or its example, is another. */
  reset(): void {
    clearTimeout(this.fadeTimer);
    this.fadeTimer = undefined;
    this.paused.set(false);
    this.volume.set(1);
  }
}
