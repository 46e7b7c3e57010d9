import {computed, effect, inject, signal, untracked} from '@angular/core';
import {BoardStore} from './board-store';
import {CueRun} from './cue-run';
import {type CueLine, cueLines, hasTarget} from './cues';
import {Mixer} from './mixer';
import {newRound, type Place, placeIn} from './place';
import type {Outcome, Playback} from './playback';
import {isScene} from './queries';
import type {Cue, Pad, SetList} from './schema';

/** A second Go within this time is a bounce of the switch, or of the hand. */
const GO_GUARD_MS = 150;
/** Before a list repeats, so that one whose cues all take no time cannot lock up the page. */
const ROUND_GAP_SECONDS = 0.01;

/**
 * Walks through the chosen set list. It must be made in an injection context. It does not use `waPlaylist`, because a
 * cue plays a pad with its own effects, choke group and row, and several cues can sound at once. show-runs.spec.ts
 * checks its rules, and those of scenes and the mixer, in random runs.
 */
export class SetListRunner {
  private readonly store = inject(BoardStore);
  private readonly mixer = inject(Mixer);
  private readonly chosenId = signal<string | undefined>(undefined);
  /** Oldest first, of any list. */
  private readonly runs = signal<readonly CueRun[]>([]);
  private readonly latest = signal<CueRun | undefined>(undefined);
  private lastGo = -Infinity;
  /** How many cues in a row could not be played. */
  private failures = 0;
  /** Where the list stood before it was rewound, until it moves again. */
  private rewoundFrom?: {readonly listId: string; readonly place: Place};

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
    return list?.repeat && round.index >= round.order.length ? newRound(list, round.order) : round;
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

  /** By cue id, the whole seconds that are left of each wait. */
  readonly waits = computed<ReadonlyMap<string, number>>(
    () => {
      const waiting = this.runs().filter((run) => run.listId === this.list()?.id && run.cue.wait && run.waiting());
      return new Map(waiting.map((run) => [run.cue.id, Math.ceil(run.waitLeft())]));
    },
    {equal: (one, other) => [...one].join() === [...other].join()},
  );

