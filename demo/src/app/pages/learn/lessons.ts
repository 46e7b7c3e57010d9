// Each lesson's files are imported twice, as code and as text, so what the page shows is what runs.
import type {Type} from '@angular/core';
import crusherCode from '../../../../public/crusher.js?source' with {loader: 'text'};
import {ChannelsLesson} from './lessons/channels';
import channelsTemplate from './lessons/channels.html?source' with {loader: 'text'};
import channelsCode from './lessons/channels.ts?source' with {loader: 'text'};
import {EchoLesson} from './lessons/echo';
import echoTemplate from './lessons/echo.html?source' with {loader: 'text'};
import echoCode from './lessons/echo.ts?source' with {loader: 'text'};
import {EnvelopeLesson} from './lessons/envelope';
import envelopeTemplate from './lessons/envelope.html?source' with {loader: 'text'};
import envelopeCode from './lessons/envelope.ts?source' with {loader: 'text'};
import {MicrophoneLesson} from './lessons/microphone';
import microphoneTemplate from './lessons/microphone.html?source' with {loader: 'text'};
import microphoneCode from './lessons/microphone.ts?source' with {loader: 'text'};
import {OfflineLesson} from './lessons/offline';
import offlineTemplate from './lessons/offline.html?source' with {loader: 'text'};
import offlineCode from './lessons/offline.ts?source' with {loader: 'text'};
import {PanningLesson} from './lessons/panning';
import panningTemplate from './lessons/panning.html?source' with {loader: 'text'};
import panningCode from './lessons/panning.ts?source' with {loader: 'text'};
import {PlayerLesson} from './lessons/player';
import playerTemplate from './lessons/player.html?source' with {loader: 'text'};
import playerCode from './lessons/player.ts?source' with {loader: 'text'};
import {PracticeLesson} from './lessons/practice';
import bandCode from './lessons/practice-band.ts?source' with {loader: 'text'};
import practiceTemplate from './lessons/practice.html?source' with {loader: 'text'};
import practiceCode from './lessons/practice.ts?source' with {loader: 'text'};
import {RhythmLesson} from './lessons/rhythm';
import rhythmTemplate from './lessons/rhythm.html?source' with {loader: 'text'};
import rhythmCode from './lessons/rhythm.ts?source' with {loader: 'text'};
import {SequenceLesson} from './lessons/sequence';
import sequenceTemplate from './lessons/sequence.html?source' with {loader: 'text'};
import sequenceCode from './lessons/sequence.ts?source' with {loader: 'text'};
import {SpeechLesson} from './lessons/speech';
import speechTemplate from './lessons/speech.html?source' with {loader: 'text'};
import speechCode from './lessons/speech.ts?source' with {loader: 'text'};
import {SpriteLesson} from './lessons/sprite';
import spriteTemplate from './lessons/sprite.html?source' with {loader: 'text'};
import spriteCode from './lessons/sprite.ts?source' with {loader: 'text'};
import {TremoloLesson} from './lessons/tremolo';
import tremoloTemplate from './lessons/tremolo.html?source' with {loader: 'text'};
import tremoloCode from './lessons/tremolo.ts?source' with {loader: 'text'};
import {WorkletLesson} from './lessons/worklet';
import workletTemplate from './lessons/worklet.html?source' with {loader: 'text'};
import workletCode from './lessons/worklet.ts?source' with {loader: 'text'};

export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly text: string;
  readonly component: Type<unknown>;
  readonly template: string;
  /** Its other files. */
  readonly files: readonly {readonly name: string; readonly text: string}[];
}

