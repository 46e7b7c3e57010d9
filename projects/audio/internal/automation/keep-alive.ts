// WebKit drops its script object of an AudioParam that no script holds, and later hands out a new one. What a WeakMap
// knew of that param is then lost, and a fade could not take over from the one before it.
import {type ParamWriter, renderedUntil} from './param-writer';

interface Kept {
  readonly writers: Set<ParamWriter>;
  /** The size at which those that have finished are let go. */
  sweepAt: number;
}

const FEW = 32;
const byContext = /* @__PURE__ */ new WeakMap<BaseAudioContext, Kept>();

/** Holds a writer, and so its param, at least until its timeline has ended. From then on `param.value` says it all. */
export function keepAlive(context: BaseAudioContext, writer: ParamWriter): void {
  let kept = byContext.get(context);
  if (!kept) byContext.set(context, (kept = {writers: new Set(), sweepAt: FEW}));
  const {writers} = kept;
  if (writers.add(writer).size < kept.sweepAt) return;
  const now = renderedUntil(context);
  for (const other of writers) if (other.timeline.end.time < now) writers.delete(other);
  kept.sweepAt = FEW + 2 * writers.size;
}
