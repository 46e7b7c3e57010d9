import {computed, type Signal, signal, untracked} from '@angular/core';
import {heardTime, isLive, movingSignal} from 'ngx-audio-graph/internal';
import type {VoiceState} from 'ngx-audio-graph/player';
import type {TempoMap, ElapsedBeats} from '../time/tempo-map';

interface Running {
  readonly context: BaseAudioContext;
  readonly tempoMap: TempoMap;
  readonly currentState: VoiceState;
}

/** How far a transport has come at the speakers, which is behind the context's clock. */
export class Heard {
  private readonly changes = signal(0);
  private readonly moving: ReturnType<typeof movingSignal>;

  constructor(private readonly transport: Running) {
    this.moving = movingSignal(
      transport.context,
      () => this.elapsed(),
      () => transport.currentState === 'playing',
    );
  }

  /** A signal of something that depends on it. All of them share one request for a frame. */
  signalOf<T>(read: (elapsed: ElapsedBeats) => T): Signal<T> {
    const {moving, changes} = this;
    const value = computed(() => (changes(), read(moving.value())));
    // A render has no frames, and only a direct read finds that it has moved on.
    return isLive(this.transport.context) ? value : Object.assign(() => (untracked(moving.value), value()), value);
  }

  refresh(): void {
    this.moving.refresh();
    this.changes.update((count) => count + 1);
  }

  private elapsed(): ElapsedBeats {
    const {context, tempoMap, currentState} = this.transport;
    return tempoMap.elapsedAt(currentState === 'playing' ? heardTime(context) : Infinity);
  }
}
