import type {Seconds} from 'ngx-audio-graph';
import {automate, clamp, DECLICK, type SegmentPlan, stopAt, Timeline} from 'ngx-audio-graph/internal';
import {centsOffUnity, type Control, type Controls} from '../playing/controls';
import {movesAlong, straight} from './envelopes';
import {lowPass, needsFilter, SETTLED} from './filter';
import {
  CUTOFF,
  delayOf,
  gainOf,
  hertzOf,
  MOD_ENVELOPE_TO_CUTOFF,
  MOD_ENVELOPE_TO_PITCH,
  MOD_LFO,
  MOD_LFO_TO_CUTOFF,
  MOD_LFO_TO_PITCH,
  MOD_LFO_TO_VOLUME,
  PAN,
  ratioOf,
  VIBRATO_LFO,
  VIBRATO_TO_PITCH,
} from './generators';
import type {Layer} from './layer';

const TREMOLO_POINTS = 33;

/** A param that follows an envelope. */
interface ParamLink {
  readonly param: AudioParam;
  readonly shape: Timeline;
  /** Gives the param's value for the envelope's. */
  readonly scale: (value: number) => number;
  /** The position from which it follows: 0 by default. */
  readonly from?: Seconds;
}

/** Plays one layer for one segment: source → filter → envelope → tremolo → level → pan. Only what it needs is made. */
export class LayerNodes {
  private readonly context: BaseAudioContext;
  private readonly values: readonly number[];
  /** Where the sources go in, and where the chain ends. */
  #input: AudioNode;
  readonly #last?: AudioNode;
  readonly #followers: ParamLink[] = [];
  /** What the LFOs add to the pitch, in cents. */
  readonly #vibratos: AudioNode[] = [];
  readonly #lfoSources: AudioScheduledSourceNode[] = [];
  /** Each with the time of its stop. A loop that lasts while the note is held is followed by a second source. */
  readonly #sources = new Map<AudioBufferSourceNode, Seconds>();
  readonly #leaveControls: (() => void)[] = [];
  #stopsAt: Seconds = Infinity;
  #modLfo?: AudioNode;

