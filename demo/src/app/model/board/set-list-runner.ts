import {computed, effect, inject, signal, untracked} from '@angular/core';
import {BoardStore} from './board-store';
import {CueRun} from './cue-run';
import {type CueLine, cueLines, hasTarget} from './cues';
import {Mixer} from './mixer';
import {newRound, type Place, placeIn} from './place';
import type {Playback} from './playback';
import {isScene} from './queries';
import type {Cue, Pad, SetList} from './schema';

/** A second Go within this time is a bounce of the switch, or of the hand. */
const GO_GUARD_MS = 150;
/** Before a list repeats, so that one whose cues all take no time cannot lock up the page. */
const ROUND_GAP_SECONDS = 0.01;

/** Walks through the chosen set list. It must be made in an injection context. */
export class SetListRunner {
  private readonly store = inject(BoardStore);
  private readonly mixer = inject(Mixer);
  private readonly chosenId = signal<string | undefined>(undefined);
  /** Oldest first, of any list. */
  private readonly runs = signal<readonly CueRun[]>([]);
  private readonly latest = signal<CueRun | undefined>(undefined);
  private lastGo = -Infinity;

  /** By list id. A list that has none stands at its top. */
  readonly places = signal<ReadonlyMap<string, Place>>(new Map());

  readonly list = computed<SetList | undefined>(() => {
    const {setLists} = this.store.board();
    return setLists.find(({id}) => id === this.chosenId()) ?? setLists.at(0);
  });
  private readonly cues = computed(() => new Map(this.list()?.cues.map((cue) => [cue.id, cue])));
  private readonly round = computed<Place>(() => {
    const list = this.list();
    return list ? placeIn(list, this.places().get(list.id)) : {order: [], index: 0, shuffled: false};
  });
  /** As `round`, but in the next one once a list that repeats has been played through. */
  private readonly place = computed<Place>(() => {
    const [list, round] = [this.list(), this.round()];
    return list?.repeat && round.index >= round.order.length ? newRound(list, round.order.at(-1)) : round;
  });

  /** The cues that are still to come in this round. "Go" plays the first. */
  readonly coming = computed<Cue[]>(() => {
    const {order, index} = this.place();
    return order.slice(index).map((id) => this.cues().get(id)!);
  });
  readonly lines = computed<CueLine[]>(() => cueLines(this.list()?.cues ?? [], this.store.pads()));
  readonly next = computed(() => this.lines().find(({id}) => id === this.coming().at(0)?.id));
  /** By cue id, for those of this list that are under way. */
  readonly states = computed<ReadonlyMap<string, 'Waiting' | 'Playing' | 'Paused'>>(() => {
    const runs = this.runs().filter(({listId}) => listId === this.list()?.id);
    return new Map(
      runs.map(({cue, waiting, playbacks}) => [
        cue.id,
        playbacks().at(0)?.paused() ? 'Paused' : waiting() ? 'Waiting' : 'Playing',
      ]),
    );
  });

  /** How much is left of the latest cue, once that is no more than the crossfade into the next. */
  private readonly crossing = computed<number | undefined>(() => {
    const [list, run] = [this.list(), this.latest()];
    const playback = run?.playbacks().length === 1 ? run.playbacks()[0] : undefined;
    if (!list?.crossfade || !playback || !this.leadsOn(run!) || run!.cue.follow !== 'go') return undefined;
    if (!this.coming().length || playback.loops || playback.paused() || !isFinite(playback.duration()))
      return undefined;
    const [left, half] = [playback.duration() - playback.position(), playback.duration() / 2];
    const {speed} = playback.pad;
    return left > 0 && left <= Math.min(list.crossfade * speed, half) && !playback.ending ? left / speed : undefined;
  });

  /** @param trigger Does what a press of the pad does. */
  constructor(private readonly trigger: (pad: Pad, fadeIn?: number) => readonly Playback[]) {
    effect(() => {
      const seconds = this.crossing();
      if (seconds) untracked(() => this.advance(seconds));
    });
  }

  choose(listId: string): void {
    this.chosenId.set(listId);
  }

  /** Makes a cue the next one. */
  standBy(cueId: string): void {
    const place = this.place();
    const from = place.order.indexOf(cueId);
    if (from < 0) return;
    if (!place.shuffled) return this.moveTo({...place, index: from});
    // The rest of a shuffled round is still to come.
    const index = place.index - Number(from < place.index);
    this.moveTo({...place, order: place.order.toSpliced(from, 1).toSpliced(index, 0, cueId), index});
  }

