import {Subject} from 'rxjs';
import {useLiveContext} from '../../testing/live.fixture';
import {largestStep, mount, RATE, sleep, until} from '../../testing/template.fixture';
import {cut, fitSine, imports, sine, steady} from '../pcm.fixture';

describe('waPcmPlayer, live', () => {
  const live = useLiveContext();
  async function mountSpeech(attributes = '') {
    const {host} = mount(`<i #speech="PcmPlayer" waPcmPlayer ${attributes}></i>`, {imports, providers: live.providers});
    // Compiling the template takes long, and Firefox's clock stands still until that task has ended.
    await live.record(0.05);
    return host.ref('speech');
  }
  const sounding = ({samples}) =>
    samples.subarray(
      samples.findIndex((sample) => sample),
      samples.findLastIndex((sample) => sample) + 1,
    );

  it('plays chunks that come unevenly as one pure tone', async () => {
    const speech = await mountSpeech('lead="0.4"');
    const {context} = live;
    async function* network() {
      const start = context.currentTime;
      for (const [index, chunk] of cut(sine(997, 24000, 36000), 480).entries()) {
        await until(() => context.currentTime >= start + index * 0.02 + (index % 7 === 3 ? 0.06 : 0));
        yield chunk;
      }
    }
    const from = live.mark();
    const voice = speech.play(network());
    await voice.finished;
    await live.record(0.1);
    const samples = sounding(live.heard(from));
    expect([voice.state(), voice.position()]).toEqual(['ended', 1.5]);
    expect(Math.abs(samples.length - 1.5 * RATE)).toBeLessThan(2);
    expect(fitSine(samples.subarray(200, -200), 997, RATE).purity).toBeGreaterThan(75);
  });

  it('shows that it has run dry, and plays last words that are shorter than its lead', async () => {
    const speech = await mountSpeech('sampleRate="48000"');
    const chunks = new Subject();
    const from = live.mark();
    const voice = speech.play(chunks);
    chunks.next(steady(9600));
    await until(() => voice.state() === 'playing' && !speech.buffering());
    await until(() => speech.buffering());
    expect(speech.position()).toBeCloseTo(0.195, 4);
    chunks.next(steady(2400));
    await until(() => speech.position() > 0.24 && speech.buffering());
    chunks.complete();
    await voice.finished;
    await live.record(0.1);
    const samples = sounding(live.heard(from));
    expect([voice.state(), voice.position()]).toEqual(['ended', 0.25]);
    expect(largestStep({samples})).toBeLessThan(0.003);
    expect(samples.reduce((sum, sample) => sum + sample) / 0.5).toBeCloseTo(12000 - 120, -1);
  });

  it('plays a first word that is shorter than its lead, though its source stays open', async () => {
    const chunks = new Subject();
    (await mountSpeech('lead="0.3" sampleRate="48000"')).play(chunks);
    const from = live.mark();
    chunks.next(steady(4800));
    await live.record(0.1);
    await until(() => sounding(live.heard(from)).length > 4700);
  });

  it('plays anew at a play() during a fade-out', async () => {
    const {host} = mount('<i #speech="PcmPlayer" [waPcmPlayer]="chunks"></i>', {
      imports,
      state: {chunks: [steady(240000)]},
      providers: live.providers,
    });
    const speech = host.ref('speech');
    const first = speech.play();
    await live.hears((audio) => audio.peak() > 0.4);
    speech.fadeOut(0.2);
    const second = speech.play();
    await until(() => first.state() === 'stopped' && second.position() > 0.1);
  });

  it('reads a stream only a little ahead, and cancels it at a stop', async () => {
    let [seconds, isCancelled] = [0, false];
    const stream = new ReadableStream(
      {
        pull: (controller) => ((seconds += 0.1), controller.enqueue(steady(2400))),
        cancel: () => (isCancelled = true),
      },
      {highWaterMark: 0},
    );
    const voice = (await mountSpeech()).play(stream);
    await until(() => voice.position() > 1);
    voice.stop();
    await sleep();
    expect(seconds - voice.position()).toBeLessThan(2.3);
    expect(seconds).toBeGreaterThan(2.5);
    expect(isCancelled).toBe(true);
    await live.hears((audio) => audio.peak() === 0);
  });

  it('follows one play with the next, with no gap', async () => {
    const speech = await mountSpeech('sampleRate="48000"');
    const from = live.mark();
    const voices = [0.25, 0.5].map((level) => speech.play(steady(30001, level)));
    await until(() => voices[0].state() === 'playing');
    expect(voices[1].state()).toBe('pending');
    await voices[1].finished;
    await live.record(0.1);
    const samples = sounding(live.heard(from));
    expect(samples.length).toBe(60002);
    expect(samples.findIndex((sample, frame) => Math.abs(sample - (frame < 30001 ? 0.25 : 0.5)) > 1e-4)).toBe(-1);
  });

  it('loses nothing when the page stalls for longer than it has planned', async () => {
    const from = live.mark();
    const voice = (await mountSpeech('sampleRate="48000"')).play(steady(96000));
    await until(() => voice.position() > 0.05);
    for (const end = performance.now() + 1600; performance.now() < end;);
    await voice.finished;
    await live.record(0.1);
    const samples = sounding(live.heard(from));
    expect(largestStep({samples})).toBeLessThan(0.003);
    expect(samples.reduce((sum, sample) => sum + sample) / 0.5).toBeCloseTo(96000, -1);
  });
});
