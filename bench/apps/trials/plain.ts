import {
  CUTOFF,
  frequencies,
  offlineContext,
  playTrials,
  runningContext,
  SOUND_URL,
  suspendedContext,
  time,
  timeRender,
  timeUpdates,
  type Trials,
  VOICE_GAIN,
} from './measure';

/** @returns What removes the voice. */
function addVoice(context: BaseAudioContext, frequency: number): () => void {
  const oscillator = new OscillatorNode(context, {frequency});
  const filter = new BiquadFilterNode(context, {frequency: CUTOFF});
  const gain = new GainNode(context, {gain: VOICE_GAIN});
  oscillator.connect(filter).connect(gain).connect(context.destination);
  oscillator.start();
  return () => {
    oscillator.stop();
    for (const node of [oscillator, filter, gain]) node.disconnect();
  };
}

export const trials: Trials = {
  render(count) {
    const context = offlineContext();
    for (const frequency of frequencies(count)) addVoice(context, frequency);
    return timeRender(count, () => context.startRendering());
  },

  async mount(count) {
    const context = await suspendedContext();
    const ms = time(() =>
      frequencies(count)
        .map((frequency) => addVoice(context, frequency))
        .forEach((remove) => remove()),
    );
    await context.close();
    return ms;
  },

  async update(count) {
    const context = await runningContext();
    const gains = Array.from({length: count}, () => new GainNode(context));
    for (const gain of gains) gain.connect(context.destination);
    const ms = timeUpdates((value) => gains.forEach(({gain}) => (gain.value = value)));
    await context.close();
    return ms;
  },

  ...playTrials(async (_voices, use) => {
    const context = await runningContext();
    const buffer = await context.decodeAudioData(await (await fetch(SOUND_URL)).arrayBuffer());
    const result = await use(() => {
      const source = new AudioBufferSourceNode(context, {buffer});
      source.connect(new GainNode(context)).connect(context.destination);
      source.start();
    });
    await context.close();
    return result;
  }),
};