  rewind(): void {
    this.places.update((places) => new Map([...places].filter(([id]) => id !== this.list()?.id)));
  }

  /** Stands by for the cue that the last Go played, and plays nothing. */
  back(): void {
    const round = this.round();
    const {order} = round;
    let index = (round.index || (this.list()?.repeat ? order.length : 0)) - 1;
    while (index > 0 && this.cues().get(order[index - 1])!.follow !== 'go') index--;
    if (index >= 0) this.moveTo({...round, index});
  }

  /** As on a music player: plays the cue before the one that was played last. */
  previous(): void {
    this.back();
    this.back();
    this.advance();
  }

  go(): void {
    const now = performance.now();
    if (now - this.lastGo < GO_GUARD_MS) return;
    this.lastGo = now;
    this.advance();
  }

  /** Ends every cue, so that none starts or follows on later. */
  endAll(fadeSeconds?: number): void {
    for (const run of this.runs()) run.end(fadeSeconds);
  }

  private moveTo(place: Place): void {
    const list = this.list();
    if (list) this.places.update((places) => new Map(places).set(list.id, place));
  }

  private leadsOn(run: CueRun): boolean {
    return run === this.latest() && run.listId === this.list()?.id && this.list()?.advance === 'auto';
  }

  private canRun(cue: Cue): boolean {
    const pad = this.store.pads().get(cue.padId);
    return !cue.padId || hasTarget(cue) || (!!pad && (pad.sounds.length > 0 || isScene(pad)));
  }

  /** Starts the next cue that has something to do, and moves the place past all that follow on from it. */
  private advance(crossfade = this.list()?.crossfade ?? 0, leastWait = 0): void {
    const [list, place, coming] = [this.list(), this.place(), this.coming()];
    if (!list || this.store.status() !== 'ready') return;
    const last = coming.findIndex((cue) => this.canRun(cue) && cue.follow === 'go');
    const taken = last < 0 ? coming : coming.slice(0, last + 1);
    const chain = taken.filter((cue) => this.canRun(cue));
    this.moveTo({...place, index: place.index + taken.length});
    if (chain.length) void this.run(list.id, chain, crossfade, leastWait);
    // Where each cue ends the one before, one more Go ends the last.
    else if (list.cues.at(-1)?.action === 'end') this.endAll();
  }

  private async run(listId: string, [cue, ...following]: readonly Cue[], crossfade = 0, leastWait = 0): Promise<void> {
    const run = new CueRun(listId, cue);
    const earlier = this.runs();
    const wait = Math.max(cue.wait, leastWait);
    this.runs.set([...earlier, run]);
    this.latest.set(run);

    let playedOut = false;
    if (!wait || (await run.waitFor(this.mixer.rest(wait)))) {
      const ended = this.begin(run, earlier, crossfade);
      if (following.length && cue.follow === 'start') void this.run(listId, following);
      playedOut = await run.finish(ended);
    }
    this.runs.update((runs) => runs.filter((other) => other !== run));

    if (!playedOut) return;
    if (following.length && cue.follow === 'end') void this.run(listId, following);
    else if (this.leadsOn(run) && this.coming().length) this.advance(0, this.place().index ? 0 : ROUND_GAP_SECONDS);
  }

  /** Acts on the cues before it, and plays its pad. Returns the sounds that it has ended. */
  private begin(run: CueRun, earlier: readonly CueRun[], crossfade: number): Playback[] {
    const {action, targetId, fade, padId} = run.cue;
    const isTarget = (other: CueRun): boolean =>
      action === 'end' ? !other.isCancelled : !targetId || (other.listId === run.listId && other.cue.id === targetId);
    const targets = action === 'over' ? [] : earlier.filter(isTarget);
    const ended = targets.flatMap(({playbacks}) => playbacks());
    const crossing = (action === 'end' && ended.length && crossfade) || undefined;
    for (const target of targets) target.end(action === 'fade' ? fade : action === 'stop' ? 0 : crossing);

    const pad = this.store.pads().get(padId);
    if (pad) run.playbacks.set(this.trigger(pad, crossing));
    return ended;
  }
}