  /** How much is left of the latest cue, once that is no more than the crossfade into the next. */
  private readonly crossing = computed<number | undefined>(() => {
    const [list, run] = [this.list(), this.latest()];
    const playback = run?.playbacks().length === 1 ? run.playbacks()[0] : undefined;
    if (!list?.crossfade || !playback || !this.leadsOn(run!) || run!.cue.follow !== 'go') return undefined;
    if (playback.loops || playback.paused() || !isFinite(playback.duration())) return undefined;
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

  /** Stands by for the first cue, and calls off what has yet to start. A step back undoes the move. */
  rewind(): void {
    const [list, place] = [this.list(), this.round()];
    if (!list) return;
    const earlier = this.rewoundFrom;
    this.moveTo(newRound(list));
    this.rewoundFrom = place.index ? {listId: list.id, place} : earlier;
    this.callOff(place.order);
  }

  /** Stands by for the cue that the last Go played, and plays nothing. What that Go has yet to start is called off. */
  back(): void {
    if (this.rewoundFrom && this.rewoundFrom.listId === this.list()?.id) return this.moveTo(this.rewoundFrom.place);
    const round = this.roundToStepBackIn();
    const {order} = round;
    let index = round.index - 1;
    if (index < 0) return;
    while (index > 0 && !this.endsChain(this.cues().get(order[index - 1])!)) index--;
    this.moveTo({...round, index});
    this.callOff(order.slice(index));
  }

  /** As on a music player: plays the cue before the one that was played last. */
  previous(): void {
    this.rewoundFrom = undefined;
    this.back();
    this.back();
    this.advance();
  }

  go(): void {
    if (performance.now() - this.lastGo < GO_GUARD_MS) return;
    this.failures = 0;
    this.advance();
    // Afterwards, because a second press has to wait for as long as the cue takes to start.
    this.lastGo = performance.now();
  }

  /** Ends every cue, so that none starts or follows on later. */
  endAll(fadeSeconds?: number): void {
    for (const run of this.runs()) run.end(fadeSeconds);
  }

  /** Call it for what a hand has started. */
  adopt(playback: Playback): void {
    for (const run of this.runs()) run.adopt(playback);
  }

  /** This round, or at the top of a list that repeats, the end of the round before. */
  private roundToStepBackIn(): Place {
    const [list, round] = [this.list(), this.round()];
    if (round.index || !list?.repeat) return round;
    if (!round.shuffled) return {...round, index: round.order.length};
    const order = round.before ?? [];
    return order.length ? placeIn(list, {order, index: order.length, shuffled: true}) : round;
  }

  private callOff(cueIds: readonly string[]): void {
    for (const run of this.runs()) if (run.listId === this.list()?.id && cueIds.includes(run.cue.id)) run.callOff();
  }

  private moveTo(place: Place): void {
    const list = this.list();
    this.rewoundFrom = undefined;
    if (list) this.places.update((places) => new Map(places).set(list.id, place));
  }

  /** Whether the list advances by itself after this run, and has a cue to advance to. */
  private leadsOn(run: CueRun): boolean {
    const list = this.list();
    const isCurrent = run === this.latest() && run.listId === list?.id;
    return (
      isCurrent && list.advance === 'auto' && (list.repeat ? list.cues : this.coming()).some((cue) => this.canRun(cue))
    );
  }

  private canRun(cue: Cue): boolean {
    const pad = this.store.pads().get(cue.padId);
    return !cue.padId || hasTarget(cue) || (!!pad && (pad.sounds.length > 0 || isScene(pad)));
  }

  /** Whether the cue after it needs a Go of its own. */
  private endsChain(cue: Cue): boolean {
    return this.canRun(cue) && cue.follow === 'go';
  }

  /** Starts the next cue that has something to do, and moves the place past all that follow on from it. */
  private advance(crossfade = this.list()?.crossfade ?? 0, leastWait = 0): void {
    const [list, place, coming] = [this.list(), this.place(), this.coming()];
    if (!list || this.store.status() !== 'ready') return;
    const last = coming.findIndex((cue) => this.endsChain(cue));
    const taken = last < 0 ? coming : coming.slice(0, last + 1);
    const chain = taken.filter((cue) => this.canRun(cue));
    this.moveTo({...place, index: place.index + taken.length});
    if (chain.length) void this.run(list.id, chain, crossfade, leastWait);
    // What was left of the round could not be played, and the next may have more.
    else if (place.index && this.coming().some((cue) => this.canRun(cue))) this.advance(crossfade, ROUND_GAP_SECONDS);
  }

  /** A cue that Go has set off, with the edits made since. Undefined once it has been deleted. */
  private asEdited(listId: string, {id, follow}: Cue): Cue | undefined {
    const list = this.store.board().setLists.find((each) => each.id === listId);
    const cue = list?.cues.find((each) => each.id === id);
    // The place has already moved past the cues that were to follow.
    return cue && {...cue, follow};
  }

  private async run(listId: string, [cue, ...following]: readonly Cue[], crossfade = 0, leastWait = 0): Promise<void> {
    const run = new CueRun(listId, cue, following);
    const earlier = this.runs();
    const wait = Math.max(cue.wait, leastWait);
    this.runs.set([...earlier, run]);
    this.latest.set(run);

    let outcome = wait ? await run.sitOut(this.mixer.rest(wait)) : 'ended';
    const edited = this.asEdited(listId, cue);
    if (outcome === 'ended' && !edited) outcome = 'skipped';
    if (outcome === 'ended' && edited) {
      run.cue = edited;
      run.waiting.set(false);
      const fadeSeconds = this.begin(run, earlier, crossfade);
      if (cue.follow === 'start') this.followOn(run);
      // A fade runs on during a pause, so a cue with no sound of its own keeps time with a rest, which does not.
      const onlyFades = fadeSeconds > 0 && !run.playbacks().length;
      outcome = await (onlyFades ? run.sitOut(this.mixer.rest(fadeSeconds)) : run.playOut());
    }
    this.forget(run);

    if (outcome === 'failed') this.failures++;
    else if (run.playbacks().length) this.failures = 0;
    if (!this.goesOnAfter(outcome) || this.followOn(run) || !this.leadsOn(run)) return;
    this.advance(0, this.place().index ? 0 : ROUND_GAP_SECONDS);
  }

  /** A stopped cue starts no other. A list that advances by itself goes on past one that was skipped or has failed. */
  private goesOnAfter(outcome: Outcome): boolean {
    const list = this.list();
    if (outcome === 'skipped') return list?.advance === 'auto';
    // Where nothing can be heard, the list would race through all its cues. A shuffle may bring each twice in a row.
    if (outcome === 'failed') return !!this.mixer.player?.canSound() && this.failures < 2 * (list?.cues.length ?? 0);
    return outcome === 'ended';
  }

  /** Starts the cues that were to follow, and returns whether there were any. */
  private followOn(run: CueRun): boolean {
    const chain = run.following.flatMap((cue) => this.asEdited(run.listId, cue) ?? []);
    run.following = [];
    if (chain.length) void this.run(run.listId, chain);
    return chain.length > 0;
  }

  /** Acts on the cues before it, and plays its pad. Returns how long it gives them to fade. */
  private begin(run: CueRun, earlier: readonly CueRun[], crossfade: number): number {
    const {action, targetId, fade, padId} = run.cue;
    const isTarget = (other: CueRun): boolean =>
      action === 'end' ? !other.isCancelled : !targetId || (other.listId === run.listId && other.cue.id === targetId);
    const targets = action === 'over' ? [] : earlier.filter(isTarget);
    const ended = targets.flatMap(({playbacks}) => playbacks());
    const crossing = (action === 'end' && ended.length && crossfade) || undefined;
    const seconds = action === 'fade' ? fade : action === 'stop' ? 0 : crossing;
    for (const target of targets) {
      if (action === 'end' && this.changesScene(target.cue, run.cue)) {
        // The new scene fades these out itself, and keeps those that both have.
        target.playbacks.set([]);
        this.forget(target);
      }
      target.end(seconds);
    }

    const pad = this.store.pads().get(padId);
    if (pad) run.playbacks.set(this.trigger(pad, crossing));
    return seconds ?? Math.max(0, ...ended.map((playback) => playback.pad.fadeOut));
  }

  private changesScene(from: Cue, to: Cue): boolean {
    const pads = [from, to].map(({padId}) => this.store.pads().get(padId));
    return from.padId !== to.padId && pads.every((pad) => pad && isScene(pad));
  }

  private forget(run: CueRun): void {
    this.runs.update((runs) => runs.filter((other) => other !== run));
  }
}
