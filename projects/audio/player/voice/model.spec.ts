import fc from 'fast-check';
import {bufferOf, expectSamples} from '../../testing/template.fixture';
import {frames, renderPlayer} from '../player.fixture';
import {ModelSound} from './model.fixture';

/** Requests come on ticks. What they plan lies between ticks, so that no two things tie. */
const TICK = 21 * 128;
/** Longer than the scheduler looks ahead, and than the time between the pauses of a render. */
const TICKS = 90;
/** Clips start, end and are sought at the feet of these humps, where no resampler rings. */
const HUMP = 512;
const [SOUND, SONG] = [120 * HUMP, 300 * HUMP];
const wave = (place) => Math.sin((Math.PI * place) / HUMP) ** 2 * (0.2 + place / SONG);

const TEMPLATE = `
  <i #bus="Bus" waBus>
    <i #inner="Sound" [waSound]="source" [maxVoices]="maxVoices" [retrigger]="retrigger"></i>
    <i #song="Sequence" [waSequence]="items" [rate]="rate"></i>
  </i>
  <i #outer="Sound" [waSound]="source" maxVoices="2"></i>`;

const ticks = (most) => fc.integer({min: 1, max: most});
const rate = fc.constantFrom(0.5, 1, 2);
const place = fc.integer({min: 0, max: 110}).map((humps) => humps * HUMP);
const later = fc.oneof(fc.constant(0), ticks(6), ticks(50));
const voice = fc.nat(20);
const target = fc.oneof(voice, fc.constantFrom('bus', 'inner', 'outer', 'song'));
const request = (weight, ...parts) => ({weight, arbitrary: fc.tuple(fc.constant(parts[0]), ...parts.slice(1))});
const REQUEST = fc.oneof(
  request(10, 'play', fc.constantFrom('inner', 'inner', 'outer'), later, rate, fc.boolean()),
  request(3, 'playSong', later),
  request(4, 'pause', target),
  request(5, 'resume', target),
  request(3, 'stop', target, later),
  request(2, 'fade', target, fc.constantFrom(0, 0.5, 1), ticks(10)),
  request(1, 'fadeOut', target, ticks(30)),
  request(3, 'seek', fc.oneof(voice, fc.constant('song')), place),
  request(3, 'rate', fc.oneof(voice, fc.constant('song')), rate),
  request(1, 'maxVoices', ticks(3)),
);

/** Does each request to the model, and gives the same as a step for the render. */
class Show {
  song = new ModelSound({wave, length: SONG});
  outer = new ModelSound({wave, length: SOUND, maxVoices: 2});
  songRate = 1;
  songPlace = 0;
  /** Pairs of a model's voice and a real one. */
  voices = [];

  constructor(limits) {
    this.inner = new ModelSound({wave, length: SOUND, ...limits});
    this.sounds = [this.inner, this.outer, this.song];
  }

  step(index, frame, [name, ...args]) {
    for (const sound of this.sounds) sound.advance(frame);
    if (this.songVoice?.isOver(frame)) [this.songVoice, this.songPlace] = [undefined, 0];
    this.frame = frame;
    this.between = 300 + 8 * index;
    return {time: frames(frame), ...this[name](...args)};
  }

  /** Does something to the voices that a target stands for, in the model and in the render. */
  tell(target, toModel, toReal) {
    const pair = this.voices[target % this.voices.length];
    const sounds = target === 'bus' ? [this.inner, this.song] : this[target] ? [this[target]] : [];
    const voices = pair ? [pair.model] : sounds.flatMap((sound) => sound.voices);
    for (const voice of voices) if (!voice.isOver(this.frame)) toModel(voice, this.frame);
    return {run: (host) => void ((pair || sounds.length) && toReal(pair?.real ?? host.ref(target)))};
  }

  when(wait) {
    return this.frame + (wait && wait * TICK + this.between);
  }

  play(name, wait, rate, loop) {
    const when = this.when(wait);
    const pair = {model: this[name].play(this.frame, {when, rate, loop})};
    this.voices.push(pair);
    return {run: (host) => void (pair.real = host.ref(name).play({when: frames(when), rate, loop}))};
  }

