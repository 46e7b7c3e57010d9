import {createBank, createBoard, createPad, createSetList, effectSound, fileSound} from '../../model/board/create';

/** A board in which no setting has its default. */
export const EVERY_SETTING = createBoard({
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
  setLists: [createSetList({id: 'act', name: 'Act one', advance: 'auto', cues: [{padId: 'all'}, {padId: 'tone'}]})],
  bindings: [
    {device: 'midi', control: 'note:1:36', action: {type: 'pad', padId: 'tone'}},
    {device: 'midi', control: 'note:1:37', action: {type: 'stopAll'}},
  ],
});
