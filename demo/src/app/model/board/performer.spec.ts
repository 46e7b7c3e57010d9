import {TestBed} from '@angular/core/testing';
import {BoardStore} from './board-store';
import {boardOf, pad} from './boards.fixture';
import {createBank, createSetList, fileSound, urlSound} from './create';
import {removePad, updateBank} from './edits';
import type {PadVoice, Strike} from './pad-player';
import {Performer} from './performer';
import type {Board, Pad} from './schema';

// These specs are about which voices start and stop. What the voices sound like is heard in e2e/board-play.e2e.ts.
class SilentVoice implements PadVoice {
  private current: ReturnType<PadVoice['state']> = 'playing';
  private resolve!: () => void;
  readonly finished = new Promise<void>((resolve) => (this.resolve = resolve));
  fading?: number;

  constructor(
    readonly padId: string,
    readonly strike: Strike,
  ) {}

  state = () => this.current;
  position = () => 0.5;
  duration = () => 2;
  stop = () => this.finish('stopped');
  fadeOut = (seconds: number) => void (this.fading = seconds);

  finish(state: 'stopped' | 'ended') {
    if (this.current === 'playing') this.current = state;
    this.resolve();
  }
}

const settle = () => jest.advanceTimersByTimeAsync(0);

function setUp(board: Board | Pad[]) {
  const store = TestBed.inject(BoardStore);
  const performer = TestBed.inject(Performer);
  const voices: SilentVoice[] = [];
  const previews: SilentVoice[] = [];
  const started = Date.now();
  const into = (list: SilentVoice[]) => (target: Pad, strike: Strike) =>
    list[list.push(new SilentVoice(target.id, strike)) - 1];
  store.load(Array.isArray(board) ? boardOf({main: board}) : board);
  performer.attach({
    now: () => (Date.now() - started) / 1000,
    play: into(voices),
    preview: into(previews),
    endRest() {},
  });
  const sounding = () => voices.filter((voice) => voice.state() === 'playing').map(({padId}) => padId);
  return {store, performer, voices, previews, sounding};
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('Performer', () => {
  for (const [retrigger, states] of [
    ['overlap', ['playing', 'playing']],
    ['restart', ['stopped', 'playing']],
    ['stop', ['stopped']],
  ] as const) {
    it(`a second press can ${retrigger}`, () => {
      const {performer, voices} = setUp([pad('a', {retrigger})]);
      performer.tap('a');
      performer.tap('a');
      expect(voices.map((voice) => voice.state())).toEqual(states);
    });
  }

  it('starts a toggling pad again while it fades out', () => {
    const {performer, voices} = setUp([pad('a', {retrigger: 'stop', fadeOut: 3})]);
    for (let press = 0; press < 3; press++) performer.tap('a');
    expect(voices.map(({fading}) => fading)).toEqual([3, undefined]);
  });

  it('gives a release to the pad that took the press, after a change of bank', () => {
    const {performer, sounding} = setUp(boardOf({one: [pad('a', {hold: 'play'})], two: [pad('b')]}));
    performer.press('key:KeyQ', 'a');
    performer.perform({type: 'nextBank'});
    performer.press('key:KeyW', 'b');
    expect(sounding()).toEqual(['a', 'b']);
    performer.release('key:KeyQ');
    performer.release('key:KeyW');
    expect(sounding()).toEqual(['b']);
  });

  it('lets one device go of everything, and no other', () => {
    const {performer, sounding} = setUp(['a', 'b', 'c'].map((id) => pad(id, {hold: 'play'})));
    performer.press('midi:1', 'a');
    performer.press('midi:2', 'b');
    performer.press('key:1', 'c');
    performer.releaseAll('midi:');
    expect(sounding()).toEqual(['c']);
  });

  it('plays a held loop once through when it is only tapped', () => {
    const {performer, voices} = setUp([pad('a', {hold: 'play', loop: true})]);
    performer.perform({type: 'pad', padId: 'a'}, 0.5);
    expect(voices.map(({strike}) => [strike.loop, strike.level])).toEqual([[false, 0.5]]);
  });

  it('repeats on the audio clock while held, over a second ahead, and cancels what has not begun', async () => {
    const {performer, voices} = setUp([pad('a', {hold: 'repeat', repeatEvery: 0.25})]);
    performer.press('finger', 'a');
    await jest.advanceTimersByTimeAsync(600);
    expect(voices.map(({strike}) => strike.when)).toEqual([undefined, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75]);
    performer.release('finger');
    await jest.advanceTimersByTimeAsync(5000);
    expect(voices.filter((voice) => voice.state() === 'playing')).toEqual(voices.slice(0, 3));
    expect(voices).toHaveLength(8);
  });

  it('ends the repeats of a held pad on stop all, or when the pad is deleted', async () => {
    const {performer, store, voices} = setUp([pad('a', {hold: 'repeat'})]);
    performer.press('finger', 'a');
    performer.perform({type: 'stopAll'});
    await settle();
    expect(performer.playing()).toEqual([]);

    performer.press('finger', 'a');
    store.change('Delete', removePad('a'));
    const count = voices.length;
    await jest.advanceTimersByTimeAsync(3000);
    expect(voices).toHaveLength(count);
  });

  it('chokes the other pads of a group, across banks', () => {
    const {performer, sounding} = setUp(
      boardOf({one: [pad('open', {choke: 'hats'}), pad('kick')], two: [pad('closed', {choke: 'hats'})]}),
    );
    for (const id of ['open', 'kick', 'closed']) performer.tap(id);
    expect(sounding()).toEqual(['kick', 'closed']);
  });

  it('picks sounds in turn, or at random but never twice running', () => {
    const sounds = ['x', 'y', 'z'].map((name) => fileSound(name, {name}));
    const {performer, voices} = setUp([pad('turn', {sounds}), pad('random', {sounds, pick: 'random'})]);
    const picks = (id: string, count: number) => {
      for (let press = 0; press < count; press++) performer.tap(id);
      return voices
        .splice(0)
        .map(({strike}) => strike.sound.name)
        .join('');
    };
    expect(picks('turn', 5)).toBe('xyzxy');
    const random = picks('random', 200);
    expect(random).not.toMatch(/(.)\1/);
    expect(random).toMatch(/(.).\1/);
    expect(new Set(random).size).toBe(3);
  });

  it('lists what is playing until it ends, and fades it all', async () => {
    const {performer, voices} = setUp([pad('a'), pad('b')]);
    performer.tap('a');
    performer.tap('b');
    voices[0].finish('ended');
    await settle();
    expect([...performer.playingPadIds()]).toEqual(['b']);
    expect(performer.playing()[0].progress()).toBe(0.25);
    performer.perform({type: 'fadeAll'});
    expect(voices[1].fading).toBe(2);
  });

  it('steps round the visible banks, extra ones included', () => {
    const {performer, store} = setUp(boardOf({one: [], two: [], three: []}));
    store.change('Hide', updateBank('two', {hidden: true}));
    store.setExtraBanks([createBank({id: 'folder', pads: [pad('f', {sounds: [urlSound('/sounds/f.wav')]})]})]);
    const step = (type: 'nextBank' | 'previousBank') => (performer.perform({type}), performer.activeBank()?.id);
    expect([step('nextBank'), step('nextBank'), step('nextBank'), step('previousBank')]).toEqual([
      'three',
      'folder',
      'one',
      'folder',
    ]);
  });

  it('ignores unknown and empty pads, and keeps the volume in range', () => {
    const {performer, voices} = setUp([pad('empty', {sounds: []})]);
    performer.tap('empty');
    performer.tap('unknown');
    performer.setVolume(7);
    performer.setVolume(NaN);
    expect([voices, performer.volume()]).toEqual([[], 1]);
  });

  it('previews one pad at a time, apart from what is playing', () => {
    const {performer, voices, previews} = setUp([pad('a'), pad('b')]);
    performer.preview('a');
    performer.preview('b');
    expect(previews.map((voice) => voice.state())).toEqual(['stopped', 'playing']);
    expect([voices, performer.playing()]).toEqual([[], []]);
  });

  it('previews only what the gate lets through, and is still wanted by then', async () => {
    const {performer, previews} = setUp([pad('a'), pad('b')]);
    performer.previewGate = async () => false;
    await performer.preview('a');
    performer.previewGate = async () => true;
    await Promise.all([performer.preview('a'), performer.perform({type: 'stopAll'})]);
    expect(performer.previewing()).toBe(false);
    await Promise.all([performer.preview('a'), performer.preview('b')]);
    expect([previews.map(({padId}) => padId), performer.previewing()]).toEqual([['b'], true]);
  });
});

describe('a set list', () => {
  const withList = (advance: 'go' | 'auto') =>
    setUp(
      boardOf(
        {main: [pad('a'), pad('b', {retrigger: 'stop'})]},
        {setLists: [createSetList({advance, cues: ['a', 'gone', 'b', 'b'].map((padId) => ({padId}))})]},
      ),
    );

  it('waits for go, ends the cue before, and passes over missing pads', async () => {
    const {performer, voices, sounding} = withList('go');
    performer.perform({type: 'go'});
    voices[0].finish('ended');
    await settle();
    expect(sounding()).toEqual([]);
    performer.perform({type: 'go'});
    performer.perform({type: 'go'});
    expect(voices.map((voice) => `${voice.padId} ${voice.state()}`)).toEqual(['a ended', 'b stopped', 'b playing']);
    expect(performer.setList.nextPadId()).toBeUndefined();
  });

  it('advances by itself, but not after stop all', async () => {
    const {performer, voices, sounding} = withList('auto');
    performer.perform({type: 'go'});
    voices[0].finish('ended');
    await settle();
    expect(sounding()).toEqual(['b']);
    performer.perform({type: 'stopAll'});
    await settle();
    expect([sounding(), performer.setList.nextIndex()]).toEqual([[], 3]);
  });
});
