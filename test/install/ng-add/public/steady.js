registerProcessor(
  'steady',
  class extends AudioWorkletProcessor {
    process(_, [output]) {
      for (const channel of output) channel.fill(1);
      return true;
    }
  },
);
