// The processor of the Learn page's worklet: it rounds samples to a few bits.
class Crusher extends AudioWorkletProcessor {
  static parameterDescriptors = [
    {name: 'bits', defaultValue: 8, minValue: 1, automationRate: 'k-rate'},
  ];

  process([input], [output], {bits}) {
    const steps = 2 ** (bits[0] - 1);
    output.forEach((samples, channel) => {
      for (let index = 0; index < samples.length; index++) {
        const sample = input[channel]?.[index] ?? 0;
        samples[index] = Math.round(sample * steps) / steps;
      }
    });
    return true;
  }
}

registerProcessor('crusher', Crusher);
