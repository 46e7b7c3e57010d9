import {firstBeat} from '../../model/board/beat';
import {
  createBank,
  createBoard,
  createCue,
  createPad,
  createSetList,
  effectSound,
  fileSound,
} from '../../model/board/create';
import {mapPads} from './board-paths';

/** What e2e/fixtures/board-v1.zip means: no setting of format 1 has its default. */
export const EVERY_OLD_SETTING = createBoard({
  name: 'Café <b>night</b>',
  banks: [
    createBank({
      id: 'show',
      name: 'Show',
      columns: 4,
      pads: [
        createPad({
          id: 'tone',
          label: 'Tone',
          sounds: [fileSound('audio/tone.wav', {name: 'tone.wav', duration: 0.5})],
        }),
        createPad({
          id: 'all',
          label: '../Everything',
          color: '#123abc',
          emoji: '🎉',
          image: 'images/dot.png',
          key: 'KeyP',
          sounds: [
            fileSound('audio/tone.wav', {
              name: 'tone.wav',
              duration: 0.5,
              stream: true,
              gain: 1.5,
              waveform: 'z90',
              start: 0.1,
              end: 0.4,
            }),
            effectSound([{frequency: 880}], {name: 'Beep', gain: 0.5}),
          ],
          pick: 'random',
          retrigger: 'overlap',
          hold: 'repeat',
          repeatEvery: 0.5,
          loop: true,
          choke: 'Music',
          volume: 0.7,
          pan: -0.5,
          speed: 1.25,
          fadeIn: 0.1,
          fadeOut: 0.2,
          echo: 0.3,
          reverb: 0.4,
        }),
      ],
    }),
    createBank({id: 'spare', name: 'Spare', hidden: true}),
  ],
  setLists: [
    createSetList({
      id: 'act',
      name: 'Act one',
      advance: 'auto',
      cues: [createCue({id: '1', number: '1', padId: 'all'}), createCue({id: '2', number: '2', padId: 'tone'})],
    }),
  ],
  bindings: [
    {device: 'midi', control: 'note:1:36', action: {type: 'pad', padId: 'tone'}},
    {device: 'midi', control: 'note:1:37', action: {type: 'stopAll'}},
  ],
});

const [act] = EVERY_OLD_SETTING.setLists;
const fade = createCue({
  id: 'out',
  number: '2.5',
  note: 'On the bow',
  action: 'fade',
  targetId: '2',
  fade: 5,
  wait: 1,
  follow: 'end',
});

/** What e2e/fixtures/board-v2.zip means: no setting of format 2 has its default. */
export const EVERY_SETTING_OF_2 = createBoard({
  ...mapPads(EVERY_OLD_SETTING, (pad) =>
    pad.id === 'all' ? {...pad, key: 'Control+KeyP', anyBank: true, scene: ['tone'], sceneFade: 4} : pad,
  ),
  setLists: [{...act, shuffle: true, repeat: true, crossfade: 2, spaceIsGo: true, cues: [...act.cues, fade]}],
  bindings: [
    ...EVERY_OLD_SETTING.bindings,
    {device: 'midi', control: 'cc:1:7', action: {type: 'bankVolume', bankId: 'show'}},
  ],
});

/** What e2e/fixtures/board-v3.zip holds: no setting has its default. */
export const EVERY_SETTING = createBoard({
  ...mapPads(EVERY_SETTING_OF_2, (pad) =>
    pad.id === 'all' ? {...pad, keepsPitch: true, pitch: -3, ducks: true} : pad,
  ),
  beat: {...firstBeat(['tone']), bpm: 87},
});
