import fc from 'fast-check';
import {boardOf, pad} from './boards.fixture';
import {createCue, createSetList} from './create';
import {cueLines} from './cues';
import {addCues, moved, removePad, updateCue, updatePad, updateSetList} from './edits';
import {seedRandom, settle, setUp} from './performer.fixture';
import {placeIn} from './place';
import type {Cue, SetList} from './schema';

/** A cue is its pad's id, or its settings. Its own id is its place, from 1. */
function withList(cues: (string | Partial<Cue>)[], values: Partial<SetList> = {}) {
  const list = createSetList({
    id: 'list',
    cues: cues.map((cue, index) => createCue({id: `${index + 1}`, ...(typeof cue === 'string' ? {padId: cue} : cue)})),
    ...values,
  });
  const pads = [
    ...[...'abcde'].map((id) => pad(id)),
    pad('toggle', {retrigger: 'stop'}),
    pad('ab', {sounds: [], scene: ['a', 'b']}),
    pad('bc', {sounds: [], scene: ['b', 'c'], sceneFade: 4}),
  ];
  const other = createSetList({id: 'other', cues: [createCue({id: '1', padId: 'e'})]});
  const rig = setUp(boardOf({main: pads}, {setLists: [list, other]}));
  const runner = rig.performer.setList;
  const go = () => {
    jest.advanceTimersByTime(150);
    rig.performer.perform({type: 'go'});
  };
  const playOut = async (voice = rig.voices.at(-1)!) => {
    voice.finish('ended');
    await settle();
  };
  return {...rig, list, runner, go, playOut, next: () => runner.next()?.id};
}

beforeEach(() => jest.useFakeTimers());
beforeEach(seedRandom);
afterEach(() => jest.useRealTimers());

describe('a set list as format 1 has it', () => {
  it('waits for go, ends the cue before, and passes over missing pads', async () => {
    const {voices, sounding, go, playOut, next} = withList(['a', 'gone', 'toggle', 'toggle']);
    go();
    await playOut();
    expect(sounding()).toEqual([]);
    go();
    go();
    expect(voices.map((voice) => `${voice.padId} ${voice.state()}`)).toEqual([
      'a ended',
      'toggle stopped',
      'toggle playing',
    ]);
    expect(next()).toBeUndefined();
    go();
    expect(sounding()).toEqual(['toggle']);
  });

  it('lets a cue fade out under the next, though both play one pad', () => {
    const {store, voices, go} = withList(['a', 'a']);
    store.change('Fade', updatePad('a', {fadeOut: 3}));
    go();
    go();
    expect([voices.length, voices[0].state(), voices[0].fading]).toEqual([2, 'playing', 3]);
  });

  it('advances by itself, but not after stop all', async () => {
    const {performer, sounding, go, playOut, next} = withList(['a', 'gone', 'b', 'b'], {advance: 'auto'});
    go();
    await playOut();
    expect(sounding()).toEqual(['b']);
    performer.perform({type: 'stopAll'});
    await settle();
    expect([sounding(), next()]).toEqual([[], '4']);
  });
});

