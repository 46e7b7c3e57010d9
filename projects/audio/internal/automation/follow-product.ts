import type {AudioParamAutomation, Move} from './audio-param-input';
import {automate} from './automate';
import type {Timeline} from './timeline';
import {DECLICK} from '../clock/clock';
import type {Seconds} from '../platform/units';

/** The product of two ramps is a curve, which is drawn with this many lines. */
const PIECES = 16;
/** Between points that are this close, one line is curve enough. */
const CLOSE: Seconds = 0.001;

export function line(value: number, duration: Seconds = DECLICK): AudioParamAutomation[] {
  return [{value, duration, mode: 'linear'}];
}

/** Makes one gain follow the product of several levels, so that each can change alone with no node of its own. */
export function followProduct(node: GainNode, levels: readonly Timeline[], from: Seconds): void {
  const product = (time: Seconds): number => levels.reduce((value, level) => value * level.valueAt(time), 1);
  const moves: (Move | number)[] = [product(from)];
  for (let start = from; ;) {
    const ahead = levels.flatMap((level) => level.points[level.indexAfter(start)] ?? []);
    if (!ahead.length) break;
    const end = Math.min(...ahead.map((point) => point.time));
    const ramps = ahead.filter((point) => point.mode !== 'instant');
    const pieces = ramps.length > 1 && end - start > CLOSE ? PIECES : 1;
    const duration = (end - start) / pieces;
    const mode = ramps.length === 1 ? ramps[0].mode : 'linear';
    for (let piece = 1; piece < pieces; piece++) moves.push({value: product(start + duration * piece), duration, mode});
    // A level may jump at the end. An exponential ramp gets to 0 in no other way, however soft it is.
    const [before, after] = [product(end - duration * 1e-7), product((start = end))];
    if (Math.abs(after - before) < 1e-6 && (after || mode === 'linear')) moves.push({value: after, duration, mode});
    else moves.push({value: before, duration, mode}, after);
  }
  automate(node.context, node.gain, moves.length > 1 ? moves : moves[0], from);
}
