import {type AudioParamAutomation, type Seconds, ɵautomate, type ɵTimeline} from 'ngx-audio-graph';

/** A change of level that takes this long is heard as immediate, yet does not click. */
export const DECLICK: Seconds = 0.005;

/** The product of two ramps is a curve, which is drawn with this many lines. */
const PIECES = 16;

export function line(value: number, duration: Seconds = DECLICK): AudioParamAutomation[] {
  return [{value, duration, mode: 'linear'}];
}

/** Makes one gain follow the product of several levels, so that each can change alone with no node of its own. */
export function followProduct(node: GainNode, levels: readonly ɵTimeline[], from: Seconds): void {
  const product = (time: Seconds): number => levels.reduce((value, level) => value * level.valueAt(time), 1);
  const moves: (AudioParamAutomation | number)[] = [product(from)];
  for (let start = from; ;) {
    const ahead = levels.flatMap((level) => level.points.find((point) => point.time > start) ?? []);
    if (!ahead.length) break;
    const end = Math.min(...ahead.map((point) => point.time));
    const ramps = ahead.filter((point) => point.mode !== 'instant');
    const pieces = ramps.length > 1 ? PIECES : 1;
    const duration = (end - start) / pieces;
    const mode = ramps.length === 1 ? ramps[0].mode : 'linear';
    // Just short of each end, because a level may jump there.
    for (let piece = 1; piece <= pieces; piece++) {
      moves.push({value: product(start + duration * (piece - 1e-7)), duration, mode});
    }
    moves.push(product((start = end)));
  }
  ɵautomate(node.context, node.gain, moves.length > 1 ? moves : moves[0], from);
}