  playSong(wait) {
    const {songVoice, frame} = this;
    const when = this.when(wait);
    // A play during a fade-out has a test of its own.
    if (songVoice?.endsFrom <= frame) return {};
    if (songVoice) songVoice.resume(frame);
    else this.songVoice = this.song.play(frame, {when, place: this.songPlace, rate: this.songRate});
    return {run: (host) => host.ref('song').play({when: frames(when)})};
  }

  pause(target) {
    return this.tell(
      target,
      (model, frame) => model.pause(frame),
      (real) => real.pause(),
    );
  }

  resume(target) {
    return this.tell(
      target,
      (model, frame) => model.resume(frame),
      (real) => real.resume(),
    );
  }

  stop(target, wait) {
    const length = wait && wait * TICK + 1400;
    const when = wait ? frames(this.frame + length) : undefined;
    if (target === 'song') this.songPlace = 0;
    return this.tell(
      target,
      (model, frame) => model.stop(frame, length),
      (real) => real.stop(when),
    );
  }

  fade(target, to, length) {
    return this.tell(
      target,
      (model, frame) => model.fade(frame, to, length * TICK),
      (real) => real.fade(to, frames(length * TICK)),
    );
  }

  fadeOut(target, count) {
    const length = count * TICK + 2000;
    return this.tell(
      target,
      (model, frame) => model.fadeOut(frame, length),
      (real) => real.fadeOut(frames(length)),
    );
  }

  seek(target, place) {
    if (target === 'song') this.songPlace = place;
    return this.tell(
      target,
      (model, frame) => model.seek(frame, place),
      (real) => real.seek(frames(place)),
    );
  }

  rate(target, rate) {
    const step = this.tell(
      target,
      (model, frame) => model.setRate(frame, rate),
      (real) => (real.rate = rate),
    );
    return target === 'song' ? {set: {rate: (this.songRate = rate)}} : step;
  }

  maxVoices(maxVoices) {
    this.inner.maxVoices = maxVoices;
    return {set: {maxVoices}};
  }

  samples(length) {
    const samples = new Float64Array(length);
    for (const sound of this.sounds) {
      sound.advance(length);
      for (const voice of sound.voices) voice.addTo(samples);
    }
    return samples;
  }
}

describe('sounds, buses and sequences', () => {
  const limits = fc.record({
    maxVoices: ticks(3),
    retrigger: fc.constantFrom('overlap', 'overlap', 'restart', 'stop', 'ignore'),
  });
  const script = fc.array(fc.tuple(ticks(3), REQUEST), {minLength: 4, maxLength: 28, size: 'max'});

  for (const seed of [1, 2, 3]) {
    it(`sound as the arithmetic says, whatever is requested and when (seed ${seed})`, async () => {
      const source = bufferOf(SOUND, wave);
      const cuts = [0, 7, 100, 101, 230, 300].map((humps) => humps * HUMP);
      const items = cuts.slice(1).map((end, n) => bufferOf(end - cuts[n], (frame) => wave(cuts[n] + frame)));
      await fc.assert(
        fc.asyncProperty(limits, script, async (settings, requests) => {
          const show = new Show(settings);
          let frame = -TICK;
          const at = requests.map(([gap, one], index) => show.step(index, (frame += gap * TICK), one));
          const state = {source, items, rate: 1, ...settings};
          const audio = await renderPlayer(TEMPLATE, {state, at, seconds: frames(TICKS * TICK)});
          const expected = show.samples(TICKS * TICK);
          // Firefox's resampler is up to 0.2 % too loud. On the flank of a hump, a slip of one sample is 1 % or more.
          const isNear = (n) => Math.abs(audio.samples[n] - expected[n]) <= expected[n] * 0.0025;
          expectSamples(audio, (_, n) => (isNear(n) ? audio.samples[n] : expected[n]), 3e-4);
        }),
        {seed, numRuns: 15},
      );
    });
  }
});
