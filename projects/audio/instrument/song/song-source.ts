import type {Seconds} from 'ngx-audio-graph';
import {
  DECLICK,
  type DirectiveHost,
  outsideZone,
  Plan,
  planAlarm,
  type PlayerVoice,
  positionAt,
  type SegmentPlan,
  type SegmentSource,
  soon,
  VoiceGroup,
} from 'ngx-audio-graph/internal';
import {earliestStart} from '../playing/score-notes';
import type {Patches} from '../sf2/patch';
import type {Arrangement, NoteCue, Program} from './arrange';
import {DRUM_BANK} from './channel-programs';
import {SongChannel} from './song-channel';
import type {SongMix} from './song-mix';

/** All that plays a song. */
export interface LoadedSong {
  readonly arrangement: Arrangement;
  readonly patches: ReadonlyMap<Program, Patches | undefined>;
  readonly mix: SongMix;
  readonly host: DirectiveHost;
}

/** Where a segment takes over from another, it takes up the notes that were let go no longer ago than this. */
const LONGEST_TAIL: Seconds = 3;

/** Plays one segment of a song. Each note gets a voice shortly before it is due. */
export class SongSource implements SegmentSource {
  private readonly context: BaseAudioContext;
  private readonly plan: Plan;
  readonly #voices = new VoiceGroup();
  private readonly channels = new Map<number, SongChannel>();
  readonly #transpose: number;
  #hasBegun = false;
  #next = 0;
  /** The position at which this round of a loop started, as if the loop went straight on. */
  #round: Seconds = 0;
  #stopsAt: Seconds = Infinity;
  #hasRunOut = false;
  #isOver = false;
  #cancelAlarm?: () => void;

