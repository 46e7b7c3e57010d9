/**
 * Blends a signal with what an effect makes of it, as dry + mix × (wet − dry). In that form one param moves both
 * sides, so that `mix` can be automated and modulated like any other.
 */
export function blend(
  dry: AudioNode,
  effect: {readonly input: AudioNode; readonly output: AudioNode},
  amount: number,
): {output: GainNode; mix: AudioParam} {
  const {context} = dry;
  const inverted = new GainNode(context, {gain: -1});
  const difference = new GainNode(context, {gain: amount});
  const output = new GainNode(context);
  // From the prototype: an effect directive's own `connect` stands for its output.
  for (const next of [output, inverted, effect.input]) Reflect.apply(AudioNode.prototype.connect, dry, [next]);
  inverted.connect(difference);
  effect.output.connect(difference).connect(output);
  return {output, mix: difference.gain};
}
