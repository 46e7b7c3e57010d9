import {createApplication} from '@angular/platform-browser';
import {AUDIO_CONTEXT, createAudio} from 'ngx-audio-graph';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioStretch} from 'ngx-audio-graph/stretch';
import {WebAudioStem, WebAudioTransport} from 'ngx-audio-graph/transport';
import {RATE, type Trials} from './measure';

function noise(seconds: number): AudioBuffer {
  const buffer = new AudioBuffer({length: seconds * RATE, sampleRate: RATE, numberOfChannels: 2});
  for (const channel of [0, 1]) {
    buffer.copyToChannel(
      Float32Array.from({length: buffer.length}, () => Math.random() / 4 - 1 / 8),
      channel,
    );
  }
  return buffer;
}

export const trials: Trials = {
  /** The milliseconds that a render of four stretched stems takes. */
  async stems(seconds) {
    const context = new OfflineAudioContext(2, seconds * RATE, RATE);
    const {injector} = await createApplication({providers: [{provide: AUDIO_CONTEXT, useValue: context}]});
    const song = createAudio(WebAudioTransport, {bpm: 90}, {injector});
    const stems = [1, 2, 3, 4].map(() =>
      createAudio([WebAudioSound, WebAudioStem, WebAudioStretch], [{waSound: noise(seconds)}, {tempo: 120}], {
        parent: song,
      }),
    );
    await Promise.all(stems.map(([sound]) => sound.load()));
    song.play();
    const start = performance.now();
    const end = (await context.startRendering()).getChannelData(0).subarray(-RATE);
    const ms = performance.now() - start;
    if (!end.some((sample) => Math.abs(sample) > 0.2)) throw new Error('The render does not have all four stems.');
    return ms;
  },
};
