import {computed, linkedSignal, type Signal, signal} from '@angular/core';
import type {Playback} from './playback';
import type {SetList} from './schema';

/** Walks through the chosen set list. */
export class SetListRunner {
  private readonly chosenId = signal<string | undefined>(undefined);
  private readonly running = signal<{listId: string; index: number; playback: Playback} | undefined>(undefined);

  readonly list = computed<SetList | undefined>(
    () => this.lists().find(({id}) => id === this.chosenId()) ?? this.lists().at(0),
  );
  private readonly listId = computed(() => this.list()?.id);
  private readonly cursor = linkedSignal({source: this.listId, computation: () => 0});

  /** The cue that "go" plays. It equals the number of cues once the list has been played through. */
  readonly nextIndex = computed(() => Math.min(this.cursor(), this.list()?.cues.length ?? 0));
  readonly nextPadId = computed(() => this.list()?.cues.at(this.nextIndex())?.padId);
  readonly playingIndex = computed(() =>
    this.running()?.listId === this.listId() ? this.running()?.index : undefined,
  );

  constructor(
    private readonly lists: Signal<readonly SetList[]>,
    private readonly start: (padId: string) => Playback | undefined,
  ) {}

  choose(listId: string): void {
    this.chosenId.set(listId);
  }

  standBy(index: number): void {
    this.cursor.set(index);
  }

  /** Ends the cue that is playing and starts the next, passing over any that have nothing to play. */
  go(): void {
    this.running()?.playback.end();
    const list = this.list();
    while (list && this.nextIndex() < list.cues.length) {
      const index = this.nextIndex();
      this.cursor.set(index + 1);
      const playback = this.start(list.cues[index].padId);
      if (playback) return this.follow(list.id, index, playback);
    }
  }

  private follow(listId: string, index: number, playback: Playback): void {
    this.running.set({listId, index, playback});
    void playback.finished.then((playedOut) => {
      if (this.running()?.playback !== playback) return;
      this.running.set(undefined);
      if (playedOut && this.listId() === listId && this.list()?.advance === 'auto') this.go();
    });
  }
}
