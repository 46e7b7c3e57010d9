import {FIREFOX, itUnless} from '../../testing/engine.fixture';
import {clicksIn, onsetsIn, renderSong} from '../transport.fixture';

describe('a step with a chance', () => {
  const pattern = (inputs = '') => `<i [waSound]="click" [waPattern]="steps" every="1/256" ${inputs}></i>`;
  /** 200 steps of 62.5 samples. */
  const run = (song, inside, {steps = [{chance: 0.3}], changes, ...options} = {}) =>
    renderSong(`autoplay ${song}`, inside, 12_490, changes, {...options, state: {steps, swing: 0, ...options.state}});

  it('plays about that often, alike with one seed, and otherwise not', async () => {
    const runs = [];
    for (const song of ['seed="7"', 'seed="7"', 'seed="8"', '', '']) runs.push(onsetsIn(await run(song, pattern())));
    expect(Math.abs(runs[0].length - 60)).toBeLessThan(15);
    expect(runs[0]).toEqual(runs[1]);
    expect(new Set(runs.map(String)).size).toBe(4);
  });

  it('falls differently in each pattern of a transport, unless they have one seed of their own', async () => {
    const levels = async (inputs) =>
      new Set(clicksIn(await run('seed="1"', pattern(inputs).repeat(2))).map(([, level]) => level));
    expect([[...(await levels(''))].sort(), [...(await levels('seed="5"'))]]).toEqual([[1, 2], [2]]);
  });

  it('is due only when it plays, always at 1 and never at 0', async () => {
    const due = [];
    const steps = [{chance: 1}, {chance: 0}, {chance: 0.5}];
    const audio = await run('seed="2"', pattern('(due)="due.push($event)"'), {steps, state: {due}});
    const heard = due.filter(({when}) => when * 8000 < 12_490);
    expect(heard.map(({when}) => Math.round(when * 8000))).toEqual(onsetsIn(audio));
    expect([0, 1].map((index) => heard.filter((step) => step.index === index).length)).toEqual([67, 0]);
  });

  itUnless(FIREFOX.cannotPause, 'keeps its fate when it is made again', async () => {
    const changes = {1280: {steps: [{chance: 0.3}]}};
    const played = async (options) =>
      onsetsIn(await run('seed="3"', pattern(), options)).map((frame) => Math.round(frame / 62.5));
    expect(await played({changes})).toEqual(await played());
  });

  it('is refused outside 0 to 1', async () => {
    const errors = [];
    await run('', pattern(), {steps: [{chance: 30}], errors});
    expect(errors).toEqual([expect.stringContaining('from 0 to 1')]);
  });
});
