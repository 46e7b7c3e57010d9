// What only a context that plays in real time does.
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {WebAudioRecorder} from 'ngx-audio-graph/effects';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {mount, RATE, serving, slowFile, until} from '../testing/template.fixture';
import {expectNote, flat, imports, soundfontOf} from './instrument.fixture';

describe('a live instrument', () => {
  let context;
  beforeEach(async () => {
    context = new AudioContext({sampleRate: RATE});
    await context.resume();
  });
  afterEach(() => context.state === 'closed' || context.close());

  async function live(source, attributes = '', files = {}) {
    const {host} = mount(
      `<i #it="Instrument" [waInstrument]="source" ${attributes}><i #tape="Recorder" waRecorder channels="1"></i></i>`,
      {
        imports: [...imports, WebAudioRecorder],
        state: {source},
        providers: [serving(files), {provide: AUDIO_CONTEXT, useValue: context}],
      },
    );
    const tape = host.ref('tape');
    await tape.start();
    await until(() => tape.duration());
    const heard = async () =>
      RenderedAudio.from(await context.decodeAudioData(await (await tape.stop()).arrayBuffer()));
    return {it: host.ref('it'), heard};
  }
  const pass = (seconds, from = context.currentTime) => until(() => context.currentTime > from + seconds);
  /** Counts the sources that exist, at the browser's API. */
  function countSources() {
    const count = {made: 0};
    const create = context.createBufferSource.bind(context);
    context.createBufferSource = () => (count.made++, create());
    return count;
  }

  it('keeps a score on the audio clock, to the sample, beyond its look-ahead', async () => {
    const {it, heard} = await live(flat(), 'release="0"');
    await it.load();
    const notes = Array.from({length: 8}, (_, index) => ({time: index * 0.2, note: 60, duration: 0.05}));
    const score = it.schedule(context.currentTime + 0.5, notes);
    await score.finished;
    const {samples} = await heard();
    const onsets = [...samples.keys()].filter((frame) => samples[frame] > 0.5 && samples[frame - 1] <= 0.5);
    expect(onsets.map((frame) => frame - onsets[0])).toEqual(notes.map(({time}) => Math.round(time * RATE)));
    expect([score.state(), it.playing()]).toEqual(['ended', false]);
  });

  it('makes no more voices at once for 10,000 notes than for 100, and none after stop', async () => {
    const {it} = await live(flat());
    await it.load();
    const count = countSources();
    const made = [100, 10_000].map((length) => {
      count.made = 0;
      const notes = Array.from({length}, (_, index) => ({time: index / 10, note: 60, duration: 0.05}));
      return [it.schedule(0, notes), count.made];
    });
    for (const [, sources] of made) expect(sources >= 8 && sources <= 11).toBe(true);
    it.stop();
    count.made = 0;
    await Promise.all(made.map(([score]) => score.finished));
    await pass(0.3);
    expect([count.made, it.playing(), made[1][0].state()]).toEqual([0, false, 'stopped']);
  });

  it('tells of a scheduled note when it is heard, not when it is made', async () => {
    const {it} = await live(flat());
    await it.load();
    const when = context.currentTime + 0.5;
    const told = new Promise((resolve) => it.started.subscribe(() => resolve(context.currentTime)));
    it.schedule(when, [{time: 0, note: 60}]);
    expect(await told).toBeGreaterThan(when - 0.1);
  });

  it('is done with a score once it has faded out, however long the release', async () => {
    const {it} = await live(flat(), 'loop release="600"');
    await it.load();
    const score = it.schedule(0, [{time: 0, note: 60}]);
    score.fadeOut(0.2);
    await until(() => !it.playing());
    expect(score.state()).toBe('stopped');
  });

  it('stops a score when the context closes, and starts none after', async () => {
    const {it} = await live(flat());
    await it.load();
    const schedule = () => it.schedule(0, [{time: 600, note: 60}]);
    const score = schedule();
    await context.close();
    await until(() => score.state() === 'stopped');
    expect(schedule().state()).toBe('stopped');
  });

  it('lets a stand-in that is bent upwards finish its release', async () => {
    const {it, heard} = await live('font.js', 'fallbackTone bendRange="24"', {'font.js': slowFile('')});
    it.handleMidi([0xe0, 127, 127, 0x90, 48, 127]);
    await until(() => !it.playing());
    const {samples} = await heard();
    const last = samples.findLastIndex((sample) => sample);
    expect(last).toBeGreaterThan(200);
    expect(Math.max(...samples.slice(last - 200, last).map(Math.abs))).toBeLessThan(0.03);
  });

  it('stands a sine in while it loads', async () => {
    const file = slowFile(soundfontOf({C4: 'C4'}));
    const {it, heard} = await live('font.js', 'fallbackTone release="0"', {'font.js': file});
    await it.play('E5', {duration: 0.4}).finished;
    const audio = await heard();
    const start = audio.samples.findIndex((sample) => sample > 0.05) / RATE;
    expectNote(audio.slice(start + 0.02, start + 0.12), 'E5');
    expect([it.status(), +audio.peak().toFixed(2)]).toEqual(['loading', 0.12]);
  });

  it('plays only the last chord of those that were struck during a download', async () => {
    const file = slowFile(soundfontOf({C4: 'C4'}));
    const {it, heard} = await live('font.js', '', {'font.js': file});
    const early = it.play('C3');
    await pass(0.3);
    const chord = [0.5, 0.25].map((volume) => it.play('G4', {volume}));
    file.send();
    await Promise.all(chord.map((voice) => voice.finished));
    expect([early, ...chord].map((voice) => voice.state())).toEqual(['stopped', 'ended', 'ended']);
    const peak = (await heard()).peak();
    expect(peak).toBeGreaterThan(0.3);
    expect(peak).toBeLessThan(0.39);
  });
});
