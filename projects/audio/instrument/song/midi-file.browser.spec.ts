import {WebAudioMediaSession} from 'ngx-audio-graph/player';
import {useLiveContext} from '../../testing/live.fixture';
import {mount, sleep, until} from '../../testing/template.fixture';
import {centsOff, imports} from '../instrument.fixture';
import {oneZone, sine, timecents} from '../sf2/sf2.fixture';
import {meta, midiOf, note} from './midi-file.fixture';

describe('waMidiFile in real time', () => {
  const live = useLiveContext();
  const hears = (key) => live.hears((audio) => audio.peak() > 0.02 && Math.abs(centsOff(audio, key)) < 20);
  const hearsNothing = () => live.hears((audio) => audio.peak() === 0);

  function show(file, bank = oneZone(sine())) {
    const events = [];
    const {host, set, errors, fixture} = mount(
      `<i #song="MidiFile" [waMidiFile]="file" [soundfont]="bank" [rate]="rate" [transpose]="transpose" [mutedChannels]="muted"
         [waMediaSession]="{title: 'Song'}" (started)="events.push('started')" (paused)="events.push('paused')"
         (stopped)="events.push('stopped')" (ended)="events.push('ended')"></i>`,
      {
        imports: [...imports, WebAudioMediaSession],
        providers: live.providers,
        state: {file, bank, events, rate: 1, transpose: 0, muted: []},
      },
    );
    return {song: host.ref('song'), set, events, errors, fixture};
  }

  it('keeps a long note through a pause, a seek and every change, and tells what is heard', async () => {
    const {song, set, events, errors} = show(
      midiOf([[meta(0, 5, 'one'), note(0, 100_000, 69), meta(100_000, 5, 'two'), note(100_000, 400_000, 72)]]),
    );
    const told = () => `${song.lyric()?.text} ${song.notes().map((one) => one.note)}`;
    song.play();
    await hears(69);
    await until(() => told() === 'one 69');
    await until(() => navigator.mediaSession.metadata?.title === 'Song');
    song.pause();
    await hearsNothing();
    expect(told()).toBe('one ');
    song.seek(200);
    song.play();
    await hears(72);
    await until(() => told() === 'two 72');
    set({rate: 2, transpose: 2});
    await hears(74);
    set({muted: [1]});
    await hearsNothing();
    expect(told()).toBe('two ');
    set({muted: [], bank: oneZone(sine(), {coarse: 5})});
    await hears(79);
    expect(song.position()).toBeGreaterThan(200);
    set({file: midiOf([[note(0, 1, 60)]])});
    await hearsNothing();
    expect([song.position(), ...events, ...errors]).toEqual([0, 'started', 'paused', 'started', 'stopped']);
  });

  it('waits for a locked context, and misses nothing of its start', async () => {
    await live.context.suspend();
    const {song, events} = show(midiOf([[note(0, 300, 69), note(300, 100_000, 72)]]));
    song.play();
    await song.load();
    await sleep(400);
    expect([song.position(), song.notes(), events]).toEqual([0, [], []]);
    const mark = live.mark();
    await live.context.resume();
    await hears(72);
    const heard = live.heard(mark);
    const start = heard.samples.findIndex(Boolean) / heard.sampleRate;
    expect(Math.abs(centsOff(heard.slice(start + 0.05, start + 0.2), 69))).toBeLessThan(20);
  });

  it('tells of no note before its start', async () => {
    const {song} = show(midiOf([[note(0, 100_000, 69)]]));
    await song.load();
    song.play({when: live.context.currentTime + 0.7});
    expect(song.notes()).toEqual([]);
    await until(() => song.notes().length);
  });

  it('ends once its last note has died away, and falls silent when it goes', async () => {
    const {song, set, events, fixture} = show(midiOf([[note(0, 200, 69)]]), oneZone(sine(), {release: timecents(0.5)}));
    await song.load();
    const start = live.context.currentTime;
    song.play();
    await until(() => events.includes('ended'));
    expect(live.context.currentTime - start).toBeGreaterThan(0.5);
    expect([song.playing(), song.position()]).toEqual([false, 0]);
    set({file: midiOf([[note(0, 100_000, 69)]])});
    song.play();
    await hears(69);
    fixture.destroy();
    await hearsNothing();
  });
});
