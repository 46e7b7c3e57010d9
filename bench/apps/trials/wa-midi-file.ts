import {Component, createComponent, input, viewChild} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {WebAudioMidiFile} from 'ngx-audio-graph/instrument';
import {RATE, runningContext, type Trials} from './measure';
import {fetchFiles, timeSong} from './song-trials';

@Component({
  selector: 'app-song',
  imports: [WebAudioMidiFile],
  template: `<i [waMidiFile]="song()" [soundfont]="bank()"></i>`,
})
class Song {
  readonly song = input.required<ArrayBuffer>();
  readonly bank = input.required<ArrayBuffer>();
  readonly player = viewChild.required(WebAudioMidiFile);
}

async function loaded(context: BaseAudioContext, song: ArrayBuffer, bank: ArrayBuffer): Promise<WebAudioMidiFile> {
  const app = await createApplication({providers: [{provide: AUDIO_CONTEXT, useValue: context}]});
  const component = createComponent(Song, {environmentInjector: app.injector});
  component.setInput('song', song);
  component.setInput('bank', bank);
  component.changeDetectorRef.detectChanges();
  await component.instance.player().load();
  return component.instance.player();
}

export const trials: Trials = {
  renderSong: (seconds) => timeSong(seconds, async (...files) => (await loaded(...files)).play()),

  /** Plays the whole song, and counts the notes for which no source was started on their sample, ahead of the clock. */
  async lateNotes() {
    const context = await runningContext();
    const [song, bank] = await fetchFiles();
    const player = await loaded(context, song, bank);
    const origin = context.currentTime + 0.1;
    const starts = new Map<number, number>();
    const {start} = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when = 0, ...rest) {
      start.call(this, when, ...rest);
      const frame = Math.round((when - origin) * RATE);
      if (when > context.currentTime) starts.set(frame, (starts.get(frame) ?? 0) + 1);
    };
    player.play({when: origin});
    await new Promise((resolve) => player.ended.subscribe(resolve));
    const takesAStart = (time: number): boolean => {
      const frame = [0, -1, 1].map((slack) => Math.round(time * RATE) + slack).find((near) => starts.get(near));
      return frame !== undefined && !!starts.set(frame, starts.get(frame)! - 1);
    };
    return player
      .contents()!
      .tracks.flatMap(({notes}) => notes)
      .filter(({time}) => !takesAStart(time)).length;
  },
};