  constructor(
    private readonly song: LoadedSong,
    private segment: SegmentPlan,
  ) {
    const context = (this.context = segment.output.context);
    this.#transpose = song.mix.transpose;
    this.plan = new Plan(context, (horizon) => this.#makeDue(horizon));
    this.#voices.watch(() => this.#finishIfDone());
    this.plan.update();
    this.#awaitEnd();
  }

  at(time: Seconds): Seconds {
    return Math.min(positionAt(this.segment, time), this.#end);
  }

  stop(time: Seconds): void {
    this.#stopsAt = time;
    this.#voices.each((voice) => (voice as PlayerVoice).release(time, 0));
    this.#awaitEnd();
  }

  readonly #followMutes = (): void =>
    this.channels.forEach((channel, number) => channel.mute(this.song.mix.isMuted(number)));

  get #end(): Seconds {
    return this.segment.loop ? Infinity : this.song.arrangement.duration;
  }

  #timeOf(position: Seconds): Seconds {
    const {segment} = this;
    return segment.time + (this.#round + position - segment.position) / segment.rate;
  }

  /** Makes the channels, and the notes that sound where the segment starts. */
  #begin(): void {
    const {arrangement, host, mix} = this.song;
    const {output, time, isContinued} = this.segment;
    this.#hasBegun = true;
    for (const [number, moved] of arrangement.channels)
      this.channels.set(number, new SongChannel(output, moved, host, this.#voices));

    const sounding = this.#catchUp();
    this.channels.forEach((channel, number) => channel.open(mix.isMuted(number)));
    mix.watchers.add(this.#followMutes);
    if (!isContinued) this.segment = {...this.segment, time: Math.max(time, earliestStart(this.context))};
    for (const cue of sounding) this.#play(cue);
  }

  /** Brings the controls to where the segment starts. @returns The notes that sound there. */
  #catchUp(): NoteCue[] {
    const {cues} = this.song.arrangement;
    const {position, seamless, rate} = this.segment;
    const since = position - (seamless ? LONGEST_TAIL * rate : 0);
    const sounding: NoteCue[] = [];
    for (; cues[this.#next]?.time <= position; this.#next++) {
      const cue = cues[this.#next];
      if ('kind' in cue) this.channels.get(cue.channel)?.controls.read(cue);
      else if (cue.end > since || cue.time === position) sounding.push(cue);
    }
    this.channels.forEach(({controls}) => controls.publish());
    return position && position >= this.#end ? [] : sounding;
  }

  #makeDue(horizon: () => Seconds): Seconds {
    const {context, plan, channels} = this;
    if (!this.#hasBegun) {
      // It has waited for its turn, and another seek or rate has replaced it.
      if (this.#stopsAt < earliestStart(context)) return Infinity;
      this.#begin();
    }
    const {cues} = this.song.arrangement;
    const roundEnd = this.segment.loop?.[1] ?? Infinity;
    channels.forEach((channel) => channel.forget(context.currentTime));
    /** With no time left, the controls skip to where their last message leaves them. */
    let skipsTo: Seconds | undefined;
    for (;;) {
      const cue = cues.at(this.#next);
      const time = this.#timeOf(cue?.time ?? roundEnd);
      if (time >= Math.min(this.#stopsAt, horizon()) || (!cue && plan.isOutOfTime)) {
        if (skipsTo !== undefined) channels.forEach(({controls}) => controls.publish(skipsTo));
        return time < this.#stopsAt ? time : Infinity;
      }
      this.#next++;
      if (!cue) this.#startRound(time);
      else if (!('kind' in cue)) this.#play(cue);
      // A control takes time too, but no node waits for it.
      else if (plan.admit(0)) channels.get(cue.channel)?.controls.handle(cue, time);
      else if (channels.get(cue.channel)?.controls.read(cue)) skipsTo = time;
    }
  }

  #startRound(time: Seconds): void {
    const length = this.segment.loop![1];
    // Whole rounds that have passed are left out.
    const passed = Math.floor((this.at(this.context.currentTime) - this.#round) / length);
    this.#next = 0;
    this.#round += Math.max(1, passed) * length;
    this.channels.forEach(({controls}) => controls.reset(time));
  }

  #play({time, end, cutAt, program, note: {note, velocity, channel}}: NoteCue): void {
    const {context, segment} = this;
    const patches = this.song.patches.get(program);
    const key = note + (program.bank === DRUM_BANK ? 0 : this.#transpose);
    if (!patches || key < 0 || key > 127) return;

    // A note that began before the segment, or while the page was frozen, joins where it has come to.
    const due = this.#timeOf(time);
    const when = Math.max(segment.time, due < context.currentTime ? soon(context) : due);
    // It is silent by the time of its cut, at which a reset may turn its channel up.
    const fadesAt = this.#timeOf(cutAt) - DECLICK;
    if (fadesAt <= when || !this.plan.admit(when)) return;
    const offset = Math.max(0, when - due);
    const held = (end - time) / segment.rate;
    // Where the segment crosses over from another, it has a ramp of its own.
    const fadeIn = offset && !(segment.seamless && when === segment.time) ? DECLICK : 0;
    const voice = this.channels.get(channel)!.play(patches, {note: key, velocity, held}, {when, offset, fadeIn});
    if (voice && fadesAt < voice.endsAt()) voice.release(fadesAt, DECLICK);
    if (this.#stopsAt < Infinity) voice?.release(this.#stopsAt, 0);
  }

  #awaitEnd(): void {
    const runsOutAt = this.#hasRunOut ? Infinity : this.#timeOf(this.#end);
    const time = Math.min(this.#stopsAt, runsOutAt);
    this.#cancelAlarm?.();
    if (time === Infinity || this.#isOver) return;
    this.#cancelAlarm = planAlarm(this.context, time, () => {
      this.#hasRunOut = true;
      if (time === this.#stopsAt) return this.#finish();
      this.#finishIfDone();
      this.#awaitEnd();
    });
  }

  #finishIfDone(): void {
    // Not at once: the voice that has just ended may have been stopped by the song's own, which is still at work.
    if (this.#hasRunOut && !this.#voices.members.size) outsideZone(() => queueMicrotask(() => this.#finish()));
  }

  #finish(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.plan.cancel();
    this.#cancelAlarm?.();
    this.song.mix.watchers.delete(this.#followMutes);
    this.channels.forEach((channel) => channel.close());
    this.segment.onEnd();
  }
}
