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
import {type Arrangement, DRUM_BANK, type NoteCue, type Program} from './arrange';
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
  private readonly voices = new VoiceGroup();
  private readonly channels = new Map<number, SongChannel>();
  private readonly transpose: number;
  private next = 0;
  /** The position at which this round of a loop started, as if the loop went straight on. */
  private round: Seconds = 0;
  private stopsAt: Seconds = Infinity;
  private hasRunOut = false;
  private isOver = false;
  private cancelAlarm?: () => void;

  constructor(
    private readonly song: LoadedSong,
    private readonly segment: SegmentPlan,
  ) {
    const {arrangement, host, mix} = song;
    const {output, time, isContinued} = segment;
    const context = (this.context = output.context);
    this.transpose = mix.transpose;
    this.plan = new Plan(context, (horizon) => this.makeDue(horizon));
    for (const [number, moved] of arrangement.channels)
      this.channels.set(number, new SongChannel(output, moved, host, this.voices));

    const sounding = this.catchUp();
    this.channels.forEach((channel, number) => channel.open(mix.isMuted(number)));
    mix.watchers.add(this.followMutes);
    if (!isContinued) this.segment = {...segment, time: Math.max(time, earliestStart(context))};
    for (const cue of sounding) this.play(cue);
    this.voices.watch(() => this.finishIfDone());
    this.plan.update();
    this.awaitEnd();
  }

  at(time: Seconds): Seconds {
    return Math.min(positionAt(this.segment, time), this.end);
  }

  stop(time: Seconds): void {
    this.stopsAt = time;
    this.voices.each((voice) => (voice as PlayerVoice).release(time, 0));
    this.awaitEnd();
  }

  private readonly followMutes = (): void =>
    this.channels.forEach((channel, number) => channel.mute(this.song.mix.isMuted(number)));

  private get end(): Seconds {
    return this.segment.loop ? Infinity : this.song.arrangement.duration;
  }

  private timeOf(position: Seconds): Seconds {
    const {segment} = this;
    return segment.time + (this.round + position - segment.position) / segment.rate;
  }

  /** Brings the controls to where the segment starts. @returns The notes that sound there. */
  private catchUp(): NoteCue[] {
    const {cues} = this.song.arrangement;
    const {position, seamless, rate} = this.segment;
    const since = position - (seamless ? LONGEST_TAIL * rate : 0);
    const sounding: NoteCue[] = [];
    for (; cues[this.next]?.time <= position; this.next++) {
      const cue = cues[this.next];
      if ('kind' in cue) this.channels.get(cue.channel)?.controls.handle(cue);
      else if (cue.end > since || cue.time === position) sounding.push(cue);
    }
    return position && position >= this.end ? [] : sounding;
  }

  private makeDue(horizon: Seconds): Seconds {
    const {cues} = this.song.arrangement;
    const roundEnd = this.segment.loop?.[1] ?? Infinity;
    this.channels.forEach((channel) => channel.forget(this.context.currentTime));
    for (;;) {
      // Controls may come after the last key is up, where a loop has gone round.
      const cue = cues[this.next]?.time <= roundEnd ? cues[this.next] : undefined;
      const time = this.timeOf(cue?.time ?? roundEnd);
      if (time >= this.stopsAt) return Infinity;
      if (time >= horizon) return time;
      this.next++;
      if (!cue) this.startRound(time);
      else if ('kind' in cue) this.channels.get(cue.channel)?.controls.handle(cue, time);
      else this.play(cue);
    }
  }

  private startRound(time: Seconds): void {
    this.next = 0;
    this.round += this.segment.loop![1];
    this.channels.forEach(({controls}) => controls.reset(time));
  }

  private play({time, end, program, note: {note, velocity, channel}}: NoteCue): void {
    const {context, segment} = this;
    const patches = this.song.patches.get(program);
    const key = note + (program.bank === DRUM_BANK ? 0 : this.transpose);
    if (!patches || key < 0 || key > 127) return;

    // A note that began before the segment, or while the page was frozen, joins where it has come to.
    const due = this.timeOf(time);
    const when = Math.max(segment.time, due < context.currentTime ? soon(context) : due);
    const offset = Math.max(0, when - due);
    // A pedal that is never lifted would pile round upon round.
    const held = (Math.min(end, segment.loop?.[1] ?? end) - time) / segment.rate;
    // Where the segment crosses over from another, it has a ramp of its own.
    const fadeIn = offset && !(segment.seamless && when === segment.time) ? DECLICK : 0;
    const voice = this.channels.get(channel)!.play(patches, {note: key, velocity, held}, {when, offset, fadeIn});
    if (this.stopsAt < Infinity) voice?.release(this.stopsAt, 0);
  }

  private awaitEnd(): void {
    const runsOutAt = this.hasRunOut ? Infinity : this.timeOf(this.end);
    const time = Math.min(this.stopsAt, runsOutAt);
    this.cancelAlarm?.();
    if (time === Infinity || this.isOver) return;
    this.cancelAlarm = planAlarm(this.context, time, () => {
      this.hasRunOut = true;
      if (time === this.stopsAt) return this.finish();
      this.finishIfDone();
      this.awaitEnd();
    });
  }

  private finishIfDone(): void {
    // Not at once: the voice that has just ended may have been stopped by the song's own, which is still at work.
    if (this.hasRunOut && !this.voices.members.size) outsideZone(() => queueMicrotask(() => this.finish()));
  }

  private finish(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.plan.cancel();
    this.cancelAlarm?.();
    this.song.mix.watchers.delete(this.followMutes);
    this.channels.forEach((channel) => channel.close());
    this.segment.onEnd();
  }
}
