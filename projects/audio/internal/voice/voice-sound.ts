import {DECLICK, soon} from '../clock/clock';
import {countSound} from '../clock/render-limit';
import type {Seconds} from '../platform/units';
import {line} from './levels';
import type {Playhead} from './playhead';
import {Segment} from './segment';
import type {VoiceAudio} from './voice-audio';
import {VoiceLevels} from './voice-levels';

export type PlayheadChange = Partial<Pick<Playhead, 'place' | 'duration' | 'looping' | 'loopStart' | 'loopEnd'>>;

/** What the sound needs of its voice. */
export interface SoundOwner {
  /** The voice's own with its owner's. */
  readonly effectiveVolume: number;
  readonly effectiveRate: number;
  readonly effectivePan: number;
  /** Called when the audio has run out, been stopped or failed. */
  finish(error?: Error): void;
}

/** Where voices play into. */
export interface VoiceOutlet {
  readonly output: AudioNode;
  readonly context: BaseAudioContext;
  /** Gain nodes to use again. */
  readonly spareGains?: GainNode[];
}

/** The nodes of one voice: it plays the audio, segment after segment, at the voice's levels. */
export class VoiceSound {
  readonly levels = new VoiceLevels();
  audio?: VoiceAudio;
  /** Missing until shortly before the start, and during a pause. */
  segment?: Segment;
  /** The rate that the segment has. */
  private rate = 1;

  constructor(
    private readonly voice: SoundOwner,
    readonly outlet: VoiceOutlet,
    readonly playhead: Playhead,
  ) {}

  placeAt(time: Seconds): Seconds {
    return this.segment?.source.at(time) ?? this.playhead.place;
  }

  /** When the audio runs out, if it goes on from where it is now. */
  endsAt(): Seconds {
    if (!this.segment) return Infinity;
    const now = this.outlet.context.currentTime;
    return Math.max(now, this.segment.startsAt) + (this.playhead.end - this.placeAt(now)) / this.rate;
  }

  /** Its rate, or 0 where it waits, or comes to the turn of a loop or its end within a span of time. */
  steadyRate(span: Seconds): number {
    const {playhead, rate} = this;
    const {currentTime, state} = this.outlet.context;
    const left = (playhead.loop?.[1] ?? playhead.end) - playhead.positionOf(this.placeAt(currentTime));
    return state === 'running' && !this.audio?.isBuffering && left > span * rate ? rate : 0;
  }

  /**
   * @param smooth Whether it starts in mid-wave, and so needs a ramp.
   * @param seamless Whether it takes over from the last segment at the same position.
   */
  start(time: Seconds, smooth: boolean, seamless = false): void {
    const {playhead, voice} = this;
    const {output, context, spareGains} = this.outlet;
    playhead.settle(playhead.place);
    const {place: position, end, loop} = playhead;
    if (position >= end) return voice.finish();
    countSound(context);
    const rate = (this.rate = voice.effectiveRate);
    const length = end - position;
    const segment = (this.segment = new Segment(output, spareGains, time, smooth, voice.effectivePan));
    // Before the source, whose first samples may be rendered at once.
    this.shape(context.currentTime, time + length / rate);

    const onEnd = (error?: Error): void => {
      segment.free();
      if (segment === this.segment) voice.finish(error);
    };
    const onDrift = (): void => this.shape(soon(context));
    segment.source = this.audio!.play({
      output: segment.gain,
      time,
      position,
      length,
      rate,
      loop,
      seamless,
      onEnd,
      onDrift,
    });
    segment.stopAt(this.levels.silentAt);
  }

  /** Fades the segment out from `time`, and keeps the place that it has reached by then. */
  leave(time: Seconds): void {
    if (!this.segment) return;
    this.segment.close(time);
    this.shape(soon(this.outlet.context));
    this.playhead.settle(this.placeAt(time));
    this.segment = undefined;
  }

  /** Changes the place or the loop, and goes on in a new segment that crosses over from the old one. */
  restart(change: PlayheadChange): void {
    const {segment} = this;
    const now = soon(this.outlet.context);
    // One crossing at a time: two that overlap would add up to more than the whole.
    const crossing = segment?.smooth && now > segment.startsAt ? DECLICK : 0;
    const time = Math.max(now, (segment?.startsAt ?? 0) + crossing);
    this.leave(time);
    Object.assign(this.playhead, change);
    if (segment) this.start(time, segment.hasBegunBy(now), !('place' in change));
  }

  /** Follows a change of volume, rate or pan. */
  update(): void {
    const {segment} = this;
    if (!segment) return;
    const {context} = this.outlet;
    const {effectiveVolume, effectiveRate, effectivePan} = this.voice;
    const time = soon(context);
    this.levels.moveVolume(time, line(effectiveVolume, time > segment.startsAt ? DECLICK : 0), context.currentTime);
    // Rewiring a segment that sounds could drop a block of it, and Firefox clicks when a source changes its rate.
    if ((effectivePan && !segment.panner) || effectiveRate !== this.rate) return this.restart({});
    segment.setPan(effectivePan, time);
    this.shape(time);
  }

  /** Call it when a fade, a stop or a cut has been added to the levels. */
  followLevels(): void {
    this.segment?.stopAt(this.levels.silentAt);
    this.shape(soon(this.outlet.context));
  }

  /** Lets go of the audio, and keeps a last place. A segment that is still fading frees itself. */
  close(place: Seconds): void {
    this.playhead.place = place;
    this.audio?.close?.();
    this.segment = this.audio = undefined;
  }

  private shape(time: Seconds, end = this.endsAt()): void {
    this.segment?.shape(this.levels.all(end, this.rate, this.playhead.end), time);
  }
}
