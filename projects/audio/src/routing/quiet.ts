import {atAudioTime, type Seconds} from 'ngx-audio-graph/internal';

/** 60 dB below full scale. */
const NEARLY_SILENT = 0.001;
const POLL_EVERY: Seconds = 0.1;

/** Calls `onQuiet` whenever what reaches `input` has sounded and then been nearly silent for long enough. */
export function watchForQuiet(
  context: BaseAudioContext,
  quietAfter: () => Seconds,
  onQuiet: () => void,
): {input: AudioNode; stop: () => void} {
  // The largest window, so that a click is not missed while the page is busy.
  const analyser = new AnalyserNode(context, {fftSize: 32768, channelCountMode: 'clamped-max'});
  // An analyser adds the channels up, and so would hear nothing of two that cancel. Their magnitudes cannot.
  const input = new WaveShaperNode(context, {curve: [1, 0, 1]});
  input.connect(analyser);
  const samples = new Float32Array(analyser.fftSize);
  let lookedAt = context.currentTime;
  let soundedAt = Infinity;
  let cancel: () => void;

  const poll = (): void => {
    const now = context.currentTime;
    cancel = atAudioTime(context, now + POLL_EVERY, poll);
    analyser.getFloatTimeDomainData(samples);
    // A little further back than the last poll: the clock and the analyser do not move in step.
    const fresh = samples.subarray(-Math.ceil((now - lookedAt + POLL_EVERY / 2) * context.sampleRate));
    lookedAt = now;
    if (fresh.some((sample) => sample > NEARLY_SILENT)) soundedAt = now;
    else if (now - soundedAt >= quietAfter()) {
      soundedAt = Infinity;
      onQuiet();
    }
  };
  poll();
  return {input, stop: () => cancel()};
}
