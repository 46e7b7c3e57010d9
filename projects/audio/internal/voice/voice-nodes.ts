import {line} from '../automation/follow-product';
import {DECLICK, soon, taskTime} from '../clock/clock';
import {countSound} from '../clock/render-limit';
import type {Seconds} from '../platform/units';
import type {Playhead} from './playhead';
import {Segment, type Placement} from './segment';
import {positionInClip, type VoiceAudio} from './voice-audio';
import type {VoiceLevels} from './voice-levels';

export type PlayheadChange = Partial<Pick<Playhead, 'position' | 'looping' | 'loopStart' | 'loopEnd'>>;

/** A voice's own settings, combined with those of its player. */
export interface VoiceMix extends Placement {
  readonly volume: number;
  readonly rate: number;
}

/** What voices play into. */
export interface VoiceOutput {
  readonly output: AudioNode;
  readonly context: BaseAudioContext;
  /** Gain nodes to use again. */
  readonly spareGains?: GainNode[];
}

function lengthOf(audio: VoiceAudio): Seconds {
  return audio.isGrowing ? Infinity : audio.duration;
}

/** The nodes of one voice: it plays the audio, segment after segment, at the voice's levels. */
export class VoiceNodes {
  audio?: VoiceAudio;
  /** Missing until shortly before the start, and during a pause. */
  segment?: Segment;
  /** The last that it was given. A segment keeps the rate that it started with. */
  #mix!: VoiceMix;
  /** When the segment was due. If it was made too late for that, it starts further on in the clip. */
  #dueAt: Seconds = 0;
  /** The rounds of a loop that such a start has passed over. */
  #skippedRounds: Seconds = 0;

  /** @param onEnd Called when the audio has run out, been stopped or failed. */
  constructor(
    private readonly to: VoiceOutput,
    private readonly playhead: Playhead,
    private readonly levels: VoiceLevels,
    private readonly onEnd: (error?: Error) => void,
  ) {}

