import fc from 'fast-check';
import {damaged, unlessRefused} from '../damage.fixture';
import {Layer} from './layer';
import {PresetBank} from './preset-bank';
import {readSf2} from './read-sf2';
import {FLAT, oneZone, sf2Of, sine} from './sf2.fixture';

const open = (bytes) => new PresetBank(new Uint8Array(bytes), 'a.sf2');
const load = (bank, preset = bank.presets[0]) => bank.load(preset, {signal: new AbortController().signal});

describe('the reader of SF2 files', () => {
  it('reads back any zones that are written', () => {
    const zone = fc.record({
      fine: fc.integer({min: -99, max: 99}),
      pan: fc.integer({min: -500, max: 500}),
      sample: fc.nat(1),
    });
    const property = fc.property(fc.array(fc.array(zone), {minLength: 1}), (instruments) => {
      const file = readSf2(new Uint8Array(sf2Of({samples: [FLAT, sine(8)], instruments})), 'a.sf2');
      const read = file.instruments.map((zones) =>
        zones.map(({generators: {52: fine, 17: pan, 53: sample}}) => ({fine, pan, sample})),
      );
      expect(read).toEqual(instruments);
    });
    fc.assert(property, {seed: 16, numRuns: 50});
  });

  it('names what is wrong with a file', () => {
    const whole = Buffer.from(oneZone(FLAT));
    const changed = (mark, offset, value) => Uint8Array.from(whole).with(whole.indexOf(mark) + offset, value);
    expect(() => open(whole.subarray(0, 200))).toThrow('Cannot load a.sf2: it is cut short.');
    expect(() => open(changed('igen', 0, 0))).toThrow('its igen table is damaged');
    expect(() => open(changed('smpl', 0, 0))).toThrow('it has no samples');
    expect(() => open(changed('ibag', 8, 99))).toThrow('its zones are out of order');
    expect(() => open(sf2Of({samples: [], instruments: []}))).toThrow('it has no presets');
  });

  it('refuses what is past its limits', async () => {
    expect(() => open(oneZone(FLAT, {modulators: Array(65).fill([2, 'pan', 1])}))).toThrow(
      'a zone has over 64 modulators',
    );
    const presets = [{zones: Array(150).fill({instrument: 0})}];
    const wide = open(sf2Of({samples: [FLAT], instruments: [Array(150).fill({sample: 0})], presets}));
    await expect(load(wide)).rejects.toThrow('its preset "Preset 0" has over 20000 zones');

    const samples = [{...FLAT, frames: Array(20_000).fill(0)}, ...Array(20).fill(FLAT)];
    const overlapping = Buffer.from(sf2Of({samples, instruments: [samples.map((_, sample) => ({sample}))]}));
    samples.forEach((_, index) => overlapping.writeUInt32LE(0, overlapping.indexOf('shdr') + 28 + 46 * index));
    await expect(load(open(overlapping))).rejects.toThrow('over 8 times as large as the file');
  });

  it('decodes a sample once for all presets', async () => {
    const bank = open(sf2Of({samples: [FLAT], instruments: [[{sample: 0}], [{sample: 0}]]}));
    const [first, second] = await Promise.all(bank.presets.map((preset) => load(bank, preset)));
    const later = await load(bank);
    expect(new Set([first, second, later].map((patches) => patches(60, 99)[0].recording.buffer)).size).toBe(1);
  });

  it('gives playable layers or its own error for any damage', async () => {
    const zones = [
      {release: 0, modulators: [[0x502, 'cutoff', -900]]},
      {keys: [0, 70], loop: 3, envelopeToPitch: 50, sample: 0},
      {sustain: 90, start: 2, sample: 1},
    ];
    const files = [sf2Of({samples: [sine(4), sine(6)], instruments: [zones, zones]}), oneZone(sine(4))];
    const property = fc.asyncProperty(damaged(files), async (bytes) => {
      const patches = await unlessRefused(() => load(open(bytes)));
      return (patches?.(60, 100) ?? []).every((patch) => {
        const layer = new Layer(patch, {});
        layer.letGo(0.5);
        return [layer.duration, layer.speed, layer.placeAt(0.2), ...patch.values].every(Number.isFinite);
      });
    });
    await fc.assert(property, {seed: 16, numRuns: 600});
  });
});