export const LESSONS: readonly Lesson[] = [
  {
    id: 'echo',
    title: 'Echo',
    text: 'A node takes the signal of the node around it. waOutput sends a signal somewhere else: here back into the delay, which makes a loop.',
    component: EchoLesson,
    template: echoTemplate,
    files: [{name: 'echo.ts', text: echoCode}],
  },
  {
    id: 'envelope',
    title: 'Envelope',
    text: 'A param takes a list of ramps. A new list takes over from the value that is sounding, so quick notes do not click.',
    component: EnvelopeLesson,
    template: envelopeTemplate,
    files: [{name: 'envelope.ts', text: envelopeCode}],
  },
  {
    id: 'tremolo',
    title: 'Tremolo',
    text: 'A signal can move a param. A slow oscillator is added to the gain of a tone, so the tone swells and fades.',
    component: TremoloLesson,
    template: tremoloTemplate,
    files: [{name: 'tremolo.ts', text: tremoloCode}],
  },
  {
    id: 'channels',
    title: 'Channel swap',
    text: 'The nth child of a splitter gets channel n, and the nth waChannel of a merger is channel n. This tone starts on the left.',
    component: ChannelsLesson,
    template: channelsTemplate,
    files: [{name: 'channels.ts', text: channelsCode}],
  },
  {
    id: 'panning',
    title: '3D panning',
    text: 'A panner puts a sound at a place around the listener, who faces along negative z. It is best heard on headphones.',
    component: PanningLesson,
    template: panningTemplate,
    files: [{name: 'panning.ts', text: panningCode}],
  },
  {
    id: 'worklet',
    title: 'Worklet',
    text: 'A worklet runs your own code on the audio thread. This one rounds each sample to a few bits. The node waits for its module by itself.',
    component: WorkletLesson,
    template: workletTemplate,
    files: [
      {name: 'worklet.ts', text: workletCode},
      {name: 'crusher.js', text: crusherCode},
    ],
  },
  {
    id: 'microphone',
    title: 'Microphone',
    text: 'waMicrophone holds the device while it is enabled, and its status says why it is silent. Wear headphones before you listen to yourself.',
    component: MicrophoneLesson,
    template: microphoneTemplate,
    files: [{name: 'microphone.ts', text: microphoneCode}],
  },
  {
    id: 'speech',
    title: 'Voice assistant',
    text: 'Press Talk, say something, and press it again. Your words come back as an assistant’s answer would: in chunks of 20 ms, over an uneven network that is simulated in this page.',
    component: SpeechLesson,
    template: speechTemplate,
    files: [{name: 'speech.ts', text: speechCode}],
  },
  {
    id: 'sprite',
    title: 'Sprite',
    text: 'waSound plays a file, or named clips of it, any number of times at once. A bus sets the volume of everything inside it.',
    component: SpriteLesson,
    template: spriteTemplate,
    files: [{name: 'sprite.ts', text: spriteCode}],
  },
  {
    id: 'sequence',
    title: 'Sequence',
    text: 'waSequence plays files at given times, or back to back, on the audio clock. Like any sound, it feeds the nodes nested in it.',
    component: SequenceLesson,
    template: sequenceTemplate,
    files: [{name: 'sequence.ts', text: sequenceCode}],
  },
  {
    id: 'rhythm',
    title: 'Rhythm',
    text: 'A transport keeps the tempo, and a pattern plays what shares its element. The template in a synth is built anew for each note.',
    component: RhythmLesson,
    template: rhythmTemplate,
    files: [{name: 'rhythm.ts', text: rhythmCode}],
  },
  {
    id: 'practice',
    title: 'Practice player',
    text: 'waStem pins each sound to the song, and waStretch keeps its pitch at any tempo. The export is the same graph in an offline context.',
    component: PracticeLesson,
    template: practiceTemplate,
    files: [
      {name: 'practice.ts', text: practiceCode},
      {name: 'practice-band.ts', text: bandCode},
    ],
  },
  {
    id: 'player',
    title: 'Music player',
    text: 'waPlaylist streams its tracks, and waMediaSession puts it under the media keys. The waveform is the seek bar.',
    component: PlayerLesson,
    template: playerTemplate,
    files: [{name: 'player.ts', text: playerCode}],
  },
  {
    id: 'offline',
    title: 'Render to WAV',
    text: 'An offline context renders the graph inside it to a buffer, as fast as it can. A new length builds the context again.',
    component: OfflineLesson,
    template: offlineTemplate,
    files: [{name: 'offline.ts', text: offlineCode}],
  },
];
