// The contract of `AudioPlayer`, run against each player. It is in real time, because a playlist streams.
import {WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {FULL} from '../instrument/sf2/sf2.fixture';
import {note} from '../instrument/song/midi-file.fixture';
import {BANK, songOf} from '../instrument/song/play-song.fixture';
import {useLiveContext} from './live.fixture';
import {mount, RATE, serving, until, wavOf} from './template.fixture';

const SECONDS = 12;
const file = new Blob([wavOf(SECONDS * RATE, () => FULL)]);
const PLAYERS = {
  waSound: ['#it="Sound" [waSound]="source"', file],
  waSequence: ['#it="Sequence" [waSequence]="[source]"', file],
  waPlaylist: ['#it="Playlist" [waPlaylist]="[source]"', file],
  waMidiFile: ['#it="MidiFile" [waMidiFile]="source" [soundfont]="bank"', songOf(note(0, SECONDS * 1000, 60))],
};
const OUTPUTS = ['loaded', 'started', 'paused', 'stopped', 'ended', 'error'];
const level = (part) => (audio) => audio.samples.every((sample) => Math.abs(sample / FULL - part) < 0.02);

for (const [name, [attributes, good]] of Object.entries(PLAYERS)) {
  describe(`${name} as an AudioPlayer`, () => {
    const live = useLiveContext();
    function show(source = good) {
      const events = [];
      const listeners = OUTPUTS.map((output) => `(${output})="events.push('${output}')"`).join(' ');
      const {host} = mount(`<i ${attributes} ${listeners}></i>`, {
        state: {source, bank: BANK, events},
        imports: [WebAudioPlayerModule, WebAudioInstrumentModule],
        providers: [...live.providers, serving({})],
      });
      return {player: host.ref('it'), events};
    }

    it('loads, plays, pauses, resumes and stops', async () => {
      const {player, events} = show();
      expect([player.status(), player.duration(), player.playing()]).toEqual(['loading', 0, false]);
      await player.load();
      expect([player.status(), player.progress(), player.position(), player.buffering()]).toEqual([
        'loaded',
        1,
        0,
        false,
      ]);
      expect(player.duration()).toBeCloseTo(SECONDS, 2);
      await until(() => events.length);

      player.play();
      await live.hears(level(1));
      await until(() => player.position() > 0.1);
      player.pause();
      const pausedAt = player.position();
      await live.hears(level(0));
      expect([player.playing(), player.position()]).toEqual([false, pausedAt]);
      player.resume();
      await live.hears(level(1));
      await until(() => player.position() > pausedAt);
      expect(player.playing()).toBe(true);
      player.stop();
      await live.hears(level(0));
      expect([player.playing(), player.position()]).toEqual([false, 0]);
      expect(events).toEqual(['loaded', 'started', 'paused', 'started', 'stopped']);
    });

    it('waits for a promised source, and shows that it does', async () => {
      let give;
      const {player} = show(new Promise((resolve) => (give = resolve)));
      player.play();
      expect((await live.record(0.1)).peak()).toBe(0);
      expect([player.status(), player.buffering()]).toEqual(['loading', true]);
      give(good);
      await live.hears(level(1));
      expect([player.status(), player.buffering()]).toEqual(['loaded', false]);
    });

    it('seeks before it plays, takes a position below 0 for 0, and ends', async () => {
      const {player, events} = show();
      await player.load();
      player.seek(3);
      expect(player.position()).toBe(3);
      player.seek(-15);
      expect(player.position()).toBe(0);
      player.seek(SECONDS - 0.5);
      player.play();
      await until(() => events.includes('ended'), 5);
      expect([events, player.playing(), player.position()]).toEqual([['loaded', 'started', 'ended'], false, 0]);
    });

    it('fades at a given time, and fades out', async () => {
      const {player, events} = show();
      player.play();
      await live.hears(level(1));
      const when = live.context.currentTime + 1;
      player.fade(0.5, 0.02, 'linear', when);
      await live.hears(level(0.5));
      expect(live.context.currentTime).toBeGreaterThan(when);
      player.fadeOut(0.05);
      await until(() => events.includes('stopped'));
      await live.hears(level(0));
    });

    for (const [what, source] of [
      ['is not found', () => 'gone.file'],
      ['was promised and is refused', () => Promise.reject(new Error('No such row.'))],
    ]) {
      it(`reports a source that ${what}, once`, async () => {
        const {player, events} = show(source());
        player.play();
        await until(() => events.includes('error') && !player.playing());
        await live.record(0.1);
        expect([events.filter((event) => /error|loaded/.test(event)), player.buffering()]).toEqual([['error'], false]);
        await until(() => player.status() === 'error');
      });
    }

    it('reports a closed context once', async () => {
      const {player, events} = show();
      await player.load();
      await live.context.close();
      player.play();
      player.play();
      await until(() => events.includes('error'));
      expect([events.filter((event) => event !== 'loaded'), player.playing()]).toEqual([['error'], false]);
    });
  });
}
