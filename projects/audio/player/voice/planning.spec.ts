import {expectSamples, offline, RATE, until} from '../../testing/template.fixture';
import {frames, mountPlayer, renderPlayer, renderSound, rise, steady} from '../player.fixture';

const during = (frame, start, length) => +(frame >= start && frame < start + length);

// The second lies beyond the scheduler's look-ahead, and beyond the first pause of a render.
for (const ahead of [0, 2.5 * RATE]) {
  describe(`plays that are planned ${ahead ? 'far' : 'just'} ahead`, () => {
    const at = (frame) => ({when: frames(ahead + frame)});
    const seconds = frames(ahead + 9600);
    const one = {inputs: 'maxVoices="1"', seconds};
    const loop = {loop: true};

    it('keep their spacing, shifted by a pause', async () => {
      const starts = Array.from({length: 8}, (_, index) => 1000 + index * 400);
      const steps = {
        0: (sound) => starts.forEach((start) => sound.play(at(start))),
        128: (sound) => sound.pause(),
        5120: (sound) => sound.resume(),
      };
      const audio = await renderSound(steady(300, 0.2), steps, {seconds});
      expectSamples(audio, (_, n) => 0.2 * starts.filter((start) => during(n, ahead + start + 4992, 300)).length, 1e-7);
    });

    it('take their fade-in with them through a pause', async () => {
      const steps = {0: (sound) => sound.play({...at(1000), fadeIn: frames(2000)}).pause(), 2560: (s) => s.resume()};
      expectSamples(await renderSound(steady(), steps, {seconds}), (_, n) => rise(n, ahead + 3560, 2000));
    });

    for (const inputs of ['maxVoices="1"', 'retrigger="restart"', 'retrigger="stop"']) {
      it(`cut nothing once they are cancelled or paused, under ${inputs}`, async () => {
        let later;
        const plan = (sound) => [sound.play(loop), (later = sound.play(at(2400)))];
        for (const steps of [
          {0: (sound) => [plan(sound), later.stop()]},
          {0: plan, 1280: () => later.stop()},
          {0: plan, 1280: () => later.pause()},
        ]) {
          expectSamples(await renderSound(steady(), steps, {inputs, seconds}), () => 1);
        }
      });
    }

    it('keep to the limit in whatever order they were planned', async () => {
      const audio = await renderSound(steady(), {0: (s) => [s.play({...at(2400), volume: 0.5}), s.play(loop)]}, one);
      expectSamples(audio, (_, n) => 1 - rise(n, ahead + 2400) + 0.5 * +(n >= ahead + 2400));
    });

    it('give way to the last of those with one start', async () => {
      const four = (sound) => [0.1, 0.2, 0.4, 0.8].forEach((volume) => sound.play({...at(100), volume}));
      expectSamples(await renderSound(steady(), {0: four}, one), (_, n) => 0.8 * +(n >= ahead + 100));
    });

    it('take an item that is appended to a sequence later', async () => {
      const audio = await renderPlayer('<i #song="Sequence" [waSequence]="items" autoplay></i>', {
        seconds,
        state: {items: [steady(ahead + 4800, 0.5)]},
        at: [{time: 0, run: (host) => host.ref('song').append({source: steady(1000), at: at(1000).when})}],
      });
      expectSamples(audio, (_, n) => during(n, 0, ahead + 4800) / 2 + during(n, ahead + 1000, 1000));
    });

    it('are not ignored for a voice that has been stopped since', async () => {
      let first;
      const steps = {0: (sound) => [(first = sound.play(loop)), sound.play(at(2400))], 1280: () => first.stop()};
      const audio = await renderSound(steady(), steps, {inputs: 'retrigger="ignore"', seconds});
      expectSamples(audio, (_, n) => 1 - rise(n, 1280) + +(n >= ahead + 2400));
    });

    it('still stop a voice under retrigger="stop" when they are told to end after their time', async () => {
      let later;
      const steps = {0: (s) => [s.play(loop), (later = s.play(at(2400)))], 1280: () => later.stop(at(4800).when)};
      const audio = await renderSound(steady(), steps, {inputs: 'retrigger="stop"', seconds});
      expectSamples(audio, (_, n) => 1 - rise(n, ahead + 2400));
    });

    it('end in the right states', async () => {
      let voices;
      await renderSound(steady(1000), {0: (s) => (voices = [s.play(at(500)), s.play(at(0)), s.play(at(5000))])}, one);
      await Promise.all(voices.map((voice) => voice.finished));
      expect(voices.map((voice) => voice.state())).toEqual(['ended', 'stopped', 'ended']);
    });

    it('are heard in a render that starts in the same task', async () => {
      const {provider, heard} = offline({seconds});
      const template = '<i #sound="Sound" [waSound]="source" maxVoices="1"></i>';
      const sound = mountPlayer(template, {state: {source: steady()}, providers: [provider]}).host.ref('sound');
      sound.play(at(2400));
      sound.play(at(1200));
      expectSamples(await heard(), (_, n) => +(n >= ahead + 1200) - rise(n, ahead + 2400) + +(n >= ahead + 2400));
    });

    it('shift with a paused bus, for a sequence too', async () => {
      const template = '<i #bus="Bus" waBus><i #song="Sequence" [waSequence]="items"></i></i>';
      const audio = await renderPlayer(template, {
        seconds,
        state: {items: [steady(1000), steady(1000, 0.5)]},
        at: [
          {time: 0, run: (host) => [host.ref('song').play(at(1000)), host.ref('bus').pause()]},
          {time: frames(2560), run: (host) => host.ref('bus').resume()},
        ],
      });
      expectSamples(audio, (_, n) => during(n, ahead + 3560, 1000) + during(n, ahead + 4560, 1000) / 2, 0);
    });
  });
}

describe('a great many things ahead', () => {
  it('are 10,000 plays, of which a render hears its part', async () => {
    let sound;
    const plan = (made) => {
      sound = made;
      // Out of order: 7,919 is a prime.
      for (let index = 0; index < 10_000; index++) sound.play({when: ((index * 7919) % 10_000) / 20});
    };
    const audio = await renderSound(steady(100), {0: plan}, {inputs: 'maxVoices="1"', seconds: 5});
    expectSamples(audio, (_, frame) => +(frame % 2400 < 100), 0);
    sound.stop();
    await until(() => !sound.playing());
  });

  it('are a sequence of 200,000 items', async () => {
    const clips = [steady(2400, 0.25), steady(2400, 0.5)];
    const items = Array.from({length: 200_000}, (_, index) => clips[index % 2]);
    const audio = await renderPlayer('<i [waSequence]="items" autoplay></i>', {state: {items}, seconds: 5});
    expectSamples(audio, (_, frame) => (frame % 4800 < 2400 ? 0.25 : 0.5), 0);
  });
});
