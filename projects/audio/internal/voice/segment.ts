import {automate} from '../automation/automate';
import {followProduct, line} from '../automation/follow-product';
import {Timeline} from '../automation/timeline';
import {DECLICK} from '../clock/clock';
import type {Seconds} from '../platform/units';
import type {SegmentSource} from './voice-audio';

export type Location = readonly [x: number, y: number, z: number];

/** Where a voice is heard from. */
export interface Placement {
  readonly pan: number;
  readonly location?: Location;
}

/** How many gain nodes a sound keeps for its next plays. */
const MAX_SPARE = 32;

/** A panner adds the far channel to the near one, which would double a centred sound and clip it. */
function trimFor(pan: number): number {
  return 1 / (1 + Math.sin((Math.abs(pan) * Math.PI) / 2));
}

/**
 * An unbroken stretch of a voice, with its own gain and pan. A pause or a seek fades it out and leaves it behind, so that the next
 * segment can overlap it.
 */
export class Segment {
  readonly gain: GainNode;
  source!: SegmentSource;
  readonly #panner?: StereoPannerNode;
  readonly #panner3d?: PannerNode;
  #location?: Location;
  #silentAt: Seconds = Infinity;
  readonly #opening?: Timeline;
  readonly #trim?: Timeline;
  #closing?: Timeline;
  #isUntouched = true;

  /**
   * @param spare Gains at 1 that feed the output. A node costs more than the rest of a play.
   * @param startsMidWave Whether it starts in mid-wave, and so needs a ramp.
   */
  constructor(
    output: AudioNode,
    private readonly spare: GainNode[] | undefined,
    readonly startsAt: Seconds,
    readonly rate: number,
    readonly startsMidWave: boolean,
    {pan, location}: Placement,
  ) {
    const reused = pan || location ? undefined : spare?.pop();
    this.gain = reused ?? output.context.createGain();
    if (startsMidWave) {
      this.gain.gain.value = 0;
      this.#opening = new Timeline(0).replace(startsAt, line(1));
    }
    if (location) {
      const [positionX, positionY, positionZ] = (this.#location = location);
      this.#panner3d = new PannerNode(output.context, {positionX, positionY, positionZ});
      this.#panner3d.connect(output);
      output = this.#panner3d;
      this.#isUntouched = false;
    }
    if (pan) {
      this.#trim = new Timeline(trimFor(pan));
      // In stereo first: a panner would lower a mono signal by 3 dB even in the centre.
      this.#panner = new StereoPannerNode(output.context, {pan, channelCountMode: 'explicit'});
      this.#panner.connect(output);
    }
    if (!reused) this.gain.connect(this.#panner ?? output);
  }

  /** Makes its gain follow the voice's levels and its own from this time on. */
  shape(levels: Timeline[], time: Seconds): void {
    for (const own of [this.#trim, this.#opening, this.#closing]) if (own) levels.push(own);
    if (!levels.length && this.#isUntouched) return;
    this.#isUntouched = false;
    followProduct(this.gain, levels, time);
  }

  /** Whether it has the nodes for that. */
  canMoveTo({pan, location}: Placement): boolean {
    return (!pan || !!this.#panner) && !location === !this.#panner3d;
  }

  moveTo({pan, location}: Placement, time: Seconds): void {
    const {gain} = this;
    const panner = this.#panner;
    const panner3d = this.#panner3d;
    const duration = time > this.startsAt ? DECLICK : 0;
    const move = (param: AudioParam, value: number): void => automate(gain.context, param, line(value, duration), time);
    if (panner3d && location !== this.#location) {
      [panner3d.positionX, panner3d.positionY, panner3d.positionZ].forEach((param, axis) =>
        move(param, location![axis]),
      );
      this.#location = location;
    }
    if (!panner) return;
    move(panner.pan, pan);
    this.#trim!.replace(time, line(trimFor(pan), duration)).forget(gain.context.currentTime);
  }

  /** Whether it will have made a sound by then. One that crosses over from another has, in effect. */
  hasBegunBy(time: Seconds): boolean {
    return this.startsMidWave || time > this.startsAt;
  }

  /** Fades out, to make way for a pause or the next segment. Call `shape` after it. */
  close(time: Seconds): void {
    // One that never starts leaves no blip.
    const duration = time > this.startsAt ? DECLICK : 0;
    this.#closing = new Timeline(1).replace(time, line(0, duration));
    this.stopAt(time + duration);
  }

  stopAt(time: Seconds): void {
    if (time < this.#silentAt) this.source.stop((this.#silentAt = time));
  }

  free(): void {
    if (this.#isUntouched && this.spare && this.spare.length < MAX_SPARE) return void this.spare.push(this.gain);
    this.gain.disconnect();
    this.#panner?.disconnect();
    this.#panner3d?.disconnect();
  }
}
