import type {Injector} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {AUDIO_CONTEXT, createAudio} from 'ngx-audio-graph';
import {WebAudioMidiFile} from 'ngx-audio-graph/instrument';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';
import {longestWait, runningContext, sleep, SOUND_URL, type Trials} from './measure';
import {fetchFiles} from './song-trials';

const WATCHED_MS = 5000;

async function newInjector(): Promise<Injector> {
  return (await createApplication({providers: [{provide: AUDIO_CONTEXT, useValue: await runningContext()}]})).injector;
}

async function transportOf(patterns: number, bpm: number, every: string): Promise<WebAudioTransport> {
  const transport = createAudio(WebAudioTransport, {bpm}, {injector: await newInjector()});
  for (let made = 0; made < patterns; made++) {
    const inputs = [{waSound: SOUND_URL}, {waPattern: 'x', every}] as const;
    const [sound] = createAudio([WebAudioSound, WebAudioPattern], inputs, {parent: transport});
    await sound.load();
  }
  return transport;
}

export const trials: Trials = {
  async patterns(count) {
    const transport = await transportOf(count, 1000, '1/256');
    return longestWait(WATCHED_MS, () => transport.play());
  },

  async farSeek(position) {
    const transport = await transportOf(1, 120, '1/16');
    transport.play();
    await sleep(500);
    return longestWait(WATCHED_MS, () => transport.seek(position));
  },

  async song(seeks) {
    const [waMidiFile, soundfont] = await fetchFiles();
    const song = createAudio(WebAudioMidiFile, {waMidiFile, soundfont}, {injector: await newInjector()});
    await song.load();
    const ms = await longestWait(WATCHED_MS, () => {
      song.play();
      for (let seek = 0; seek < seeks; seek++) song.seek(seek / 25);
    });
    if (song.position() < WATCHED_MS / 2000) throw new Error(`The song has only come to ${song.position()} s.`);
    return ms;
  },
};
