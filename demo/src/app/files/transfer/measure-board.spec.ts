import {boardOf, pad} from '../../model/board/boards.fixture';
import {fileSound} from '../../model/board/create';
import {padsOf} from '../../model/board/queries';
import {measureBoard} from './measure-board';

describe('a hand-written board', () => {
  it('has its long files stream, but for a sprite, and keeps its levels', async () => {
    const sounds = [
      fileSound('5'),
      fileSound('300', {gain: 2}),
      fileSound('200', {end: 1}),
      fileSound('200', {start: 1}),
      fileSound('stated', {duration: 3600}),
      fileSound('junk'),
    ];
    const measure = async (path: string) =>
      +path ? {duration: +path, stream: +path > 60, gain: 0.5, waveform: 'z0'} : Promise.reject(new Error());
    const board = await measureBoard(boardOf({one: [pad('a', {sounds})]}), measure, () => undefined);
    expect(padsOf(board)[0].sounds).toMatchObject([
      {duration: 5, stream: false, gain: 1},
      {duration: 300, stream: true, gain: 2, waveform: 'z0'},
      {duration: 200, stream: false},
      {duration: 200, stream: false},
      {duration: 3600, stream: true},
      {duration: 0, stream: false},
    ]);
  });

  it('streams a damaged file that is not safe to decode, as a sprite too, however little of it was read', async () => {
    const sounds = [fileSound('hour'), fileSound('hour', {end: 1}), fileSound('hour', {start: 1}), fileSound('song')];
    const measure = async (path: string) => ({
      duration: 30,
      stream: path === 'hour',
      gain: 1,
      waveform: '',
      damage: '!',
    });
    const board = await measureBoard(boardOf({one: [pad('a', {sounds})]}), measure, () => undefined);
    expect(padsOf(board)[0].sounds).toMatchObject([{stream: true}, {stream: true}, {stream: true}, {stream: false}]);
  });
});
