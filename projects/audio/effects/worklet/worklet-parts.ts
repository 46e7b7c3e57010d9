import {
  atAudioTime,
  DECLICK,
  type DirectiveHost,
  holdRender,
  loadProcessor,
  outsideZone,
  type Processor,
  soon,
} from 'ngx-audio-graph/internal';
import type {EffectParts} from '../effect/effect-directive';

export interface WorkletRecipe<Name extends string> {
  /** Each of its params must be 0 by default. It must end when its param `ended` is 1. */
  readonly processor: Processor;
  /** The params that the directive offers. */
  readonly defaults: Readonly<Record<Name, number>>;
  readonly options?: AudioWorkletNodeOptions;
  /** Native nodes that are heard while the processor does not run. Without them, the signal passes unchanged. */
  readonly fallback?: (input: AudioNode, params: Readonly<Record<Name, AudioNode>>) => AudioNode;
}

export interface WorkletParts extends EffectParts {
  /** Rejects if the processor cannot run. */
  readonly started: Promise<void>;
}

/** A new node is silent until the audio thread has made its processor, and gives no sign of that. */
const START_UP = 0.05;

/** Crosses from the fallback to the processor, with no click if a sound is playing. */
function crossOver(from: GainNode, to: GainNode): void {
  const {context} = from;
  if (context.state !== 'running') return from.disconnect();
  const start = soon(context) + START_UP;
  const end = start + DECLICK;
  to.gain.value = 0;
  to.gain.setValueAtTime(0, start).linearRampToValueAtTime(1, end);
  from.gain.setValueAtTime(1, start).linearRampToValueAtTime(0, end);
  atAudioTime(context, end, () => from.disconnect());
}

/** The parts of an effect that runs in a worklet. An offline render waits for it. Call it in an injection context. */
export function workletParts<Name extends string>(
  context: BaseAudioContext,
  {processor, defaults, options, fallback}: WorkletRecipe<Name>,
): WorkletParts {
  const [input, output, early, processed] = Array.from({length: 4}, () => new GainNode(context));
  // The processor's own params come too late for the first inputs, so each is driven by a source that is here now.
  const sources = {} as Record<Name, ConstantSourceNode>;
  const params: Record<string, AudioParam> = {};
  for (const name in defaults) {
    const source = (sources[name] = new ConstantSourceNode(context, {offset: defaults[name]}));
    params[name] = source.offset;
    source.start();
  }
  (fallback?.(input, sources) ?? input).connect(early).connect(output);

  let node: AudioWorkletNode | undefined;
  let isDestroyed = false;
  const start = (): void => {
    if (isDestroyed) return;
    node = new AudioWorkletNode(context, processor.name, options);
    for (const name in sources) sources[name].connect(node.parameters.get(name)!);
    crossOver(early, processed);
    input.connect(node).connect(processed).connect(output);
  };
  const loading = loadProcessor(context, processor);
  const started = outsideZone(() => loading.then(start));
  holdRender(context, started);

  const destroy = (): void => {
    isDestroyed = true;
    for (const name in sources) sources[name].stop();
    input.disconnect();
    if (!node) return;
    node.parameters.get('ended')!.value = 1;
    // Chromium calls a processor that reaches no speakers only if it feeds nothing at all. Uncalled, it would never end.
    node.disconnect();
  };
  return {input, output, params, started, destroy};
}

/** @param instead What the directive does without its processor. */
export function reportIfNotStarted(
  host: DirectiveHost,
  parts: WorkletParts | undefined,
  instead = 'passes its signal on unchanged',
): void {
  const report = (cause: Error): void => host.fail(`cannot run its worklet, and ${instead}`, (host.failure = cause));
  outsideZone(() => parts?.started.catch(report));
}
