import {createApplication} from '@angular/platform-browser';
import {AUDIO_CONTEXT, createAudio} from 'ngx-audio-graph';
import {WebAudioPcmPlayer} from 'ngx-audio-graph/pcm';
import {Subject} from 'rxjs';
import {runningContext} from './measure';
import {SPEECH_RATE, speechTrials} from './speech-trials';

export const trials = speechTrials(async () => {
  const {injector} = await createApplication({providers: [{provide: AUDIO_CONTEXT, useValue: await runningContext()}]});
  const output = createAudio(WebAudioPcmPlayer, {sampleRate: SPEECH_RATE}, {injector});
  const chunks = new Subject<Int16Array>();
  output.play(chunks);
  return {output, feed: (chunk) => chunks.next(chunk)};
});
