// Random runs of a show. After each step, the rules that an operator relies on must hold.
import {TestBed} from '@angular/core/testing';
import fc from 'fast-check';
import {boardOf, pad} from './boards.fixture';
import {createCue, createSetList} from './create';
import {updateCue, updatePad, updateSetList} from './edits';
import {seedRandom, settle, setUp} from './performer.fixture';

const SONGS = [...'abcd'];
const BEDS = ['rain', 'wind', 'fire'];
const SCENES = {storm: ['rain', 'wind'], camp: ['wind', 'fire']};

const boardWith = (list) =>
  boardOf(
    {
      main: [
        ...SONGS.map((id) => pad(id, {retrigger: id === 'b' ? 'stop' : 'restart'})),
        ...BEDS.map((id) => pad(id, {loop: true})),
        ...Object.entries(SCENES).map(([id, scene]) => pad(id, {sounds: [], scene})),
      ],
    },
    {setLists: [createSetList({id: 'list', cues: SONGS.map((id) => createCue({id, padId: id})), ...list})]},
  );

const step = (type, ...choices) =>
  fc.record({type: fc.constant(type), id: fc.constantFrom(...choices, choices[0] ?? '')});
const PLAYING_ON = [step('go'), step('playOut'), step('playOut'), step('fail'), step('pauseAll'), step('resumeAll')];
const BESIDE = [
  step('tap', ...BEDS),
  step('scene', ...Object.keys(SCENES)),
  step('pause', ...SONGS, ...BEDS),
  step('resume', ...SONGS, ...BEDS),
  step('stop', ...BEDS),
  step('editPad', ...SONGS),
  step('reload'),
];
const MOVING = [
  step('tap', ...SONGS),
  step('stop', ...SONGS),
  step('back'),
  step('previous'),
  step('rewind'),
  step('stopAll'),
  step('wait', ...SONGS),
  step('deleteCue', 'c', 'd'),
];

/** @returns The songs that the list has started, in order. */
async function run(list, steps) {
  TestBed.resetTestingModule();
  let rig = setUp(boardWith(list));
  const played = [];
  /** Whether the list is to go on by itself. */
  let isRunning = false;
  let failures = 0;
  let scene;
  const pausedByHand = new Set();

  for (const {type, id} of steps) {
    const {performer, mixer, voices, rests, store} = rig;
    const runner = performer.setList;
    const [count, before, wasOver] = [voices.length, rig.sounding(), !runner.next()];
    const current = () =>
      [...rests, ...voices].find((voice) => voice.state() === 'playing' && !voice.loop && !voice.fading);
    if (type === 'go') jest.advanceTimersByTime(150);

    if (type === 'playOut') current()?.finish('ended');
    else if (type === 'fail') voices.find((voice) => voice === current() && failures++ < 3)?.stop();
    else if (type === 'tap' || type === 'scene') performer.tap(id);
    else if (type === 'pause' || type === 'resume' || type === 'stop') mixer.control({type, padId: id});
    else if (type === 'rewind') runner.rewind();
    else if (type === 'editPad') store.change('Edit', updatePad(id, {volume: Math.random()}));
    else if (type === 'wait') store.change('Edit', updateCue('list', id, {wait: 1}));
    else if (type === 'deleteCue')
      store.change(
        'Delete',
        updateSetList('list', ({cues}) => ({cues: cues.filter((cue) => cue.id !== id)})),
      );
    else if (type === 'reload') {
      const [places, board, next] = [JSON.stringify([...runner.places()]), store.board(), runner.next()?.id];
      const isInRound = runner.coming().length < board.setLists[0].cues.length;
      TestBed.resetTestingModule();
      rig = setUp(board);
      rig.performer.setList.places.set(new Map(JSON.parse(places)));
      if (isInRound) expect(rig.performer.setList.next()?.id).toBe(next);
      [isRunning, scene] = [false, undefined];
      pausedByHand.clear();
      continue;
    } else {
      const isPauseAllUndone = type === 'resumeAll' && !mixer.hasPausedAll();
      if (!isPauseAllUndone) performer.perform({type});
    }
    await settle();
    // The gap between two rounds is too short for anything to happen in it.
    rests.find(({padId, state}) => padId === '0.01 s' && state() === 'playing')?.finish('ended');
    await settle();

    // A Go after the last cue does nothing.
    if (type === 'go' && wasOver) expect(rig.sounding()).toEqual(before);
    if (type === 'stopAll') expect([rig.sounding(), runner.states().size]).toEqual([[], 0]);

    // A list that advances never stops early.
    if ((type === 'go' && !wasOver) || type === 'previous') isRunning = true;
    if (['stopAll', 'back', 'rewind'].includes(type) || (type === 'stop' && SONGS.includes(id))) isRunning = false;
    if (!runner.next()) isRunning = false;
    if (isRunning) expect(runner.states().size).toBeGreaterThan(0);

    // What was paused by hand stays paused.
    for (const voice of voices.filter(({padId}) => padId === id)) {
      if (type === 'pause' && voice.state() === 'paused' && before.includes(id)) pausedByHand.add(voice);
      if (type === 'resume') pausedByHand.delete(voice);
    }
    if (type === 'scene' && id === scene)
      for (const voice of voices) if (SCENES[id].includes(voice.padId)) pausedByHand.delete(voice);
    for (const voice of pausedByHand) expect(voice.state()).not.toBe('playing');

    // No pad of a scene loops on under the next.
    if (type === 'scene' && scene) {
      const left = SCENES[scene].filter((bed) => !SCENES[id].includes(bed));
      expect(rig.sounding().filter((bed) => left.includes(bed))).toEqual([]);
    }
    if (type === 'scene' || type === 'stopAll') scene = SCENES[id] && id;

    played.push(...voices.slice(count).flatMap(({padId}) => (SONGS.includes(padId) ? padId : [])));
  }
  return played;
}

const stepsOf = (kinds) => fc.array(fc.oneof(...kinds), {minLength: 20, maxLength: 40});

describe('a show, in random runs', () => {
  beforeEach(() => jest.useFakeTimers());
  beforeEach(seedRandom);
  afterEach(() => jest.useRealTimers());

  it('keeps its rules, whatever is pressed, edited or broken', async () => {
    const lists = fc.record({advance: fc.constant('auto'), shuffle: fc.boolean(), repeat: fc.boolean()});
    const steps = stepsOf([...PLAYING_ON, ...BESIDE, ...MOVING]);
    await fc.assert(
      fc.asyncProperty(lists, steps, async (list, steps) => void (await run(list, steps))),
      {seed: 25, numRuns: 100},
    );
  }, 60_000);

  it('plays each cue once in a shuffled round', async () => {
    const check = async (steps) => {
      const played = await run({advance: 'auto', shuffle: true, repeat: true}, steps);
      for (const round of played.join('').match(/.{1,4}/g) ?? []) expect(new Set(round).size).toBe(round.length);
    };
    await fc.assert(fc.asyncProperty(stepsOf([...PLAYING_ON, ...PLAYING_ON, ...BESIDE]), check), {
      seed: 25,
      numRuns: 60,
    });
  }, 60_000);
});
