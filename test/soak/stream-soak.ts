// The page's half of `run.ts`.
import {AUDIO_CONTEXT, AUDIO_DESTINATION} from 'ngx-audio-graph';
import {lineTo, mountStream, put, usePlayedElements} from '../../projects/audio/player/stream/stream.fixture';
import {moduleUrl} from '../../projects/audio/testing/live.fixture';
import {sleep, until} from '../../projects/audio/testing/template.fixture';

const FILE_RATE = 16_000;
/** The file's level rises over this many seconds and starts again, so that what is heard tells the position. */
const PERIOD = 20;
const levelAt = (time) => 0.1 + (0.8 * (time % PERIOD)) / PERIOD;

const COUNTER = `registerProcessor('counter', class extends AudioWorkletProcessor {
  heard = 0;
  level = 0;
  constructor() {
    super();
    this.port.onmessage = () => this.port.postMessage({heard: this.heard / sampleRate, level: this.level});
  }
  process([[samples = []]]) {
    for (const sample of samples) if (sample > 0.05) this.heard++;
    this.level = samples[0] ?? 0;
    return true;
  }
})`;

/** 16-bit WAV. */
function sawtooth(seconds) {
  const samples = new Int16Array(Math.ceil(seconds * FILE_RATE)).map((_, n) => 32768 * levelAt(n / FILE_RATE));
  const size = samples.byteLength;
  const words = (...values) => new Uint32Array(values);
  const format = words(16, 0x10001, FILE_RATE, 2 * FILE_RATE, 0x100002);
  return new Blob(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples]);
}

describe('a stream under random faults', () => {
  const played = usePlayedElements();

  it('ends at the right position, and leaves nothing behind', async function () {
    const seconds = soak.minutes * 60;
    this.timeout((seconds + 300) * 1000);
    let state = soak.seed;
    const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    const rest = (most) => sleep(random() * most * 1000);

    const context = new AudioContext();
    await Promise.all([context.audioWorklet.addModule(moduleUrl(COUNTER)), context.resume()]);
    const counter = new AudioWorkletNode(context, 'counter');
    counter.connect(context.destination);
    const listen = () =>
      new Promise((resolve) => ((counter.port.onmessage = ({data}) => resolve(data)), counter.port.postMessage(0)));
    const providers = [
      {provide: AUDIO_CONTEXT, useValue: context},
      {provide: AUDIO_DESTINATION, useValue: counter},
    ];

    // Hardly faster than it plays, so that a fault is felt.
    const file = await put(`/soak-${Math.random()}.wav`, sawtooth(seconds + 300));
    const line = lineTo({file, speed: 2.2 * FILE_RATE, burst: 18 * FILE_RATE});
    const {sound, errors, fixture} = mountStream({providers}, line.url, 'stream');
    const voice = sound.play();
    const outage = (fault, most) => async () => (await line.set(fault), await rest(most), line.set('up'));
    const faults = {
      stall: outage('stall', 30),
      down: outage('down', 20),
      cut: () => line.set('cut'),
      async pause() {
        played().forEach((element) => element.pause());
        await until(() => voice.state() === 'paused');
        await rest(4);
        voice.resume();
      },
    };
    const moves = async () => {
      const from = voice.position();
      await until(() => errors.length || (voice.position() > from + 0.5 && !voice.buffering()), 120);
      expect(errors).toEqual([]);
    };

    const counts = {};
    for (const end = Date.now() + seconds * 1000; Date.now() < end; await rest(5)) {
      await moves();
      const name = Object.keys(faults)[Math.floor(random() * 4)];
      counts[name] = (counts[name] ?? 0) + 1;
      await faults[name]();
    }
    await moves();
    await until(async () => Math.abs((await listen()).level - levelAt(voice.position())) < (0.8 * 0.3) / PERIOD);
    voice.stop();
    await line.closed();
    const {heard} = await listen();
    const position = voice.position();
    console.log(
      `${JSON.stringify(counts)}, ${await line.requests()} requests: heard ${heard.toFixed(2)} s, at ${position.toFixed(2)} s`,
    );
    // Each start hides a few milliseconds behind its ramp.
    expect(Math.abs(heard - position)).toBeLessThan(0.5 + 0.1 * Object.values(counts).reduce((a, b) => a + b));
    fixture.destroy();
    await until(() => played().every((element) => !element.hasAttribute('src')));
    expect([played().length, await line.open(), errors]).toEqual([1, 0, []]);
    await context.close();
  });
});
