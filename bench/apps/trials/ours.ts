import {Component, signal, viewChild} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioModule, WebAudioOscillator} from 'ngx-audio-graph';
import {WebAudioSequence, WebAudioSound} from 'ngx-audio-graph/player';
import {playTrials, RATE, runningContext, SOUND_URL, timePlanning, type Trials} from './measure';
import {GAINS, GLIDE, Patch, templateTrials, VOICES, withApp} from './templates';

@Component({imports: [WebAudioModule], template: VOICES})
class Voices extends Patch {}

@Component({imports: [WebAudioModule], template: GAINS})
class Gains extends Patch {}

@Component({imports: [WebAudioModule], template: GLIDE})
class Glide extends Patch {}

@Component({imports: [WebAudioSound], template: `<ng-container [waSound]="url" [maxVoices]="voices()" />`})
class Player {
  readonly url = SOUND_URL;
  readonly voices = signal(1);
  readonly sound = viewChild.required(WebAudioSound);
}

@Component({
  imports: [WebAudioModule],
  template: `<ng-container waOscillatorNode><ng-container waAudioDestinationNode /></ng-container>`,
})
class Beeper {
  readonly oscillator = viewChild.required(WebAudioOscillator);
}

@Component({imports: [WebAudioSequence], template: `<ng-container [waSequence]="items()" autoplay />`})
class Song {
  readonly items = signal<AudioBuffer[]>([]);
}

async function withSound(voices: number, use: (sound: WebAudioSound) => Promise<number>): Promise<number> {
  return withApp(Player, AUDIO_CONTEXT, await runningContext(), async (player, app) => {
    player.voices.set(voices);
    app.tick();
    const sound = player.sound();
    await sound.load();
    // As howler.js does, it has played once.
    const first = sound.play();
    await first.finished;
    if (first.state() !== 'ended') throw new Error(`The first play is ${first.state()}.`);
    return use(sound);
  });
}

export const trials: Trials = {
  ...templateTrials(AUDIO_CONTEXT, {Voices, Gains, Glide}),
  ...playTrials((voices, use) => withSound(voices, (sound) => use(() => sound.play()))),

  planPlays: (count) =>
    withSound(32, (sound) => timePlanning(count, sound.context.currentTime, (when) => sound.play({when}))),

  planStarts: async (count) =>
    withApp(Beeper, AUDIO_CONTEXT, await runningContext(), (beeper) => {
      const oscillator = beeper.oscillator();
      return timePlanning(count, oscillator.context.currentTime, (when) => oscillator.start(when));
    }),

  renderSequence(count) {
    const clip = new AudioBuffer({length: RATE / 20, sampleRate: RATE});
    clip.getChannelData(0).fill(0.5);
    const context = new OfflineAudioContext(1, count * clip.length, RATE);
    return withApp(Song, AUDIO_CONTEXT, context, async (song, app) => {
      const start = performance.now();
      song.items.set(Array(count).fill(clip));
      app.tick();
      const buffer = await context.startRendering();
      const ms = performance.now() - start;
      if (buffer.getChannelData(0).some((sample) => sample !== 0.5)) throw new Error('The sequence has a gap.');
      return ms;
    });
  },
};
