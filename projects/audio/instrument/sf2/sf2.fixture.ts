// Writes SoundFont 2 files from a plain description.

// prettier-ignore
const GENERATORS = {
  start: 0, end: 1, loopStart: 2, loopEnd: 3, modLfoToPitch: 5, vibrato: 6, envelopeToPitch: 7, cutoff: 8, resonance: 9,
  modLfoToCutoff: 10, envelopeToCutoff: 11, tremolo: 13, pan: 17, modLfoDelay: 21, modLfoRate: 22, vibratoDelay: 23,
  vibratoRate: 24, modAttack: 26, modHold: 27, modDecay: 28, modSustain: 29, modRelease: 30, delay: 33, attack: 34, hold: 35, decay: 36,
  sustain: 37, release: 38, holdByKey: 39, decayByKey: 40, instrument: 41, keys: 43, velocities: 44, fixedKey: 46,
  fixedVelocity: 47, attenuation: 48, coarse: 51, fine: 52, sample: 53, loop: 54, centsAKey: 56, exclusive: 57, root: 58,
};

export const timecents = (seconds) => Math.round(1200 * Math.log2(seconds));
export const centsOfHertz = (hertz) => Math.round(6900 + 1200 * Math.log2(hertz / 440));

const words = (...values) => values.flatMap((value) => [value & 0xff, (value >> 8) & 0xff]);
const longs = (...values) => values.flatMap((value) => words(value, value >> 16));
const text = (word, length = word.length) => Array.from({length}, (_, index) => word.charCodeAt(index) || 0);
const chunk = (name, body) => [text(name), longs(body.length), body].flat();
const list = (kind, ...chunks) => chunk('LIST', [text(kind), ...chunks].flat());

/** The constant 0.5, so that the output shows the envelope. It is at middle C. */
export const FLAT = {frames: Array(64).fill(0.5), rate: 48000, root: 60, loop: [16, 48]};

/** A sine of amplitude 0.5 and 440 Hz, with a loop of one period. */
export const sine = (period = 100, change = {}) => ({
  frames: Array.from({length: 3 * period}, (_, frame) => 0.5 * Math.sin((2 * Math.PI * frame) / period)),
  rate: 440 * period,
  root: 69,
  loop: [period, 2 * period],
  ...change,
});

/** The level at which a sample of 0.5 is heard. */
export const FULL = 0.125;

function tables(level, owners, headerOf) {
  const [headers, bags, modulators, generators] = [[], [], [], []];
  const addBag = () => bags.push(words(generators.length, modulators.length));
  for (const owner of owners) {
    headers.push(headerOf(owner, bags.length));
    for (const {modulators: own = [], sample, instrument, ...values} of owner.zones) {
      addBag();
      for (const [source, target, amount, scaler = 0] of own)
        modulators.push(words(source, GENERATORS[target], amount, scaler, 0));
      for (const [name, value] of Object.entries({...values, sample, instrument})) {
        if (value !== undefined)
          generators.push([...words(GENERATORS[name]), ...(value.length ? value : words(value))]);
      }
    }
  }
  headers.push(headerOf({name: 'End'}, bags.length));
  addBag();
  return [
    chunk(level === 'p' ? 'phdr' : 'inst', headers.flat()),
    chunk(`${level}bag`, bags.flat()),
    chunk(`${level}mod`, [...modulators.flat(), ...words(0, 0, 0, 0, 0)]),
    chunk(`${level}gen`, [...generators.flat(), ...words(0, 0)]),
  ];
}

/** A sample has `frames` or `ogg`. Each instrument is a list of zones, and by default has a preset of its number. */
export function sf2Of({
  samples,
  instruments,
  presets = instruments.map((_, program) => ({program, zones: [{instrument: program}]})),
}) {
  let pool = [];
  const headers = samples.map(
    ({frames, ogg, rate, root = 60, correction = 0, loop = [0, 0], type = ogg ? 17 : 1}, index) => {
      const unit = ogg ? 1 : 2;
      const start = pool.length / unit;
      pool = pool.concat(ogg ? [...ogg] : frames.flatMap((value) => words(Math.round(value * 0x8000))));
      const places = [start, pool.length / unit, ...loop.map((frame) => frame + (ogg ? 0 : start))];
      return [...text(`Sample ${index}`, 20), ...longs(...places, rate), root, correction & 0xff, ...words(0, type)];
    },
  );
  const presetHeader = ({program = 0, bank = 0, name = `Preset ${program}`}, bag) => [
    ...text(name, 20),
    ...words(program, bank, bag),
    ...longs(0, 0, 0),
  ];
  const body = [
    text('sfbk'),
    list('INFO', chunk('ifil', words(2, 4))),
    list('sdta', chunk('smpl', pool)),
    list(
      'pdta',
      ...tables('p', presets, presetHeader),
      ...tables(
        'i',
        instruments.map((zones) => ({zones})),
        (_, bag) => [...text('', 20), ...words(bag)],
      ),
      chunk('shdr', [...headers.flat(), ...text('', 46)]),
    ),
  ];
  return Uint8Array.from(chunk('RIFF', body.flat())).buffer;
}

/** A bank of one looped zone. */
export const oneZone = (sample, zone = {}) =>
  sf2Of({samples: [sample], instruments: [[{loop: 1, ...zone, sample: 0}]]});