  /** @param level Multiplies the layer's own. */
  constructor(
    readonly layer: Layer,
    private readonly plan: SegmentPlan,
    private readonly controls: Controls,
    level: number,
    private readonly onEnd: () => void,
  ) {
    this.context = plan.output.context;
    const values = (this.values = layer.patch.values);
    this.#input = plan.output;
    // The chain is built from its end.
    const chain = [
      this.#makePanner(),
      this.#makeFader(),
      this.#makeTremolo(),
      this.#makeEnvelope(level),
      this.#makeFilter(),
    ].filter((node) => !!node);
    for (const node of chain) {
      node.connect(this.#input);
      this.#input = node;
    }
    this.#last = chain[0];

    const byModLfo = layer.swing(MOD_LFO, MOD_LFO_TO_PITCH);
    if (byModLfo) this.#vibratos.push(this.#scaled(this.#theModLfo(), byModLfo));
    if (layer.swing(VIBRATO_LFO, VIBRATO_TO_PITCH) || controls.vibrato) {
      const vibrato = this.#scaled(this.#makeLfo(VIBRATO_LFO), values[VIBRATO_TO_PITCH]);
      this.#drive(vibrato.gain, controls.vibrato, (wheel) => values[VIBRATO_TO_PITCH] + wheel * layer.patch.wheelDepth);
      this.#vibratos.push(vibrato);
    }
    this.#startSource(Math.max(plan.position, layer.delay));
    this.follow(plan.position);
  }

  /** Call it when the layer has changed from this position on. */
  follow(position: Seconds): void {
    const {context, layer, plan} = this;
    const {loopsUntil} = layer;
    if (loopsUntil >= position && loopsUntil < layer.silentAt && [...this.#sources.keys()].some(({loop}) => loop)) {
      this.#stopSources(this.#timeOf(loopsUntil));
      this.#startSource(loopsUntil);
    }
    for (const {param, shape, scale, from = 0} of this.#followers) {
      const start = Math.max(position, from);
      automate(context, param, movesAlong(context, shape, start, plan.rate, scale), this.#timeOf(start));
    }
    this.stop(this.#timeOf(layer.silentAt));
  }

  stop(time: Seconds): void {
    if (time >= this.#stopsAt) return;
    this.#stopsAt = time;
    this.#stopSources(time);
    for (const source of this.#lfoSources) stopAt(source, time);
  }

  #stopSources(time: Seconds): void {
    for (const [source, stopsAt] of this.#sources) {
      if (time >= stopsAt) continue;
      this.#sources.set(source, time);
      stopAt(source, time);
    }
  }

  #timeOf(position: Seconds): Seconds {
    const {plan} = this;
    return plan.time + Math.max(0, position - plan.position) / plan.rate;
  }

  #drive(param: AudioParam, control: Control | undefined, scale: (value: number) => number): void {
    if (control)
      this.#leaveControls.push(
        control.drive(this.context, param, scale, this.plan.time, this.#timeOf(this.layer.silentAt)),
      );
    else param.value = scale(0);
  }

  #startSource(position: Seconds): void {
    const {layer, plan, values} = this;
    const {recording, bendShare} = layer.patch;
    const bend = bendShare ? this.controls.bend : undefined;
    const offUnity = bend || this.#vibratos.length ? centsOffUnity() : 0;
    const rateAt = (cents: number): number => layer.speed * plan.rate * ratioOf(cents * bendShare + offUnity);
    // A rate that is set later is an event, which Chromium looks at again in every block.
    const source = new AudioBufferSourceNode(this.context, {buffer: recording.buffer, playbackRate: rateAt(0)});
    if (bend) this.#drive(source.playbackRate, bend, rateAt);
    const depth = values[MOD_ENVELOPE_TO_PITCH];
    if (depth)
      this.#followers.push({param: source.detune, shape: layer.modulation!.shape, scale: (part) => depth * part});
    for (const vibrato of this.#vibratos) vibrato.connect(source.detune);

    const [time, place, loop] = [this.#timeOf(position), layer.placeAt(position), layer.loopAt(position)];
    if (loop) {
      source.loop = true;
      [source.loopStart, source.loopEnd] = loop;
    }
    source.onended = () => this.#sources.delete(source) && !this.#sources.size && this.#free();
    source.connect(this.#input);
    if (loop || layer.end === recording.buffer.duration) source.start(time, place);
    else source.start(time, place, Math.max(0, layer.end - place));
    if (this.#stopsAt < Infinity) source.stop(this.#stopsAt);
    this.#sources.set(source, this.#stopsAt);
  }

  #makePanner(): AudioNode | undefined {
    if (!this.layer.isPanned(this.controls)) return undefined;
    const panner = this.context.createStereoPanner();
    this.#drive(panner.pan, this.controls.pan, (pan) =>
      clamp((pan * this.layer.patch.panReach + this.values[PAN]) / 500, -1, 1),
    );
    return panner;
  }

  #makeFader(): AudioNode | undefined {
    if (!this.controls.level) return undefined;
    const fader = this.context.createGain();
    this.#drive(fader.gain, this.controls.level, (level) => level);
    return fader;
  }

  #makeTremolo(): AudioNode | undefined {
    const depth = clamp(this.layer.swing(MOD_LFO, MOD_LFO_TO_VOLUME), -960, 960);
    if (!depth) return undefined;
    // The LFO moves the attenuation, which cannot go below none. The curve gives what that adds to a gain of 1.
    const curve = Float32Array.from({length: TREMOLO_POINTS}, (_, index) => {
      const lfo = (2 * index) / (TREMOLO_POINTS - 1) - 1;
      return gainOf(Math.max(-depth * lfo, -this.layer.attenuation)) - 1;
    });
    const tremolo = this.context.createGain();
    this.#theModLfo().connect(new WaveShaperNode(this.context, {curve})).connect(tremolo.gain);
    return tremolo;
  }

  #makeEnvelope(level: number): AudioNode | undefined {
    const {layer} = this;
    if (layer.isShapedLater) return undefined;
    const peak = level * layer.peak(this.controls);
    const envelope = this.context.createGain();
    envelope.gain.value = 0;
    this.#followers.push({param: envelope.gain, shape: layer.volume.shape, scale: (part) => peak * part});
    return envelope;
  }

  #makeFilter(): AudioNode | undefined {
    const {layer, plan, values} = this;
    if (layer.isFilteredLater || !needsFilter(layer)) return undefined;
    const [cutoff, byEnvelope] = [values[CUTOFF], values[MOD_ENVELOPE_TO_CUTOFF]];
    const byLfo = layer.swing(MOD_LFO, MOD_LFO_TO_CUTOFF);
    const filter = lowPass(this.context, cutoff, layer.resonance);
    const {frequency, detune} = filter;
    // A bank may set the cutoff out of range, for its envelope or its LFO to bring it in.
    const base = cutoff - 1200 * Math.log2(frequency.value / hertzOf(0));
    if (byEnvelope) {
      const {shape} = layer.modulation!;
      const scale = (part: number): number => base + byEnvelope * part;
      // A note that starts within a block has this value for the rest of it.
      detune.value = scale(shape.valueAt(Math.max(plan.position, SETTLED)));
      this.#followers.push({param: detune, shape, scale, from: SETTLED});
    } else if (byLfo) {
      detune.value = base;
    }
    if (byLfo) this.#scaled(this.#theModLfo(), byLfo).connect(detune);
    return filter;
  }

  #theModLfo(): AudioNode {
    return (this.#modLfo ??= this.#makeLfo(MOD_LFO));
  }

  #makeLfo(first: number): AudioNode {
    const {context, plan, values} = this;
    const period = 1 / hertzOf(clamp(values[first + 1], -16_000, 4500));
    const delay = delayOf(values[first]);
    const cycles = Math.ceil((plan.position - delay) / period);
    const nextCycle = delay + Math.max(0, cycles) * period;
    const lfo = new OscillatorNode(context, {type: 'triangle', frequency: plan.rate / period});
    lfo.start(this.#timeOf(nextCycle));
    this.#lfoSources.push(lfo);
    if (cycles < 1) return lfo;

    // An oscillator cannot start in mid-cycle, so ramps finish the cycle that is under way.
    const ramps = new ConstantSourceNode(context, {offset: 0});
    const cycle = [straight(1, period / 4), straight(-1, period / 2), straight(0, period / 4)];
    const shape = new Timeline(0).replace(nextCycle - period, cycle);
    this.#followers.push({param: ramps.offset, shape, scale: (part) => part});
    lfo.connect(ramps.offset);
    ramps.start(plan.time);
    this.#lfoSources.push(ramps);
    return ramps;
  }

  #scaled(lfo: AudioNode, gain: number): GainNode {
    const scaler = new GainNode(this.context, {gain});
    lfo.connect(scaler);
    return scaler;
  }

  #free(): void {
    // Not at once: the block in which its source ended may still be on its way through the LFOs' nodes.
    this.stop(this.context.currentTime + DECLICK);
    for (const leave of this.#leaveControls) leave();
    this.#last?.disconnect();
    this.onEnd();
  }
}
