import {shaper} from '../common/shaper';

/** The lowest ceiling, in decibels. */
export const LOWEST_CEILING = -60;
/** A shaper's straight lines lie a little above its function, and no sample may pass the ceiling. */
const MARGIN = 0.9999;

/** Cuts off what passes a ceiling, with native nodes alone. @param ceiling Its signal is the ceiling in decibels. */
export function clip(input: AudioNode, ceiling: AudioNode): AudioNode {
  const {context} = input;
  const scaled = ceiling.connect(new GainNode(context, {gain: 1 / LOWEST_CEILING}));
  const gainOf = (factor: (level: number) => number): GainNode => {
    const node = new GainNode(context, {gain: 0});
    scaled.connect(shaper(context, (part) => factor(10 ** ((part * LOWEST_CEILING) / 20)))).connect(node.gain);
    return node;
  };
  return input
    .connect(gainOf((level) => 1 / level))
    .connect(new WaveShaperNode(context, {curve: Float32Array.of(-1, 1)}))
    .connect(gainOf((level) => level * MARGIN));
}
