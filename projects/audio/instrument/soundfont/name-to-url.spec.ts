import {INSTRUMENT_NAMES, nameToUrl} from '../public-api';

describe('nameToUrl', () => {
  it('builds the usual URL', () => {
    expect(nameToUrl('marimba')).toBe('https://gleitz.github.io/midi-js-soundfonts/MusyngKite/marimba-mp3.js');
    expect(nameToUrl('marimba', null, 'ogg')).toMatch(/MusyngKite\/marimba-ogg\.js$/);
    expect(nameToUrl('percussion', 'FluidR3_GM')).toMatch(/FluidR3_GM\/percussion-mp3\.js$/);
  });

  it('lists the instruments by program', () => {
    expect([new Set(INSTRUMENT_NAMES).size, INSTRUMENT_NAMES[40], INSTRUMENT_NAMES[127]]).toEqual([
      128,
      'violin',
      'gunshot',
    ]);
  });

  it('suggests what was meant', () => {
    const meant = {
      acustic_grand_paino: 'acoustic_grand_piano',
      'Acoustic Grand Piano': 'acoustic_grand_piano',
      piano: 'acoustic_grand_piano',
      honky_tonk_piano: 'honkytonk_piano',
      violon: 'violin',
      marmba: 'marimba',
      harp: 'harpsichord',
    };
    for (const [typed, name] of Object.entries(meant)) {
      expect(() => nameToUrl(typed)).toThrow(`There is no instrument "${typed}". Did you mean ${name}, `);
    }
  });

  it('refuses what the host does not have', () => {
    expect(() => nameToUrl('marimba', 'Fluid')).toThrow('Use MusyngKite, FluidR3_GM, FatBoy.');
    expect(() => nameToUrl('marimba', null, 'wav')).toThrow('Use mp3 or ogg.');
    expect(() => nameToUrl('percussion')).toThrow('Use the soundfont FluidR3_GM.');
  });
});
