// Real sprites from other projects. They are there only when AUDIO_SAMPLES names their folder.
import {itUnless, NO_SAMPLES} from '../../testing/engine.fixture';
import {expectSamples, RATE} from '../../testing/template.fixture';
import {renderSound} from '../player.fixture';

/** Each clip's start and end in seconds, worked out from the definition without the parser. */
const howler = ({sprite}) =>
  Object.entries(sprite).map(([name, [at, length]]) => [name, at / 1000, (at + length) / 1000]);
const SPRITES = [
  ['howler1-urls/sprite.json', ['audio/sprite.ac3', 'audio/sprite.ogg'], howler],
  ['howler1-loop/mygameaudio.json', ['mygameaudio.ogg', 'mygameaudio.mp3'], howler],
  ['howler-example/sprite.extracted.json', ['sound2.webm'], howler],
  ['musquito/sprite.json', ['sprite.mp3'], (map) => Object.entries(map).map(([name, pair]) => [name, ...pair])],
  [
    'pixi/sprite.extracted.json',
    ['sprite.mp3'],
    ({sprites}) => Object.entries(sprites).map(([name, {start, end}]) => [name, start, end]),
  ],
  [
    'createjs/sprite.extracted.json',
    ['Game-AudioSprite.ogg'],
    ([{data}]) => data.audioSprite.map(({id, startTime: at, duration}) => [id, at / 1000, (at + duration) / 1000]),
  ],
];

describe('a real sprite', () => {
  for (const [path, files, clipsOf] of SPRITES) {
    itUnless(NO_SAMPLES, `plays the right stretch for each clip of ${path}`, async () => {
      const base = new URL(`/samples/sprites/${path}`, location.href);
      const sources = files.map((file) => new URL(file, base));
      const sprite = await (await fetch(base)).json();
      const bytes = await (await fetch(sources.at(-1))).arrayBuffer();
      const whole = (await new OfflineAudioContext(1, 1, RATE).decodeAudioData(bytes)).getChannelData(0);

      // One after another, with a gap in which anything that overruns would show.
      const expected = [];
      const plays = clipsOf(sprite).map(([name, start, end]) => {
        const when = expected.length / RATE;
        for (const sample of whole.subarray(Math.round(start * RATE), Math.round(end * RATE))) expected.push(sample);
        expected.push(...Array(480).fill(0));
        return [name, {when, loop: false}];
      });
      const audio = await renderSound(
        sources,
        {0: (sound) => plays.forEach((play) => sound.play(...play))},
        {inputs: '[sprite]="sprite"', state: {sprite}, seconds: expected.length / RATE, channels: 2},
      );
      expect(audio.peak()).toBeGreaterThan(0.05);
      expectSamples(audio.channel(0), (_, frame) => expected[frame], 1e-4);
    });
  }
});
