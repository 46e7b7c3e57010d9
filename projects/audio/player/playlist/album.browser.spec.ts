import {TestBed} from '@angular/core/testing';
import {AudioBufferService} from 'ngx-audio-graph';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, until, wavOf} from '../../testing/template.fixture';
import {silence} from '../stream/stream.fixture';
import {mountPlaylist, toneFile} from './playlist.fixture';

describe('a gapless playlist', () => {
  const live = useLiveContext();
  const LENGTH = 30001;
  const album = (length = LENGTH) => [0.125, 0.25, 0.375, 0.5].map((level) => new Blob([wavOf(length, () => level)]));
  const level = (wanted) => (audio) => audio.samples.every((sample) => Math.abs(sample - wanted) < 1e-3);

  it('joins its tracks to the sample, and holds two at a time', async () => {
    const {list, log, errors} = mountPlaylist(live, album(), 'gapless');
    let mostHeld = 0;
    list.play();
    await until(() => {
      mostHeld = Math.max(mostHeld, TestBed.inject(AudioBufferService).memoryUsed);
      return log.includes('ended');
    });
    await live.hears(silence);
    const runs = [];
    for (const sample of live.heard().samples) {
      if (runs.at(-1)?.[0] === Math.round(sample * 8)) runs.at(-1)[1]++;
      else runs.push([Math.round(sample * 8), 1]);
    }
    expect(runs.slice(2, -1)).toEqual([2, 3, 4].map((eighths) => [eighths, LENGTH]));
    expect([mostHeld, errors]).toEqual([2 * 4 * LENGTH, []]);
  });

  it('plans the next track anew at a pause, a seek and a skip', async () => {
    const {list} = mountPlaylist(live, album(5 * RATE), 'gapless');
    list.play();
    await live.hears(level(0.125));
    list.seek(4.3);
    await live.record(0.05);
    list.pause();
    await live.record(0.9);
    list.seek(0);
    list.resume();
    await live.hears(level(0.125));
    expect(list.index()).toBe(0);
    list.next();
    await live.hears(level(0.25));
    expect([list.index(), list.position() < 2]).toEqual([1, true]);
    list.seek(4.8);
    await live.hears(level(0.375));
    list.stop();
    await live.hears(silence);
  });
});

describe('the chapters of a playlist', () => {
  const live = useLiveContext();

  it('are known by the position, and are skipped between', async () => {
    const chapters = [
      {start: 20, title: 'End'},
      {start: 0, title: 'Intro'},
      {title: 'Lost'},
      {start: 40, title: 'Past the end'},
      {start: 10, title: 'Talk'},
    ];
    const {list, errors} = mountPlaylist(live, [{source: await toneFile(400, 30), chapters}, await toneFile(600, 30)]);
    await list.load();
    const after = (step) => (step(), [list.index(), list.position(), list.chapter()?.title]);
    expect(after(() => list.nextChapter())).toEqual([0, 10, 'Talk']);
    expect(after(() => list.seek(15))).toEqual([0, 15, 'Talk']);
    expect(after(() => list.previousChapter())).toEqual([0, 10, 'Talk']);
    expect(after(() => list.previousChapter())).toEqual([0, 0, 'Intro']);
    expect(after(() => list.seek(25))).toEqual([0, 25, 'End']);
    expect(after(() => list.nextChapter())).toEqual([1, 0, undefined]);
    expect(errors).toEqual([]);
  });
});
