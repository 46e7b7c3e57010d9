import type {PlaylistEntry} from './track';

function shuffled<T>(items: readonly T[]): T[] {
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    const other = Math.floor(Math.random() * (index + 1));
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

/** Which track of a playlist is the current one, and what comes before and after it. A round has each entry once. */
export class PlayOrder {
  entries: readonly PlaylistEntry[] = [];
  /** It stays the current one when it is taken off the list. */
  current?: PlaylistEntry;
  /** Whether another round follows this one. */
  repeats = false;
  private isShuffled = false;
  private past: PlaylistEntry[] = [];
  private coming: PlaylistEntry[] = [];
  /** Drawn ahead, so that the track which is readied is the one that plays. */
  private nextRound?: PlaylistEntry[];

  /** -1 while the current track is not on the list. */
  get index(): number {
    return this.entries.indexOf(this.current!);
  }

  get next(): PlaylistEntry | undefined {
    return this.coming[0] ?? (this.repeats ? this.drawNextRound()[0] : undefined);
  }

  /** Starts on a new list: at an index, or else at the top of a round. */
  start(entries: readonly PlaylistEntry[], index = -1): void {
    this.entries = entries;
    this.current = this.nextRound = undefined;
    this.rewind();
    if (entries[index]) this.jumpTo(entries[index], false);
  }

  /** Follows an edit of the list. A shuffled round takes new entries among those still to come. */
  edit(entries: readonly PlaylistEntry[]): void {
    const [known, listed] = [new Set(this.entries), new Set(entries)];
    const added = entries.filter((entry) => !known.has(entry) && entry !== this.current);
    const kept = this.coming.filter((entry) => listed.has(entry));
    this.entries = entries;
    this.past = this.past.filter((entry) => listed.has(entry));
    this.coming = added.length ? shuffled([...kept, ...added]) : kept;
    this.settle();
  }

  shuffle(isShuffled: boolean): void {
    if (isShuffled === this.isShuffled) return;
    this.isShuffled = isShuffled;
    if (isShuffled) [this.past, this.coming] = [[], shuffled([...this.past, ...this.coming])];
    this.settle();
  }

  /** @returns False at the end of the last round, where it stays. */
  forward(): boolean {
    if (!this.next) return false;
    if (!this.coming.length) return (this.rewind(), true);
    if (this.index >= 0) this.past.push(this.current!);
    this.current = this.coming.shift();
    this.nextRound = undefined;
    return true;
  }

  /** @returns False where nothing came before. */
  back(): boolean {
    const wraps = this.repeats && !this.isShuffled;
    const entry = this.past.at(-1) ?? (wraps ? this.entries.at(-1) : undefined);
    if (!entry) return false;
    if (this.index >= 0) this.coming.unshift(this.current!);
    this.past.pop();
    this.current = entry;
    this.settle();
    return true;
  }

  /** @param wasHeard Whether the current track has had its turn in this round. */
  jumpTo(entry: PlaylistEntry, wasHeard: boolean): void {
    if (this.index >= 0) {
      if (wasHeard) this.past.push(this.current!);
      else this.coming.splice(Math.floor(Math.random() * (this.coming.length + 1)), 0, this.current!);
    }
    this.past = this.past.filter((other) => other !== entry);
    this.coming = this.coming.filter((other) => other !== entry);
    this.current = entry;
    this.settle();
  }

  /** Goes to the top of a new round. */
  rewind(): void {
    [this.current, ...this.coming] = this.drawNextRound();
    this.past = [];
    this.nextRound = undefined;
  }

  private drawNextRound(): PlaylistEntry[] {
    if (!this.isShuffled) return [...this.entries];
    const round = (this.nextRound ??= shuffled(this.entries));
    // No track plays twice in a row.
    if (round[0] && round[0] === this.current) round.push(round.shift()!);
    return round;
  }

  /** Call it after a change. Unless it is shuffled, a round is in the order of the list. */
  private settle(): void {
    const {entries, index} = this;
    this.nextRound = undefined;
    if (this.isShuffled) return;
    // A track that was taken off the list keeps its place behind the one before it.
    const cut = index < 0 ? entries.indexOf(this.past.at(-1)!) + 1 : index;
    this.past = entries.slice(0, cut);
    this.coming = entries.slice(index < 0 ? cut : cut + 1);
  }
}