  /** The position in the clip at a time. */
  positionAt(time: Seconds): Seconds {
    return positionInClip(this.playhead, this.#reachedAt(time));
  }

  /** When the audio runs out, if it goes on from where it is now. */
  endsAt(): Seconds {
    const {segment} = this;
    if (!segment) return Infinity;
    const time = Math.max(this.to.context.currentTime, segment.startsAt);
    return time + (this.playhead.end - this.#reachedAt(time)) / segment.rate;
  }

  /** Its rate, or 0 where it waits, or comes to the turn of a loop or its end within a span of time. */
  steadyRate(span: Seconds): number {
    const {playhead, segment, audio} = this;
    const {currentTime, state} = this.to.context;
    if (!segment || state !== 'running' || audio!.isBuffering) return 0;
    const left = Math.min(playhead.loop?.[1] ?? playhead.end, audio!.duration) - this.positionAt(currentTime);
    return left > span * segment.rate ? segment.rate : 0;
  }

  /** Takes the audio: its first, another, or the same with a new length. */
  setAudio(audio: VoiceAudio): void {
    const {playhead} = this;
    const source = this.segment?.source;
    const isOther = audio !== this.audio;
    const hasNewLength = lengthOf(audio) !== playhead.duration;
    this.audio = audio;
    if (source && (isOther || (hasNewLength && playhead.looping && !source.setRange))) return this.restart({});
    playhead.duration = lengthOf(audio);
    if (!source?.setRange) return;
    source.setRange(playhead);
    if (hasNewLength) this.#shape();
  }

  /**
   * Starts a segment that is at the playhead's position at `dueAt`.
   * @param time When it can be heard from: at `dueAt`, or later.
   * @param startsMidWave Whether it starts in mid-wave, and so needs a ramp.
   * @param seamless Whether it takes over from the last segment at the same position.
   */
  start(dueAt: Seconds, time: Seconds, mix: VoiceMix, startsMidWave: boolean, seamless = false): void {
    const {playhead} = this;
    const audio = this.audio!;
    const {output, context, spareGains} = this.to;
    const {rate} = (this.#mix = mix);
    playhead.duration = lengthOf(audio);
    playhead.advanceTo(playhead.position);
    const reached = playhead.position + (time - dueAt) * rate;
    const [position, length] = [positionInClip(playhead, reached), playhead.end - reached];
    if (length <= 0) return this.onEnd();
    this.#dueAt = dueAt;
    this.#skippedRounds = reached - position;
    countSound(context);
    const segment = (this.segment = new Segment(output, spareGains, time, rate, startsMidWave, mix));
    // Before the source, whose first samples may be rendered at once.
    this.#shape(context.currentTime, time + length / rate);

    segment.source = audio.play({
      output: segment.gain,
      time,
      position,
      length,
      rate,
      loop: playhead.loop,
      isContinued: startsMidWave,
      seamless,
      onEnd: (error) => {
        segment.free();
        if (segment === this.segment) this.onEnd(error);
      },
      onDrift: () => this.#shape(),
    });
    segment.stopAt(this.levels.silentAt);
    // A note knows only now whether its release makes it longer.
    playhead.duration = lengthOf(audio);
  }

  /** The time from which a pause, a resume or another change that is asked for now counts. */
  changeTime(): Seconds {
    return (this.audio?.isStream ? soon : taskTime)(this.to.context);
  }

  /** Keeps the position that the segment has at `dueAt`, and fades it out from `time`. */
  pause(dueAt: Seconds, time = soon(this.to.context)): void {
    if (!this.segment) return;
    this.fadeSegment(time);
    this.playhead.advanceTo(this.#reachedAt(dueAt));
    this.segment = undefined;
  }

  /** Changes the position or the loop, and goes on in a new segment that crosses over from the old one. */
  restart(change: PlayheadChange): void {
    const {segment, playhead} = this;
    if (!segment) return void Object.assign(playhead, change);
    const changeTime = this.changeTime();
    const now = soon(this.to.context);
    // One crossing at a time: two that overlap would add up to more than the whole.
    const time = Math.max(now, segment.startsAt + (segment.startsMidWave && now > segment.startsAt ? DECLICK : 0));
    const dueAt = this.audio!.isStream ? time : Math.max(changeTime, this.#dueAt);
    this.pause(dueAt, time);
    Object.assign(playhead, change);
    this.start(dueAt, time, this.#mix, segment.hasBegunBy(now), !('position' in change));
  }

  /** Follows a change of volume, rate, pan or location. */
  setMix(mix: VoiceMix): void {
    const {segment} = this;
    if (!segment) return;
    const {context} = this.to;
    const time = soon(context);
    this.#mix = mix;
    this.levels.moveVolume(time, line(mix.volume, time > segment.startsAt ? DECLICK : 0), context.currentTime);
    // Rewiring a segment that sounds could drop a block of it, and Firefox clicks when a source changes its rate.
    if (!segment.canMoveTo(mix) || mix.rate !== segment.rate) return this.restart({});
    segment.moveTo(mix, time);
    this.#shape(time);
  }

  /** Call it when a fade, a stop or a cut has been added to the levels. */
  followLevels(): void {
    this.segment?.stopAt(this.levels.silentAt);
    this.#shape();
  }

  fadeSegment(time: Seconds): void {
    this.segment!.close(time);
    this.#shape();
  }

  /** Lets go of the audio, and keeps the last position. A segment that is still fading frees itself. */
  close(hasEnded: boolean): void {
    const {playhead} = this;
    playhead.position =
      hasEnded && playhead.end < Infinity ? playhead.end : this.#reachedAt(this.to.context.currentTime);
    if (this.audio?.isGrowing) playhead.duration = this.audio.duration;
    this.audio?.close?.();
    this.segment = this.audio = undefined;
  }

  /** The position at a time, as if a loop went straight on. */
  #reachedAt(time: Seconds): Seconds {
    const {segment, playhead} = this;
    if (!segment) return playhead.position;
    // A stream may call back while it is still making its source.
    if (time < segment.startsAt || !segment.source)
      return playhead.position + Math.max(0, time - this.#dueAt) * segment.rate;
    return segment.source.at(time) + this.#skippedRounds;
  }

  /** Makes the segment's gain follow the levels from a time on. */
  #shape(time = soon(this.to.context), endsAt = this.endsAt()): void {
    const {segment} = this;
    segment?.shape(this.levels.all(endsAt, segment.rate, this.playhead.end), time);
  }
}
