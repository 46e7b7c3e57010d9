import type {Seconds} from 'ngx-audio-graph';
import {type Move, type PlayerVoice, positionAt, type SegmentPlan, type SegmentSource} from 'ngx-audio-graph/internal';
import type {NoteSettings, NoteSound} from '../playing/note-source';
import {movesAlong} from './envelopes';
import {steadyCutoff} from './filter';
import {EXCLUSIVE_CLASS} from './generators';
import {Layer} from './layer';
import {LayerNodes} from './layer-nodes';
import type {Patch, Patches} from './patch';

/** Files give drums notes of no length, whose release would start from silence. */
const SHORTEST_NOTE: Seconds = 0.01;
/** A release as quick as the decay ends with it, give or take this. */
const ROUNDING: Seconds = 1e-6;

/** A note of a preset: the layers that its key and velocity bring in, each with its own envelopes. */
export class LayeredNote implements NoteSound {
  readonly needsExactStart = true;
  duration: Seconds;
  /** On the context's clock. */
  #letGoAt: Seconds = Infinity;
  /** Known once it has been let go. */
  private voice?: PlayerVoice;
  private segment?: {readonly plan: SegmentPlan; readonly nodes: Set<LayerNodes>};

  /**
   * @param rivals The notes of the same instrument that have an exclusive class, and sound or are about to.
   * @param level Multiplies that of each layer.
   */
  constructor(
    private layers: readonly Layer[],
    private readonly settings: NoteSettings,
    private readonly rivals: Set<LayeredNote>,
    private readonly level: number,
  ) {
    this.duration = longest(layers);
  }

  readonly release = (time: Seconds, voice: PlayerVoice): Seconds => {
    const {layers} = this;
    const before = layers.map(({duration}) => duration);
    this.voice = voice;
    this.#letGoAt = Math.min(this.#letGoAt, time);
    this.#change(time, (layer, position) => layer.letGo(position));
    // A release that is slower than the decay outlasts the nodes, which have been given their stop.
    if (layers.some(({duration}, index) => duration > before[index] + ROUNDING)) voice.restart();
    const lengths = layers.map(({volume}) => volume.release(1)[0].duration);
    return Math.max(...lengths) / voice.effectiveRate;
  };

  /** The cutoff of one fixed filter that can do for all its layers, if there is one. */
  get steadyCutoff(): number | undefined {
    const isBent = !!this.settings.controls?.bend;
    const [first, ...others] = this.layers.map((layer) => steadyCutoff(layer, isBent));
    return others.every((cutoff) => cutoff === first) ? first : undefined;
  }

  get isStereo(): boolean {
    const {controls} = this.settings;
    return this.layers.some((layer) => layer.isPanned(controls) || layer.patch.recording.buffer.numberOfChannels > 1);
  }

  /** Call it before it plays into a filter at its `steadyCutoff`. */
  dropFilters(): void {
    for (const layer of this.layers) layer.isFilteredLater = true;
  }

  /**
   * Gives up its volume envelope, for its voice to follow. It must not be released after that.
   * @returns The moves from its start on. Nothing where it has several layers, or another note may end it.
   */
  handOverEnvelope(context: BaseAudioContext): Move[] | undefined {
    const [layer, other] = this.layers;
    if (other || classOf(layer)) return undefined;
    layer.isShapedLater = true;
    const peak = this.level * layer.peak(this.settings.controls);
    return movesAlong(context, layer.volume.shape, 0, 1, (part) => peak * part);
  }

  play(plan: SegmentPlan): SegmentSource {
    const {rivals, settings, level, voice} = this;
    // A release that is still to come keeps its time, which a seek or a new rate gives another position.
    if (voice && this.#letGoAt > plan.time) this.layers = this.layers.map(({patch}) => layerOf(patch, settings));
    const {layers} = this;
    const nodes = new Set<LayerNodes>();
    this.segment = {plan, nodes};
    for (const layer of layers) layer.letGo(positionAt(plan, this.#letGoAt));
    // Only now is it known where the release starts, and so whether it outlasts the decay.
    if (voice) this.duration = Math.max(this.duration, longest(layers));
    const left = layers.filter(({duration}) => duration > plan.position);
    // Where nothing is left, one layer still has to tell of the end.
    for (const layer of left.length ? left : [layers[0]]) {
      const own: LayerNodes = new LayerNodes(layer, plan, settings.controls ?? {}, level, () => {
        nodes.delete(own);
        if (!nodes.size) plan.onEnd();
      });
      nodes.add(own);
    }
    if (layers.some(classOf)) {
      for (const rival of rivals) if (rival !== this) this.#meet(rival);
      rivals.add(this);
    }
    const stop = (time: Seconds): void => {
      // A start that a pause has taken back must not end the notes that resume before it.
      if (time <= plan.time) this.close();
      nodes.forEach((own) => own.stop(time));
    };
    return {at: (time) => positionAt(plan, time), stop};
  }

  close(): void {
    this.rivals.delete(this);
  }

  get #startsAt(): Seconds {
    const {time, position, rate} = this.segment!.plan;
    return time - position / rate;
  }

  /** The later of two notes ends the layers of the other that share a class with it. */
  #meet(rival: LayeredNote): void {
    const [earlier, later] = rival.#startsAt <= this.#startsAt ? [rival, this] : [this, rival];
    const shares = (layer: Layer): boolean => later.layers.some((other) => classOf(other) === classOf(layer));
    earlier.#change(
      later.segment!.plan.time,
      (layer, position) => !!classOf(layer) && shares(layer) && layer.choke(position),
    );
  }

  #change(time: Seconds, apply: (layer: Layer, position: Seconds) => boolean): void {
    const {segment} = this;
    segment?.nodes.forEach((own) => {
      const position = positionAt(segment.plan, time);
      if (apply(own.layer, position)) own.follow(position);
    });
  }
}

function layerOf(patch: Patch, {stages, held = Infinity}: NoteSettings): Layer {
  const layer = new Layer(patch, stages);
  layer.letGo(Math.max(SHORTEST_NOTE, held));
  return layer;
}

function longest(layers: readonly Layer[]): Seconds {
  return Math.max(...layers.map(({duration}) => duration));
}

function classOf({patch}: Layer): number {
  return patch.values[EXCLUSIVE_CLASS];
}

/** Nothing where the instrument has no zone for the note. */
export function layeredNote(
  patches: Patches,
  settings: NoteSettings,
  rivals: Set<LayeredNote>,
  level = 1,
): LayeredNote | undefined {
  const layers = patches(settings.note, settings.velocity).map((patch) => layerOf(patch, settings));
  return layers.length ? new LayeredNote(layers, settings, rivals, level) : undefined;
}
