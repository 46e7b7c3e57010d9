import {Directive, inject} from '@angular/core';
import {WebAudioPlayerModule, WebAudioPlaylist} from 'ngx-audio-graph/player';
import {expectSamples, mount, offline} from '../../testing/template.fixture';
import {mountPlayer, renderPlayer, steady} from '../player.fixture';

describe('waPlaylist', () => {
  const template = (inputs = '') => `<i #list="Playlist" [waPlaylist]="tracks" ${inputs}></i>`;
  function show(state, inputs) {
    const page = mountPlayer(template(inputs), {state, providers: [offline().provider]});
    return {...page, list: page.host.ref('list')};
  }
  const tracks = [...'abc'].map((title) => ({source: steady(), title}));

  it('plays its track into a render, and says so where that would need the next', async () => {
    const errors = [];
    const render = (seconds) =>
      renderPlayer(template('autoplay volume="0.5" index="1"'), {
        state: {tracks: [steady(), steady(9600, 0.5), steady()]},
        seconds,
        errors,
      });
    expectSamples(await render(0.1), () => 0.25);
    expect(errors).toEqual([]);
    expectSamples(await render(0.3), (_, frame) => (frame < 9600 ? 0.25 : 0));
    expect(errors).toEqual(['waPlaylist: plays only one track in an offline render. Use waSequence for several.']);
  });

  it('keeps a bound index for a list that comes later, and tells it of moves and edits', async () => {
    const {list, host, set, errors} = show({tracks: null, index: 1}, '[(index)]="index"');
    const after = async (change) => (set(change), await 0, set(), `${host.index} ${list.track()?.title}`);
    expect([await after({}), await after({tracks})]).toEqual(['1 undefined', '1 b']);
    list.next();
    expect([await after({}), await after({index: 0})]).toEqual(['2 c', '0 a']);
    expect(await after({tracks: tracks.toReversed()})).toBe('2 a');
    // One that is not playing does not stay when it is removed.
    expect([await after({tracks: tracks.slice(1)}), errors]).toEqual(['1 c', []]);
  });

  it('refuses a stop at no time, and keeps its place', () => {
    const {list, errors} = show({tracks});
    list.seek(0.1);
    list.stop(NaN);
    expect([list.position(), errors.length]).toEqual([0.1, 1]);
    list.stop();
    expect(list.position()).toBe(0);
  });

  it('keeps a play that comes before its tracks', () => {
    const {list, set} = show({tracks: []});
    list.play(2);
    expect([list.playing(), list.index(), list.track()]).toEqual([false, -1, undefined]);
    set({tracks});
    expect([list.playing(), list.index()]).toEqual([true, 2]);
  });

  it('keeps a seek that comes before its tracks, and refuses an index that they turn out not to have', () => {
    const {list, set, errors} = show({tracks: []});
    list.play(7);
    list.pause();
    list.seek(0.1);
    set({tracks});
    expect([list.index(), list.position(), errors]).toEqual([0, 0.1, [expect.stringContaining('cannot be 7')]]);
  });

  for (const [calls, act, level] of [
    ['pause', (list) => list.pause(), 0],
    ['pause and resume', (list) => (list.pause(), list.resume()), 1],
    ['stop', (list) => list.stop(), 0],
    ['fade', (list) => list.fade(0.5, 0.01), 0.5],
    ['fadeOut', (list) => list.fadeOut(0.01), 0],
  ]) {
    it(`obeys a play and then ${calls} before its first inputs`, async () => {
      class Early {
        constructor() {
          const list = inject(WebAudioPlaylist);
          list.play();
          act(list);
        }
      }
      const {provider, heard} = offline();
      const imports = [WebAudioPlayerModule, Directive({selector: '[early]'})(Early)];
      const {errors} = mount(template('early'), {state: {tracks}, imports, providers: [provider]});
      expect([(await heard()).samples.at(-1), errors]).toEqual([expect.closeTo(level, 4), []]);
    });
  }

  it('lets go of a track that was taken off the list when it stops', async () => {
    const {list, set} = show({tracks}, 'autoplay');
    set({tracks: tracks.slice(1)});
    expect([list.index(), list.track().title]).toEqual([-1, 'a']);
    list.stop();
    await 0;
    expect([list.index(), list.track().title, list.playing()]).toEqual([0, 'b', false]);
  });

  it('refuses wrong inputs and calls, and changes nothing', () => {
    const inputs = '[index]="index" [repeat]="repeat" [crossfade]="fade" [rate]="rate"';
    const {list, set, errors} = show({tracks, index: 1}, inputs);
    set({tracks: 'a.mp3', index: 3, repeat: 'yes', fade: -1, rate: 0});
    list.play(1.5);
    list.seek(NaN);
    expect([list.index(), list.playing(), list.position()]).toEqual([1, false, 0]);
    expect(errors).toEqual([
      'waPlaylist: [rate] cannot be 0. Use more than 0.',
      'waPlaylist: [crossfade] cannot be -1. Use 0 or more.',
      'waPlaylist: [repeat] cannot be "yes". Use off, all, one.',
      'waPlaylist: [waPlaylist] cannot be "a.mp3". Give it a list.',
      'waPlaylist: [index] cannot be 3. Use a whole number from 0 to 2.',
      'waPlaylist: [index] cannot be 1.5. Use a whole number from 0 to 2.',
      'waPlaylist: [seek] cannot be NaN. Use a finite number.',
    ]);
  });
});