describe('a cue that is yet to start', () => {
  const remove = (id: string) => updateSetList('list', ({cues}) => ({cues: cues.filter((cue) => cue.id !== id)}));

  it('takes up edits, and is left out once deleted', async () => {
    const {store, rests, voices, go, playOut} = withList([
      {padId: 'a', wait: 1, follow: 'end'},
      {padId: 'b', follow: 'end'},
      'c',
      {padId: 'a', wait: 1},
    ]);
    go();
    for (const edit of [updateCue('list', '1', {padId: 'd'}), remove('2'), updateCue('list', '3', {padId: 'e'})]) {
      store.change('Edit', edit);
    }
    await playOut(rests[0]);
    await playOut();
    go();
    store.change('Delete', remove('4'));
    await playOut(rests[1]);
    expect(voices.map(({padId}) => padId)).toEqual(['d', 'e']);
  });

  it('is called off by a step back, which leaves what sounds', async () => {
    const {runner, rests, voices, sounding, go, playOut} = withList([
      {padId: 'a', follow: 'end'},
      'b',
      {padId: 'c', wait: 5},
    ]);
    go();
    go();
    runner.back();
    runner.back();
    await settle();
    expect([rests[0].state(), sounding()]).toEqual(['stopped', ['a']]);
    await playOut();
    expect(voices).toHaveLength(1);
  });

  it('counts down, and is called off by a rewind, which a step back undoes', async () => {
    const {runner, rests, go, next} = withList(['a', {padId: 'b', wait: 5}, 'c']);
    go();
    go();
    rests[0].position.set(1.5);
    expect(runner.waits().get('2')).toBe(4);
    runner.rewind();
    runner.rewind();
    await settle();
    expect([rests[0].state(), next(), (runner.back(), next())]).toEqual(['stopped', '1', '3']);
  });

  it('does not follow a fade that runs out during "pause all"', async () => {
    const {performer, rests, voices, sounding, go, playOut} = withList([
      'a',
      {action: 'fade', fade: 4, follow: 'end'},
      'b',
    ]);
    go();
    go();
    performer.perform({type: 'pauseAll'});
    voices[0].stop();
    await settle();
    expect([sounding(), rests[0].padId, rests[0].state()]).toEqual([[], '4 s', 'paused']);
    performer.perform({type: 'togglePause'});
    await playOut(rests[0]);
    expect(sounding()).toEqual(['b']);
  });

  it('resumes without a row that was paused before', () => {
    const {performer, mixer, rests, sounding, go} = withList([{padId: 'a', wait: 1}]);
    performer.tap('b');
    mixer.control({type: 'pause', padId: 'b'});
    go();
    for (const type of ['pauseAll', 'resumeAll'] as const) performer.perform({type});
    expect([rests[0].state(), sounding()]).toEqual(['playing', []]);
  });
});

describe('go', () => {
  it('changes from scene to scene as their pads do', async () => {
    const {runner, voices, sounding, go} = withList(['ab', 'bc', 'd']);
    go();
    go();
    await settle();
    expect([voices.length, voices[0].fading, sounding()]).toEqual([3, 4, ['b', 'c']]);
    expect([...runner.states().keys()]).toEqual(['2']);
    go();
    expect(sounding()).toEqual(['d']);
  });

  it('ignores a second press within 150 ms', () => {
    const {runner, go, next} = withList(['a', 'b', 'c']);
    go();
    jest.advanceTimersByTime(149);
    runner.go();
    expect(next()).toBe('2');
    jest.advanceTimersByTime(1);
    runner.go();
    expect(next()).toBe('3');
  });

  it('ignores a second press that had to wait for a slow start', () => {
    const {runner, voices, go, next} = withList(['a', 'b', 'c']);
    const push = voices.push.bind(voices);
    voices.push = (voice) => (jest.advanceTimersByTime(200), push(voice));
    go();
    runner.go();
    expect(next()).toBe('2');
  });

  it('honours the second press of a pad that sounds', () => {
    const {performer, voices, go} = withList(['a', 'toggle'].map((padId) => ({padId, action: 'over'})));
    for (const id of ['a', 'toggle']) performer.tap(id);
    go();
    go();
    expect(voices.map((voice) => `${voice.padId} ${voice.state()}`)).toEqual([
      'a stopped',
      'toggle stopped',
      'a playing',
    ]);
  });

  it('plays over, fades and stops other cues, and leaves a fade to run', () => {
    const {voices, sounding, go} = withList([
      'a',
      {padId: 'b', action: 'over'},
      {padId: 'c', action: 'over'},
      {action: 'fade', targetId: '1', fade: 5},
      {action: 'stop', targetId: '2'},
      'd',
    ]);
    const after = Array.from({length: 6}, () => (go(), sounding().join('')));
    expect(after).toEqual(['a', 'ab', 'abc', 'bc', 'c', 'd']);
    expect([voices[0].state(), voices[0].fading]).toEqual(['playing', 5]);
  });

  it('runs cues that follow on wherever the place has gone, and steps back over them as one', async () => {
    const {runner, rests, voices, sounding, go, playOut, next} = withList([
      {padId: 'a', follow: 'start'},
      {padId: 'b', action: 'over', wait: 2, follow: 'end'},
      {padId: 'c', action: 'over'},
      'd',
      'e',
    ]);
    go();
    expect([sounding(), next(), rests[0].padId, runner.states().get('2')]).toEqual([['a'], '4', '2 s', 'Waiting']);
    runner.standBy('5');
    await playOut(rests[0]);
    await playOut(voices[1]);
    expect([sounding(), next()]).toEqual([['a', 'c'], '5']);
    expect([1, 2, 3].map(() => (runner.back(), next()))).toEqual(['4', '1', '1']);
  });

  for (const type of ['stopAll', 'fadeAll'] as const) {
    it(`starts nothing that waits or follows after ${type}`, async () => {
      const {performer, voices, go, playOut} = withList([
        'a',
        {action: 'fade', targetId: '1', follow: 'end'},
        'b',
        {padId: 'c', action: 'over', wait: 1},
      ]);
      for (let press = 0; press < 3; press++) go();
      performer.perform({type});
      await playOut();
      expect(voices.map(({padId}) => padId)).toEqual(['a']);
    });
  }

  it('pauses a wait with all the rest', () => {
    const {performer, mixer, rests, go} = withList([{padId: 'a', wait: 1}]);
    go();
    performer.perform({type: 'pauseAll'});
    expect([rests[0].state(), mixer.paused()]).toEqual(['paused', true]);
  });
});

