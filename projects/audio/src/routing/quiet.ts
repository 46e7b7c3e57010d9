import {atAudioTime, type Seconds} from 'ngx-audio-graph/internal';

/** 60 dB below full scale. */
const NEARLY_SILENT = 0.001;
const LOOK_EVERY: Seconds = 0.1;

/** Calls `onQuiet` whenever what reaches the analyser has sounded and then been nearly silent for long enough. */
export function watchForQuiet(
  context: BaseAudioContext,
  patience: () => Seconds,
  onQuiet: () => void,
): {analyser: AnalyserNode; stop: () => void} {
  // The longest memory that there is, so that a click is not missed while the page is busy.
  const analyser = new AnalyserNode(context, {fftSize: 32768});
  const samples = new Float32Array(analyser.fftSize);
  let lookedAt = context.currentTime;
  let soundedAt = Infinity;
  let cancel: () => void;

  const look = (): void => {
    const now = context.currentTime;
    cancel = atAudioTime(context, now + LOOK_EVERY, look);
    analyser.getFloatTimeDomainData(samples);
    // A little further back than the last look: the clock and the analyser do not move in step.
    const fresh = samples.subarray(-Math.ceil((now - lookedAt + LOOK_EVERY / 2) * context.sampleRate));
    lookedAt = now;
    if (fresh.some((sample) => Math.abs(sample) > NEARLY_SILENT)) soundedAt = now;
    else if (now - soundedAt >= patience()) {
      soundedAt = Infinity;
      onQuiet();
    }
  };
  look();
  return {analyser, stop: () => cancel()};
}
