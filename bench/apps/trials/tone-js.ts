import {
  BiquadFilter,
  Context,
  Gain,
  getTransport,
  OfflineContext,
  Oscillator,
  setContext,
  ToneAudioBuffer,
  ToneBufferSource,
} from 'tone';
import {
  CUTOFF,
  frequencies,
  idleCallbacks,
  playTrials,
  RATE,
  RENDER_SECONDS,
  runningContext,
  SOUND_URL,
  suspendedContext,
  time,
  timePlanning,
  timeRender,
  timeUpdates,
  type Trials,
  VOICE_GAIN,
} from './measure';

/** @returns What removes the voice. */
function addVoice(frequency: number): () => void {
  const oscillator = new Oscillator(frequency);
  const filter = new BiquadFilter(CUTOFF);
  const gain = new Gain(VOICE_GAIN).toDestination();
  oscillator.chain(filter, gain).start();
  return () => [oscillator, filter, gain].forEach((node) => node.dispose());
}

async function withContext(native: AudioContext, use: () => number | Promise<number>): Promise<number> {
  const context = new Context(native);
  setContext(context);
  const result = await use();
  context.dispose();
  return result;
}

/** Its transport is its quickest way to plan: the callbacks that would make the nodes are only stored. */
async function plan(count: number): Promise<number> {
  return withContext(await runningContext(), () => {
    const oscillator = new Oscillator().toDestination();
    const transport = getTransport();
    return timePlanning(count, 0, (when) => transport.schedule((time) => oscillator.start(time), when));
  });
}

export const trials: Trials = {
  planPlays: plan,
  planStarts: plan,

  render(count) {
    const context = new OfflineContext(2, RENDER_SECONDS, RATE);
    setContext(context);
    frequencies(count).forEach(addVoice);
    return timeRender(count, async () => (await context.render(false)).get()!);
  },

  mount: async (count) =>
    withContext(await suspendedContext(), () =>
      time(() =>
        frequencies(count)
          .map(addVoice)
          .forEach((remove) => remove()),
      ),
    ),

  update: async (count) =>
    withContext(await runningContext(), () => {
      const gains = Array.from({length: count}, () => new Gain().toDestination());
      return timeUpdates((value) => gains.forEach(({gain}) => (gain.value = value)));
    }),

  idle: async (count) =>
    withContext(await runningContext(), () => {
      frequencies(count).forEach(addVoice);
      return idleCallbacks();
    }),

  ...playTrials(async (_voices, use) =>
    withContext(await runningContext(), async () => {
      const buffer = await ToneAudioBuffer.fromUrl(SOUND_URL);
      return use(() => new ToneBufferSource(buffer).toDestination().start());
    }),
  ),
};