describe('the place', () => {
  it('follows its cue through edits, deletions and a change of list', () => {
    const {store, runner, list, go, next} = withList(['a', 'b', 'c', 'd']);
    go();
    go();
    store.change('Delete', removePad('a'));
    store.change(
      'Move',
      updateSetList('list', ({cues}) => ({cues: moved(cues, 2, 0)})),
    );
    runner.choose('other');
    go();
    runner.choose('list');
    expect(next()).toBe('3');
    store.change('Delete', removePad('c'));
    store.change('Add', addCues(list, ['e']));
    expect(runner.next()?.label).toBe('e');
  });

  it('is at the same cue after any edit that keeps it, and every cue is in the round once', () => {
    const ids = fc.shuffledSubarray([...'abcdefgh']);
    const property = fc.property(ids, ids, fc.nat(9), fc.boolean(), (order, edited, index, shuffle) => {
      const list = createSetList({shuffle, cues: edited.map((id) => createCue({id}))});
      const place = placeIn(list, {order, index, shuffled: shuffle});
      expect(place.order.toSorted()).toEqual(edited.toSorted());
      expect(place.index).toBeLessThanOrEqual(edited.length);
      if (edited.includes(order[index])) expect(place.order[place.index]).toBe(order[index]);
    });
    fc.assert(property, {seed: 14});
  });

  it('takes along a deleted pad’s cues, and those that only fade them', () => {
    const {store} = withList([
      'a',
      {action: 'fade', targetId: '1'},
      {padId: 'b', action: 'stop', targetId: '1', wait: 2},
    ]);
    const lines = () =>
      cueLines(store.board().setLists[0].cues, store.pads()).map(({label, manner}) => `${label}: ${manner}`);
    expect(lines()).toEqual(['a: ', 'Fade 1 a: over 3 s', 'b: after 2 s · Stop 1 a']);
    store.change('Delete', removePad('a'));
    expect(lines()).toEqual(['b: after 2 s · plays over']);
  });

  it('leaves no deleted target in a cue that has stopped using it', () => {
    const {store} = withList(['a', {padId: 'b', targetId: '1'}]);
    store.change('Delete', removePad('a'));
    expect(store.board().setLists[0].cues).toMatchObject([{action: 'end', targetId: ''}]);
  });
});

