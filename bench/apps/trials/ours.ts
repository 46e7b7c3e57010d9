import {Component, signal, viewChild} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioModule} from 'ngx-audio-graph';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {playTrials, runningContext, SOUND_URL} from './measure';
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

export const trials = {
  ...templateTrials(AUDIO_CONTEXT, {Voices, Gains, Glide}),
  ...playTrials(async (voices, use) =>
    withApp(Player, AUDIO_CONTEXT, await runningContext(), async (player, app) => {
      player.voices.set(voices);
      app.tick();
      const sound = player.sound();
      await sound.load();
      // As howler.js does, it has played once.
      const first = sound.play();
      await first.finished;
      if (first.state() !== 'ended') throw new Error(`The first play is ${first.state()}.`);
      return use(() => sound.play());
    }),
  ),
};
