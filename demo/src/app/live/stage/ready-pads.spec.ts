import {pad} from '../../model/board/boards.fixture';
import {fileSound} from '../../model/board/create';
import type {FileSound} from '../../model/board/schema';
import {readyPads} from './ready-pads';

const padsWith = (count: number, values: Partial<FileSound>) =>
  Array.from({length: count}, (_, index) => pad(`${index}`, {sounds: [fileSound(`${index}.wav`, values)]}));

describe('readyPads', () => {
  it('takes the first pads that fit in memory: eight minutes of stereo', () => {
    const pads = padsWith(20, {duration: 60});
    expect(readyPads([], pads)).toEqual(pads.slice(0, 8));
  });

  it('never leaves out a pad that is needed, and counts it once', () => {
    const pads = padsWith(20, {duration: 60});
    expect(readyPads(pads.slice(10), pads)).toEqual(pads.slice(10));
    expect(readyPads([pads[3]], pads)).toHaveLength(8);
  });

  it('counts nothing for a stream, and a sprite’s file once', () => {
    expect(readyPads([], padsWith(50, {duration: 3600, stream: true}))).toHaveLength(50);
    expect(readyPads([], padsWith(50, {duration: 300, file: 'sprite.wav'}))).toHaveLength(50);
  });

  it('bounds the graph however short the sounds are', () => {
    expect(readyPads([], padsWith(1000, {duration: 0.1}))).toHaveLength(160);
  });
});
