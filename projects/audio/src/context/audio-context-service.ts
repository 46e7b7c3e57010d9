import {computed, DestroyRef, inject, Injectable, Injector, type Signal, signal, untracked} from '@angular/core';
import {AUDIO_CONTEXT, listen} from 'ngx-audio-graph/internal';

/**
 * The state of the default context, or of the `waAudioContext` around the injector. The context is made when one of
 * these members is first used.
 *
 * @example
 * \@if (audio.state() !== 'running') { <button (click)="audio.resume()">Turn on sound</button> }
 */
@Injectable({providedIn: 'root'})
export class AudioContextService {
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly changes = signal(0);
  private known?: AudioContext;

  /**
   * Sound is possible only while this is `'running'`. Before the user's first gesture it is usually `'suspended'`, and
   * on a server it always is.
   */
  readonly state: Signal<AudioContextState> = computed(() => {
    this.changes();
    return this.context().state;
  });

  /** Pauses all sound of the context, and its clock. Gestures do not undo this: only `resume()` does. */
  suspend(): Promise<void> {
    return this.context().suspend().then(this.refresh);
  }

  /** Starts the context. The promise waits until the browser allows sound, so call this from a click or a key press. */
  resume(): Promise<void> {
    return this.context().resume().then(this.refresh);
  }

  /** Frees the output device for good. */
  async close(): Promise<void> {
    if (this.context().state !== 'closed') await this.context().close();
    this.refresh();
  }

  // The promises above may settle before the event comes.
  private readonly refresh = (): void => this.changes.update((count) => count + 1);

  private context(): AudioContext {
    if (!this.known) {
      this.known = untracked(() => this.injector.get(AUDIO_CONTEXT) as AudioContext);
      this.destroyRef.onDestroy(listen(this.known, 'statechange', this.refresh));
    }
    return this.known;
  }
}
