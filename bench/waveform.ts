import {mkdirSync, rmSync, writeFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import type {CDPSession} from 'puppeteer-core';
import {buzz} from '../test/browser/media/buzz';
import {HOUR_URL, SHORT_SECONDS, wavOf} from './apps/trials/waveform-trials';
import {compete, type Entry, mainThreadMs} from './arena';
import {peakOfProcesses} from './page-cost';
import {kilobytes, rounded, type Row, timeRow} from './row';
import {addedKb} from './sizes';

const CONTENDERS = ['wa-waveform', 'wavesurfer.js'] as const;
const TEN_MINUTES = 600;
const WATCHED_SECONDS = 3;
const FRAMES = 60 * WATCHED_SECONDS;

const both = (entry: Omit<Entry, 'contender'>): Entry[] => CONTENDERS.map((contender) => ({contender, ...entry}));

/**
 * Where the bytes go: in a blank app, a fifth is Angular's own code and a fifth the loader's errors and a directive's
 * tie to Angular, before gzip. An app with `waSound` has most of that already. The code for markers, regions, long
 * files and the playhead's animation loads on demand.
 */
export function waveformSize(): Row[] {
  const theirs = addedKb('waveform-wavesurfer');
  const row = (where: string, ours: number): Row => ({
    work: `wa-waveform, added to ${where}`,
    target: '≤ 0.5× wavesurfer.js',
    result: kilobytes(ours),
    details: `wavesurfer.js ${kilobytes(theirs)}`,
    met: ours <= theirs / 2,
  });
  return [
    row('an app with waSound', addedKb('waveform-of-sound', 'sound-ours')),
    row('a blank app', addedKb('waveform-ours')),
  ];
}

/**
 * From giving the blob URL of a ten-minute stereo WAV file (106 MB) until its picture is painted. A `longtask`
 * observer gives the longest task, in a run of its own.
 */
export async function waveformDraw(rounds: number): Promise<Row[]> {
  const [ours, theirs] = await compete(both({trial: 'draw', count: TEN_MINUTES, runs: 2}), rounds);
  const tasks = await compete(both({trial: 'longestTask', count: TEN_MINUTES, runs: 1}), rounds);
  const [ourTask, theirTask] = tasks.map((ms) => (ms ? `${rounded(ms, 1)} ms` : 'none'));
  return [
    timeRow('load and draw a stereo WAV file of ten minutes', 1, ours, {'wavesurfer.js': theirs}),
    {
      work: 'the longest task over 50 ms while that is drawn',
      target: 'none',
      result: ourTask,
      details: `wavesurfer.js ${theirTask}`,
      met: !tasks[0],
    },
  ];
}

/**
 * From giving the URL of an hour of stereo WAV (635 MB) or mono MP3 (58 MB) until its last bar is drawn. The memory is
 * the highest that the page's process has had resident, from Linux's own record.
 */
export async function waveformHour(): Promise<Row[]> {
  const path = `dist/bench/${HOUR_URL}`;
  const row = async (type: string, bytes: Uint8Array): Promise<Row> => {
    let peak = 0;
    const around: Entry['around'] = async (session, run) => {
      const ms = await run();
      peak = await peakOfProcesses(session.connection()!, 'renderer');
      return ms;
    };
    mkdirSync('dist/bench', {recursive: true});
    writeFileSync(path, bytes);
    const [ms] = await compete([{contender: 'wa-waveform', trial: 'hour', count: 1, runs: 1, around}], 1, {
      [HOUR_URL]: path,
    });
    rmSync(path);
    return {
      work: `the page’s memory while an hour of ${type} is drawn`,
      target: '< 300 MB',
      result: `${rounded(peak)} MB`,
      details: `drawn in ${(ms / 1000).toFixed(0)} s`,
      met: peak < 300,
    };
  };
  return [await row('WAV', new Uint8Array(await wavOf(3600).arrayBuffer())), await row('MP3', buzz(3600))];
}

/**
 * A sound of three minutes gets 500 waveforms in one task. The longest that a timer then waits, which also counts
 * short tasks that run back to back.
 */
export async function waveformOverload(rounds: number): Promise<Row[]> {
  const [ms] = await compete([{contender: 'wa-waveform', trial: 'longestTaskOfMany', count: 500, runs: 1}], rounds);
  return [
    {
      work: 'the longest task with 500 waveforms of one sound, most off screen',
      target: '≤ 200 ms',
      result: `${rounded(ms, 1)} ms`,
      met: ms <= 200,
    },
  ];
}

/** By the profiler, which counts microtasks too, and the browser's own functions that a script calls. */
async function scriptMsAFrame(session: CDPSession, startPlaying: () => Promise<number>): Promise<number> {
  await startPlaying();
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', {interval: 100});
  await session.send('Profiler.start');
  await sleep(WATCHED_SECONDS * 1000);
  const {nodes, startTime, endTime} = (await session.send('Profiler.stop')).profile;
  const hitsOf = (some: typeof nodes): number => some.reduce((sum, {hitCount = 0}) => sum + hitCount, 0);
  const script = nodes.filter(({callFrame}) => !['(idle)', '(program)'].includes(callFrame.functionName));
  return ((hitsOf(script) / hitsOf(nodes)) * (endTime - startTime)) / 1000 / FRAMES;
}

/** With style, layout and paint, so that work which is only moved out of the script still shows. */
async function mainThreadMsAFrame(session: CDPSession, startPlaying: () => Promise<number>): Promise<number> {
  await startPlaying();
  return (await mainThreadMs(session, () => sleep(WATCHED_SECONDS * 1000))) / FRAMES;
}

/**
 * The profiler's script time over 3 s, divided by 180 frames, with 50 waveforms on screen and one playing. A second
 * row has all the main thread's time, with style, layout and paint, by `TaskDuration`. The profiler's figure varies
 * severalfold between rounds.
 *
 * Where the time goes: the browser moves the playhead. Script runs once a second, to check it and to write the
 * slider's value.
 */
export async function waveformPlay(rounds: number): Promise<Row[]> {
  const row = async (kind: string, limit: number, around: Entry['around']): Promise<Row> => {
    const [ours, theirs] = await compete(both({trial: 'playOne', count: 50, runs: 1, around}), rounds);
    const work = `${kind} time a frame of 50 waveforms of ${SHORT_SECONDS} s with one playing`;
    return timeRow(work, limit, ours, {'wavesurfer.js': theirs});
  };
  return [await row('script', 0.5, scriptMsAFrame), await row('main-thread', 1, mainThreadMsAFrame)];
}
