import type {SoundEffect} from 'ngx-audio-graph/effects';
import type {SliderUnit} from '../../common/ui/slider';

interface ToneSlider {
  label: string;
  unit: SliderUnit;
  min: number;
  max: number;
  step: number;
  read(tone: SoundEffect): number;
  write(value: number, tone: SoundEffect): SoundEffect;
}

type Range = Pick<ToneSlider, 'unit' | 'min' | 'max' | 'step'>;
type NumberSetting = Exclude<keyof SoundEffect, 'type' | 'echo' | 'reverb'>;

const SHARE: Range = {unit: 'percent', min: 0, max: 1, step: 0.01};
const hertz = (min: number, max: number, step: number): Range => ({unit: 'hertz', min, max, step});
const seconds = (max: number): Range => ({unit: 'seconds', min: 0, max, step: 0.01});

/** @param usual What the library plays when the setting is left out. */
function setting(label: string, name: NumberSetting, range: Range, usual = 0): ToneSlider {
  return {label, ...range, read: (tone) => tone[name] ?? usual, write: (value) => ({[name]: value})};
}

function mix(label: string, name: 'echo' | 'reverb'): ToneSlider {
  return {
    label,
    ...SHARE,
    read: (tone) => tone[name]?.mix ?? 0,
    write: (value, tone) => ({[name]: value ? {...tone[name], mix: value} : null}),
  };
}

export const TONE_SLIDERS: readonly ToneSlider[] = [
  setting('Pitch', 'frequency', hertz(20, 6000, 10), 440),
  setting('Bend', 'pitchBend', hertz(-5000, 5000, 10)),
  setting('Roughness', 'dissonance', hertz(0, 100, 1)),
  setting('Attack', 'attack', seconds(1), 0.005),
  setting('Decay', 'decay', seconds(3), 0.3),
  setting('Loudness', 'volume', SHARE, 0.5),
  setting('Starts after', 'wait', seconds(3)),
  mix('Echo', 'echo'),
  mix('Reverb', 'reverb'),
];
