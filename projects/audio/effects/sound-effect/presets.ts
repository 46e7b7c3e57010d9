import type {SoundEffect} from './sound-effect-settings';

/** The name of a preset. `SOUND_EFFECTS` holds its tones. */
export type SoundEffectName =
  | 'laser'
  | 'jump'
  | 'explosion'
  | 'coin'
  | 'hit'
  | 'powerUp'
  | 'blip'
  | 'click'
  | 'whoosh'
  | 'alarm'
  | 'success'
  | 'error'
  | 'gameOver';

/** Ready-made effects. Each is a list of tones, to play by name or to copy and change. */
export const SOUND_EFFECTS: Readonly<Record<SoundEffectName, readonly SoundEffect[]>> = {
  laser: [{type: 'sawtooth', frequency: 1700, pitchBend: -1520, decay: 0.22, dissonance: 14, randomRange: 160}],
  jump: [{type: 'square', frequency: 210, pitchBend: 560, decay: 0.24, volume: 0.25, randomRange: 30}],
  explosion: [
    {type: 'noise', frequency: 2600, pitchBend: -2540, decay: 1.1, reverb: {duration: 1.2, mix: 0.2}},
    {frequency: 90, pitchBend: -62, decay: 0.6, volume: 0.35},
  ],
  coin: [
    {type: 'square', frequency: 1174.66, decay: 0.09, volume: 0.22},
    {type: 'square', frequency: 1760, decay: 0.38, volume: 0.22, wait: 0.07},
  ],
  hit: [
    {type: 'noise', frequency: 4200, pitchBend: -3800, attack: 0.001, decay: 0.11, volume: 0.35},
    {type: 'triangle', frequency: 190, pitchBend: -130, attack: 0.001, decay: 0.15, volume: 0.4, randomRange: 30},
  ],
  powerUp: [
    {type: 'square', frequency: 294, pitchBend: 146, decay: 0.14, volume: 0.22},
    {type: 'square', frequency: 392, pitchBend: 195, decay: 0.14, volume: 0.22, wait: 0.11},
    {type: 'square', frequency: 587, pitchBend: 588, decay: 0.36, volume: 0.22, wait: 0.22},
  ],
  blip: [{type: 'triangle', frequency: 932, decay: 0.08}],
  click: [{type: 'noise', frequency: 6000, attack: 0.001, decay: 0.018}],
  whoosh: [{type: 'noise', frequency: 350, pitchBend: 4200, attack: 0.26, decay: 0.24, volume: 0.7}],
  alarm: [
    {type: 'sawtooth', frequency: 620, pitchBend: 420, attack: 0.28, decay: 0.07, volume: 0.35},
    {type: 'sawtooth', frequency: 620, pitchBend: 420, attack: 0.28, decay: 0.07, volume: 0.35, wait: 0.4},
    {type: 'sawtooth', frequency: 620, pitchBend: 420, attack: 0.28, decay: 0.07, volume: 0.35, wait: 0.8},
  ],
  success: [
    {type: 'triangle', frequency: 698.46, decay: 0.2, volume: 0.4},
    {type: 'triangle', frequency: 880, decay: 0.2, volume: 0.4, wait: 0.1},
    {type: 'triangle', frequency: 1046.5, decay: 0.2, volume: 0.4, wait: 0.2},
    {type: 'triangle', frequency: 1396.91, decay: 0.5, volume: 0.4, wait: 0.3, echo: {delayTime: 0.12, mix: 0.2}},
  ],
  error: [
    {type: 'square', frequency: 156, dissonance: 7, decay: 0.16, volume: 0.35},
    {type: 'square', frequency: 117, dissonance: 7, decay: 0.4, volume: 0.35, wait: 0.18},
  ],
  gameOver: [
    {type: 'triangle', frequency: 440, decay: 0.3},
    {type: 'triangle', frequency: 349.23, decay: 0.3, wait: 0.26},
    {type: 'triangle', frequency: 293.66, decay: 0.3, wait: 0.52},
    {type: 'triangle', frequency: 220, pitchBend: -24, dissonance: 2, decay: 0.9, wait: 0.78},
  ],
};
