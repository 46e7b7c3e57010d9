import {boardOf, pad} from './boards.fixture';
import {createBank, fileSound, urlSound} from './create';
import {movePad, removePad, updateBank, updatePad, updateSound} from './edits';
import {seedRandom, settle, setUp} from './performer.fixture';

beforeEach(() => jest.useFakeTimers());
beforeEach(seedRandom);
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
    expect(performer.playing()[0].position()).toBe(0.5);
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

describe('what is playing', () => {
  it('multiplies the velocity, the row’s volume and the bank’s fader, and edits nothing', async () => {
    const {performer, mixer, store, voices} = setUp(boardOf({one: [pad('a')], two: [pad('b')]}));
    performer.perform({type: 'bankVolume', bankId: 'one'}, 0.5);
    performer.tap('a', {level: 0.5});
    performer.tap('b');
    mixer.control({type: 'padVolume', padId: 'a', volume: 0.5});
    expect([voices.map(({volume}) => volume), store.unsaved()]).toEqual([[0.125, 1], []]);
    store.change('Move', movePad('b', 'one'));
    await settle();
    expect(voices[1].volume).toBe(0.5);
  });

  it('resumes what "pause all" paused, and not what was paused before', () => {
    const {performer, mixer, sounding} = setUp([pad('a'), pad('b')]);
    for (const id of ['a', 'b']) performer.tap(id);
    mixer.control({type: 'pause', padId: 'a'});
    performer.perform({type: 'togglePause'});
    expect([sounding(), mixer.paused()]).toEqual([[], true]);
    performer.perform({type: 'togglePause'});
    expect([sounding(), mixer.paused()]).toEqual([['b'], false]);
    performer.perform({type: 'resumeAll'});
    expect(sounding()).toEqual(['a', 'b']);
  });

  it('takes up a new loop, and a new trim at the same place in the file, paused as it was', async () => {
    const {performer, store, voices} = setUp([pad('a')]);
    performer.tap('a');
    store.change('Loop', updatePad('a', {loop: true}));
    await settle();
    expect(voices.map(({loop}) => loop)).toEqual([true]);
    performer.perform({type: 'pauseAll'});
    store.change('Trim', updateSound('a', 0, {start: 0.2}));
    await settle();
    await settle();
    expect(voices.map((voice) => voice.state())).toEqual(['stopped', 'paused']);
    expect([voices[1].strike.offset, voices[1].loop, performer.playing().length]).toEqual([0.3, true, 1]);
  });

  it('takes an edit after the sound that plays has been removed from its pad', async () => {
    const {performer, store} = setUp([pad('a', {sounds: [fileSound('x'), fileSound('y')]})]);
    performer.tap('a');
    performer.tap('a');
    for (const values of [{sounds: [fileSound('x')]}, {label: 'New'}]) {
      store.change('Edit', updatePad('a', values));
      await settle();
    }
    expect(performer.playing().map(({pad}) => pad.label)).toEqual(['New']);
  });

  it('stops what a swipe started, and knows which presses cannot be taken back', () => {
    const {performer, sounding} = setUp([
      pad('bed', {loop: true, choke: 'beds'}),
      pad('other', {choke: 'beds'}),
      pad('a'),
    ]);
    performer.tap('bed');
    performer.press('finger', 'a');
    expect(['bed', 'other'].map((id) => performer.isDrastic(id))).toEqual([true, true]);
    performer.cancel('finger');
    expect(sounding()).toEqual(['bed']);
  });
});

describe('a scene', () => {
  const pads = () => [
    ...['rain', 'wind', 'fire', 'horn'].map((id) => pad(id)),
    pad('storm', {sounds: [], scene: ['rain', 'wind', 'gone']}),
    pad('camp', {sounds: [], scene: ['wind', 'fire'], sceneFade: 4, retrigger: 'stop'}),
  ];

  it('fades out the scene before, apart from the pads that both have', () => {
    const {performer, voices, sounding} = setUp(pads());
    for (const id of ['horn', 'storm', 'camp']) performer.tap(id);
    expect(voices.map(({padId, fading}) => `${padId} ${fading ?? ''}`.trim())).toEqual([
      'horn',
      'rain 4',
      'wind',
      'fire',
    ]);
    expect([performer.playingPadIds().has('camp'), performer.playingPadIds().has('storm')]).toEqual([true, false]);
    performer.tap('camp');
    expect(sounding()).toEqual(['horn']);
  });

  it('starts the pads of a scene within it once, though that names it in turn', () => {
    const {performer, sounding} = setUp([
      ...pads(),
      pad('night', {sounds: [], scene: ['wind', 'dusk']}),
      pad('dusk', {sounds: [], scene: ['storm', 'night']}),
    ]);
    performer.tap('night');
    expect(sounding()).toEqual(['wind', 'rain']);
  });

  it('passes a live control on to its pads', () => {
    const {performer, sounding} = setUp(pads());
    for (const id of ['horn', 'storm']) performer.tap(id);
    const after = (['pause', 'resume', 'stop'] as const).map(
      (type) => (performer.control({type, padId: 'storm'}), sounding().length),
    );
    expect(after).toEqual([1, 3, 1]);
  });
});