describe('a playlist', () => {
  it('plays each cue once a round when shuffled, and none twice running', async () => {
    const {voices, rests, go, playOut} = withList([...'abcd'], {advance: 'auto', shuffle: true, repeat: true});
    go();
    while (voices.length < 80) await playOut([...voices, ...rests].find((voice) => voice.state() === 'playing'));
    const played = voices.map(({padId}) => padId).join('');
    const rounds = played.match(/.{4}/g)!;
    expect(new Set(rounds.map((round) => [...round].sort().join('')))).toEqual(new Set(['abcd']));
    expect(new Set(rounds).size).toBeGreaterThan(1);
    expect(played).not.toMatch(/(.)\1/);
  });

  it('goes to the previous cue, round the end and past a missing pad', () => {
    const {runner, sounding, go} = withList(['a', 'b', 'gone', 'c'], {advance: 'auto', repeat: true});
    go();
    go();
    expect([1, 2, 3].map(() => (runner.previous(), sounding().join()))).toEqual(['a', 'c', 'b']);
  });

  it('goes back from the top of a shuffled round to the song just heard', async () => {
    const {runner, voices, rests, go, playOut} = withList([...'abcd'], {advance: 'auto', shuffle: true, repeat: true});
    go();
    while (voices.length < 5) await playOut([...voices, ...rests].find((voice) => voice.state() === 'playing'));
    runner.previous();
    expect(voices[5].padId).toBe(voices[3].padId);
  });

  it('goes on after a cue that fails or is pressed by hand, and not after a row’s Stop', async () => {
    const {performer, mixer, voices, sounding, go, playOut} = withList(['a', 'b', 'toggle', 'c', 'd'], {
      advance: 'auto',
    });
    const heard = [];
    go();
    for (const act of [
      () => voices[0].stop(),
      () => performer.tap('b'),
      () => playOut(),
      () => performer.tap('toggle'),
      () => mixer.control({type: 'stop', padId: 'c'}),
    ]) {
      await act();
      await settle();
      heard.push(sounding().join());
    }
    expect(heard).toEqual(['b', 'b', 'toggle', 'c', '']);
  });

  it('gives up when none of its cues can be played', async () => {
    const {voices, rests, go, playOut} = withList(['a', 'b'], {advance: 'auto', repeat: true});
    go();
    for (let turn = 0; turn < 20; turn++) {
      voices.at(-1)!.stop();
      await settle();
      if (rests.length) await playOut(rests.at(-1));
    }
    expect(voices).toHaveLength(4);
  });

  it('keeps a cue with the one that follows it when shuffled', () => {
    const {list} = withList(['a', {padId: 'b', follow: 'end'}, 'c', 'd'], {shuffle: true});
    const orders = Array.from({length: 200}, () => placeIn(list, undefined).order.join(''));
    expect(new Set(orders)).toEqual(new Set(['1234', '1423', '2314', '2341', '4123', '4231']));
  });

  it('plays its last track out, though a missing pad comes after', async () => {
    const {mixer, sounding, go} = withList(['a', 'gone'], {advance: 'auto', crossfade: 3});
    go();
    mixer.control({type: 'seek', padId: 'a', position: 18});
    await settle();
    expect(sounding()).toEqual(['a']);
  });

  it('crosses into the next cue before the end, after a seek too, but not while paused', async () => {
    const {performer, mixer, voices, go} = withList(['a', 'b'], {advance: 'auto', crossfade: 3});
    go();
    performer.perform({type: 'pauseAll'});
    mixer.control({type: 'seek', padId: 'a', position: 18});
    await settle();
    expect(voices).toHaveLength(1);
    performer.perform({type: 'resumeAll'});
    await settle();
    expect(voices.map(({fading, strike}) => [strike.fadeIn, fading])).toEqual([
      [undefined, 2],
      [2, undefined],
    ]);
  });
});
