import fc from 'fast-check';
import {block, largestStep, serving} from '../../testing/template.fixture';
import {FLAT, FULL, oneZone} from '../sf2/sf2.fixture';
import {control, note} from './midi-file.fixture';
import {BANK, levels, playSong, songOf} from './play-song.fixture';

describe('a song that is changed while it plays', () => {
  /** A note on each of two channels at every moment. Their levels tell the place and the channel. */
  const STEP = 0.2;
  const VELOCITIES = [127, 100, 80];
  const LENGTH = STEP * VELOCITIES.length;
  const STAIRS = songOf(
    control(0, 7, 127, 2),
    note(0, 1000 * LENGTH, 60, {channel: 2, velocity: 40}),
    ...VELOCITIES.map((velocity, step) => note(1000 * STEP * step, 1000 * STEP, 60, {velocity})),
  );
  const attributes = '[rate]="rate" [loop]="loop" [transpose]="transpose" [mutedChannels]="muted"';
  const INPUTS = {rate: 1, loop: false, transpose: 0, muted: []};

  it('is where arithmetic has it, after any order of calls and inputs', async () => {
    const change = fc.oneof(
      fc.record({call: fc.constantFrom('play', 'play', 'pause', 'stop', 'bus.pause', 'bus.resume', 'bus.stop')}),
      fc.record({seek: fc.constantFrom(0, 0.13, 0.31, 0.52)}),
      fc.record({set: fc.record({rate: fc.constantFrom(0.5, 1, 2)})}),
      fc.record({set: fc.record({loop: fc.boolean()})}),
      fc.record({set: fc.record({transpose: fc.constantFrom(-3, 0, 4)})}),
      fc.record({set: fc.record({muted: fc.constantFrom([], [1], [2])})}),
      fc.record({set: fc.record({bank: fc.constantFrom(BANK, oneZone(FLAT))})}),
    );
    const gap = block(30);
    const property = fc.asyncProperty(fc.array(change, {minLength: 8, maxLength: 8}), async (later) => {
      const changes = [{call: 'play'}, ...later];
      // The model. It gives no level close to the edge of a note.
      let [inputs, phase, position] = [INPUTS, 'stopped', 0];
      const wanted = [];
      for (const {call, seek, set} of changes) {
        inputs = {...inputs, ...set};
        position = seek ?? position;
        if (call === 'play' || (call === 'bus.resume' && phase === 'paused')) phase = 'playing';
        if (call?.endsWith('pause') && phase === 'playing') phase = 'paused';
        if (call === 'stop' || (call === 'bus.stop' && phase !== 'stopped')) [phase, position] = ['stopped', 0];
        const heardAt = (position + 0.5 * gap * inputs.rate) % (inputs.loop ? LENGTH : Infinity);
        const parts = [VELOCITIES[Math.floor(heardAt / STEP)], 40].filter((_, index) => inputs.muted[0] !== index + 1);
        const level = parts.reduce((sum, velocity) => sum + (velocity / 127) ** 2, 0);
        const isNearEdge = (heardAt + 0.005) % STEP < 0.03 * inputs.rate + 0.005;
        wanted.push(phase !== 'playing' ? 0 : isNearEdge ? undefined : heardAt < LENGTH ? level : 0);
        if (phase === 'playing') position = (position + gap * inputs.rate) % (inputs.loop ? LENGTH : Infinity);
        // When the page hears of the end is not known in a render.
        if (position > LENGTH - 0.001) break;
      }
      const at = changes.slice(0, wanted.length).map(({call, seek, set}, index) => ({
        time: index * gap,
        set,
        run: (host) => {
          if (call) host.ref(call.startsWith('bus') ? 'bus' : 'song')[call.replace('bus.', '')]();
          if (seek !== undefined) host.ref('song').seek(seek);
        },
      }));
      const around = (own) => `<i #bus="Bus" waBus>${own}</i>`;
      const audio = await playSong(STAIRS, {attributes, state: INPUTS, at, around, seconds: wanted.length * gap});
      const wrong = wanted.flatMap((level, index) => {
        const heard = audio.at((index + 0.5) * gap) / FULL;
        return Math.abs(heard - level) > 0.01 ? `step ${index}: ${heard}, not ${level}` : [];
      });
      expect(wrong.join('; ')).toBe('');
    });
    await fc.assert(property, {seed: 16, numRuns: 15});
  });

  it('keeps the level of a held note through a new rate, transposition, loop and bank', async () => {
    const changes = [{rate: 1.5}, {transpose: 2}, {loop: true}, {bank: oneZone(FLAT)}, {rate: 1, transpose: 0}];
    const at = changes.map((set, index) => ({time: 0.05 * (index + 1), set}));
    const audio = await playSong(songOf(note(0, 5000, 60)), {
      attributes: `autoplay ${attributes}`,
      state: INPUTS,
      at,
      seconds: 0.3,
    });
    expect(levels(audio, 0.29)).toEqual([1]);
    expect(largestStep(audio.slice(0.01)) / FULL).toBeLessThan(0.01);
  });

  it('mutes a channel without a click, and brings it back at the volume that it has come to', async () => {
    const file = songOf(note(0, 5000, 60), control(80, 7, 90), control(200, 7, 64), control(300, 7, 127));
    const at = [[1], [], [1], [2]].map((muted, index) => ({time: 0.05 * (index + 1) - 0.001, set: {muted}}));
    const audio = await playSong(file, {attributes: `autoplay ${attributes}`, state: INPUTS, at, seconds: 0.35});
    expect(levels(audio, 0.04, 0.07, 0.09, 0.13, 0.18, 0.25, 0.33)).toEqual([1, 0, 0, 0.5, 0, 0.25, 1]);
    expect(largestStep(audio.slice(0.01)) / FULL).toBeLessThan(0.01);
  });

  it('plays on with its soundfont when the next one fails', async () => {
    const errors = [];
    const at = [{time: 0.05, set: {bank: 'gone.sf2'}}];
    const options = {attributes: 'autoplay', at, errors, providers: [serving({})]};
    expect(levels(await playSong(songOf(note(0, 100, 60), note(200, 100, 60)), options), 0.08, 0.25)).toEqual([1, 1]);
    expect(errors).toEqual(['waMidiFile: Cannot load gone.sf2: the server answered 404.']);
  });
});
