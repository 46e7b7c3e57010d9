import fc from 'fast-check';
import {bufferOf, expectSamples, largestStep, RATE, until} from '../../testing/template.fixture';
import {frames, RAMP, RESAMPLED, renderSound, renderVoice, rise, ruler, steady} from '../player.fixture';

describe('a voice', () => {
  it('has its file’s level and attack on both channels', async () => {
    const audio = await renderVoice(steady(1000), {}, {}, {channels: 2});
    expectSamples(audio, (_, frame) => +(frame < 1000), 0);
  });

  it('plays `duration` from `offset` at `when`, on the nearest samples', async () => {
    const audio = await renderVoice(ruler(), {when: frames(1001.3), offset: frames(2000.2), duration: frames(700)});
    expectSamples(audio, (_, frame) => (frame >= 1001 && frame < 1701 ? frames(frame + 999) : 0), 1e-7);
  });

  it('multiplies its volume and rate with the sound’s', async () => {
    const audio = await renderVoice(ruler(48000), {volume: 0.5, rate: 4}, {}, {inputs: 'volume="0.5" rate="0.5"'});
    expectSamples(audio, (time) => time / 2, RESAMPLED);
  });

  it('ramps a stop over 5 ms, now or at a time', async () => {
    expectSamples(await renderVoice(steady(), {}, {1280: (voice) => voice.stop()}), (_, n) => 1 - rise(n, 1280));
    expectSamples(await renderVoice(steady(), {}, {0: (voice) => voice.stop(0.05)}), (_, n) => 1 - rise(n, 2400));
  });

  it('lets an earlier stop replace a later one', async () => {
    const audio = await renderVoice(steady(), {}, {0: (voice) => voice.stop(0.08), 1280: (voice) => voice.stop()});
    expectSamples(audio, (_, frame) => 1 - rise(frame, 1280));
  });

  it('keeps an earlier stop through a later one, and through a longer fade-out', async () => {
    const stopped = (frame) => 1 - rise(frame, 2400);
    expectSamples(await renderVoice(steady(), {}, {0: (v) => [v.stop(0.05), v.stop(0.08)]}), (_, n) => stopped(n));
    const faded = await renderVoice(steady(), {}, {0: (voice) => [voice.stop(0.05), voice.fadeOut(0.1)]});
    expectSamples(faded, (time, frame) => stopped(frame) * (1 - time * 10), 1e-4);
  });

  it('goes on fading out through a change of rate, a seek and a pause', async () => {
    const steps = {
      0: (voice) => voice.fadeOut(0.1),
      640: (voice) => (voice.rate = 1.5),
      1280: (voice) => voice.seek(0.1),
      2560: (voice) => voice.pause(),
      3200: (voice) => voice.resume(),
    };
    const audio = await renderVoice(steady(RATE), {}, steps);
    expectSamples(audio, (time, frame) => (1 - time * 10) * (1 - rise(frame, 2560) + rise(frame, 3200)), 0.005);
  });

  it('starts into a fade-out that is under way', async () => {
    const audio = await renderVoice(steady(), {when: 0.05}, {0: (voice) => voice.fadeOut(0.1)});
    expectSamples(audio, (time, frame) => (frame < 2400 ? 0 : 1 - time * 10), 1e-4);
  });

  it('can resume until the time of a stop that came while it was paused', async () => {
    const audio = await renderVoice(steady(), {}, {640: (v) => [v.pause(), v.stop(0.05)], 1280: (v) => v.resume()});
    expectSamples(audio, (_, frame) => 1 - rise(frame, 640) + rise(frame, 1280) - rise(frame, 2400));
    let voice;
    await renderVoice(steady(), {}, {640: (v) => [(voice = v).pause(), v.stop(0.05)]});
    await voice.finished;
  });

  it('is never heard when stopped before its start', async () => {
    expect((await renderVoice(steady(), {when: 0.05}, {1280: (voice) => voice.stop()})).peak()).toBe(0);
    expect((await renderVoice(steady(), {when: 0.05}, {0: (voice) => voice.stop(0.05)})).peak()).toBe(0);
  });

  it('resumes where it paused, with a ramp each way', async () => {
    const audio = await renderVoice(ruler(), {}, {1280: (voice) => voice.pause(), 2560: (voice) => voice.resume()});
    expectSamples(audio, (time, frame) => time * (1 - rise(frame, 1280)) + frames(frame - 1280) * rise(frame, 2560));
  });

  it('crosses over to the place of a seek', async () => {
    const audio = await renderVoice(ruler(), {}, {1280: (voice) => voice.seek(0.1)});
    expectSamples(audio, (time, n) => time * (1 - rise(n, 1280)) + (0.1 + frames(n - 1280)) * rise(n, 1280));
  });

  it('has the right position straight after a seek, a change of rate and a pause', async () => {
    const seen = [];
    const after = (action) => (voice) => {
      voice.position();
      action(voice);
      seen.push(Math.round(voice.position() * RATE));
    };
    const steps = {
      128: after(() => undefined),
      256: after((voice) => voice.seek(frames(1000))),
      512: after((voice) => (voice.rate = 2)),
      768: after((voice) => voice.pause()),
      1024: after((voice) => voice.resume()),
      2048: after(() => undefined),
    };
    const audio = await renderVoice(ruler(48000), {}, steps, {clip: {start: 0.5}});
    expect(seen).toEqual([128, 1000, 1256, 1768, 1768, 3816]);
    expect(audio.samples[2048]).toBeCloseTo(0.5 + frames(3816), 3);
  });

  it('keeps volume, mute and fade independent', async () => {
    const audio = await renderVoice(
      steady(),
      {},
      {
        0: (voice) => voice.fade(0, 0.1),
        1280: (voice) => (voice.volume = 0.5),
        2560: (voice) => (voice.muted = true),
        3840: (voice) => (voice.muted = false),
      },
    );
    const volume = (frame) => (1 - rise(frame, 1280) / 2) * (1 - rise(frame, 2560) + rise(frame, 3840));
    expectSamples(audio, (time, frame) => (1 - time * 10) * volume(frame), 1e-4);
  });

  it('fades exponentially, and takes over from a fade in progress', async () => {
    const audio = await renderVoice(steady(), {fadeIn: frames(2560)}, {1280: (v) => v.fade(0.05, 0.05, 'exponential')});
    expectSamples(audio, (_, frame) => (frame < 1280 ? frame / 2560 : 0.5 * 0.1 ** rise(frame, 1280, 2400)), 1e-4);
  });

  it('takes over from a fade after the garbage has been collected', async () => {
    const fade = (voice) => {
      for (let round = 0; round < 40; round++) new Array(500_000).fill(round);
      voice.fade(0, frames(1000));
    };
    const audio = await renderVoice(steady(), {fadeIn: frames(2560)}, {1280: fade});
    expectSamples(audio, (_, frame) => (frame < 1280 ? frame / 2560 : 0.5 - rise(frame, 1280, 1000) / 2), 1e-4);
  });

  it('fades out and then stops', async () => {
    let voice;
    const audio = await renderVoice(steady(), {loop: true}, {1280: (v) => (voice = v).fadeOut(0.05)});
    expectSamples(audio, (_, frame) => 1 - rise(frame, 1280, 2400));
    await voice.finished;
    expect(voice.state()).toBe('stopped');
  });

  it('fades the end of its clip, also after a change of rate', async () => {
    expectSamples(await renderVoice(steady(4000), {fadeOut: frames(1000)}), (_, n) => 1 - rise(n, 3000, 1000));
    const faster = await renderVoice(steady(4000), {fadeOut: frames(1000)}, {1280: (voice) => (voice.rate = 2)});
    expectSamples(faster, (_, frame) => 1 - rise(frame, 2140, 500), 0.002);
  });

  it('pans without making a channel louder, and adds the sound’s pan', async () => {
    const levels = async (options, inputs) =>
      (await renderVoice(steady(), options, {}, {channels: 2, inputs})).channels.map((c) =>
        Math.abs(+c[100].toFixed(4)),
      );
    expect(await levels({pan: -1})).toEqual([1, 0]);
    expect(await levels({pan: 0.5})).toEqual([0.4142, 1]);
    expect(await levels({pan: 0.5}, 'pan="-0.5"')).toEqual([1, 1]);
    expect(await levels({pan: 1}, 'pan="1"')).toEqual([0, 1]);
  });

  it('starts to pan in mid-play without a click', async () => {
    const audio = await renderVoice(ruler(), {}, {1280: (voice) => (voice.pan = 1)}, {channels: 2});
    expectSamples(audio.slice(frames(1280 + RAMP)), (time, _, channel) => channel * (time + frames(1280 + RAMP)));
    expectSamples(audio.channel(1), (time) => time, 1e-6);
    expect(largestStep(audio)).toBeLessThan(2e-4);
  });

  it('loops a clip to the sample', async () => {
    const audio = await renderVoice(ruler(), {loop: true}, {}, {clip: {start: frames(1001), end: frames(1338)}});
    expectSamples(audio, (_, frame) => frames(1001 + (frame % 337)), 1e-7);
  });

  it('keeps a looping clip within its bounds through pause and resume', async () => {
    const steps = {1280: (voice) => voice.pause(), 2560: (voice) => voice.resume()};
    const audio = await renderVoice(ruler(), {loop: true}, steps, {clip: {start: frames(1000), end: frames(1500)}});
    const sample = (frame) => frames(1000 + (frame % 500));
    expectSamples(audio, (_, n) => sample(n) * (1 - rise(n, 1280)) + (n < 2560 ? 0 : sample(n - 1280) * rise(n, 2560)));
  });

  it('counts the rounds of a loop in its duration', async () => {
    const audio = await renderVoice(steady(500), {loop: true, rate: 2, duration: frames(2400)});
    expect(audio.slice(0, frames(1195)).level()).toBeCloseTo(1, 1);
    // Firefox's resampler rings for a few samples.
    expect(audio.slice(frames(1220)).peak()).toBe(0);
  });

  it('plays to the end of the round when its loop is turned off, and goes round when it is turned on', async () => {
    const off = await renderVoice(ruler(1000), {loop: true}, {1280: (voice) => (voice.loop = false)});
    expectSamples(off, (_, frame) => (frame < 2000 ? frames(frame % 1000) : 0), 1e-6);
    const on = await renderVoice(ruler(1000), {}, {256: (voice) => (voice.loop = true)});
    expectSamples(on, (_, frame) => frames(frame % 1000), 1e-6);
  });

  it('ends in the state ended, at the end of its clip', async () => {
    let voice;
    await renderVoice(steady(2400), {}, {0: (made) => (voice = made)});
    await voice.finished;
    expect([voice.state(), voice.position(), voice.duration()]).toEqual(['ended', 0.05, 0.05]);
  });

  it('stays stopped, whatever is asked of it', async () => {
    const revive = (voice) => [voice.pause(), voice.resume(), voice.seek(0), voice.fade(1, 0), (voice.loop = true)];
    const audio = await renderVoice(steady(), {}, {128: (voice) => voice.stop(), 1280: revive});
    expect(audio.slice(frames(128 + RAMP)).peak()).toBe(0);
  });

  it('reports a wrong value and plays on', async () => {
    const errors = [];
    const wrong = (voice) => [
      (voice.volume = NaN),
      (voice.rate = 0),
      voice.seek(NaN),
      voice.fade(1, -1),
      voice.stop(NaN),
    ];
    expectSamples(await renderVoice(steady(), {}, {128: wrong}, {errors}), () => 1);
    expect(errors).toEqual([
      'waSound: [volume] cannot be NaN. Use a finite number.',
      'waSound: [rate] cannot be 0. Use more than 0.',
      'waSound: [seek] cannot be NaN. Use a finite number.',
      'waSound: [fade] cannot be [1,-1,"linear"]. Use a duration of 0 or more.',
      'waSound: [when] cannot be NaN. Use a finite number.',
    ]);
  });

  it('is silent and stopped after a wrong option', async () => {
    const errors = [];
    let voice;
    const audio = await renderSound(steady(), {0: (sound) => (voice = sound.play({offset: -1}))}, {errors});
    expect([audio.peak(), voice.state()]).toEqual([0, 'stopped']);
    expect(errors).toEqual(['waSound: [offset] cannot be -1. Use 0 or more.']);
  });

  it('never clicks, whatever is done to it and when', async () => {
    const level = fc.double({min: 0, max: 1, noNaN: true});
    const action = fc.oneof(
      fc.constantFrom(['pause'], ['resume'], ['resume'], ['stop'], ['fadeOut', 0.02]),
      fc.tuple(fc.constant('seek'), level),
      fc.tuple(fc.constant('fade'), level, fc.constantFrom(0.01, 0.04), fc.constantFrom('linear', 'exponential')),
      fc.tuple(fc.constantFrom('volume', 'pan'), level),
      fc.tuple(fc.constantFrom('muted', 'loop'), fc.boolean()),
      fc.tuple(fc.constant('rate'), fc.constantFrom(0.5, 1, 2)),
    );
    const source = bufferOf(RATE * 2, (frame) => Math.cos(frame / 500));
    const script = fc.array(fc.tuple(fc.integer({min: 1, max: 12}), action), {maxLength: 10});
    await fc.assert(
      fc.asyncProperty(script, async (actions) => {
        const perform = (block) => (voice) => {
          for (const [, [name, ...args]] of actions.filter(([at]) => at === block)) {
            if (typeof voice[name] === 'function') voice[name](...args);
            else voice[name] = args[0];
          }
        };
        const steps = Object.fromEntries(actions.map(([block]) => [block * 128, perform(block)]));
        const audio = await renderVoice(source, {}, steps);
        expect(largestStep(audio)).toBeLessThan(0.025);
      }),
      {seed: 3, numRuns: 60},
    );
  });

  it('leaves nothing behind after 10,000 plays', async () => {
    let sound;
    const many = (made) => {
      sound = made;
      for (let index = 0; index < 10_000; index++) made.play();
    };
    const audio = await renderSound(steady(100, 1 / 64), {0: many}, {seconds: frames(256)});
    expect(audio.samples[0]).toBe(32 / 64);
    await until(() => !sound.playing());
    expect(sound.ɵvoices.members.size).toBe(0);
  });
});
