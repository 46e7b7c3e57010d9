// One page holds one contender, so that none warms or litters the engine for another.
const CONTENDERS = {
  'ngx-audio-graph': () => import('./ours'),
  'plain Web Audio': () => import('./plain'),
  '@ng-web-apis/audio': () => import('./ng-web-apis'),
  'howler.js': () => import('./howler'),
  'Tone.js': () => import('./tone-js'),
  'wa-waveform': () => import('./wa-waveform'),
  'wavesurfer.js': () => import('./wavesurfer'),
  waTransport: () => import('./wa-transport'),
  'Tone.Transport': () => import('./tone-transport'),
  waStretch: () => import('./wa-stretch'),
  'our effects': () => import('./wa-effects'),
  'Tone.js effects': () => import('./tone-effects'),
  waMidiFile: () => import('./wa-midi-file'),
  overload: () => import('./overload'),
  waPcmPlayer: () => import('./wa-pcm-player'),
  'pcm-player': () => import('./pcm-player'),
  'a buffer for each chunk': () => import('./plain-pcm'),
  SpessaSynth: () => import('./spessasynth'),
};

export type Contender = keyof typeof CONTENDERS;

Object.assign(globalThis, {
  async trial(contender: Contender, name: string, count: number): Promise<number> {
    const {trials} = await CONTENDERS[contender]();
    return trials[name](count);
  },
});
