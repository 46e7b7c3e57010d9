import {RATE, until} from '../../testing/template.fixture';
import {Take} from './take';

describe('a take', () => {
  const {arrayBuffer} = Blob.prototype;
  afterEach(() => void (Blob.prototype.arrayBuffer = arrayBuffer));

  /** Each chunk is a second, or 192 kB, of its own number. */
  const takeOf = (mostBytes) => {
    const told = {duration: 0, problems: []};
    const listener = {onProgress: (duration) => (told.duration = duration), onFull: (one) => told.problems.push(one)};
    const take = new Take({channels: 1, bitDepth: 32, sampleRate: RATE}, listener, mostBytes);
    const add = (...numbers) => numbers.forEach((number) => take.add([new Float32Array(RATE).fill(number)]));
    const kept = async () => [...new Set(new Float32Array(await (await take.file()).slice(44).arrayBuffer()))];
    return {told, add, kept};
  };
  const lose = (...numbers) =>
    (Blob.prototype.arrayBuffer = async function () {
      const bytes = await arrayBuffer.call(this);
      if (new Float32Array(bytes).some((sample) => numbers.includes(sample))) throw new Error('NotReadableError');
      return bytes;
    });

  it('ends at its limit, says so once, and keeps what it has', async () => {
    const {told, add, kept} = takeOf(0.5e6);
    add(1, 2, 3, 4);
    expect(await kept()).toEqual([1, 2]);
    expect(told).toEqual({
      duration: 2,
      problems: ['stopped after 2 s and kept the take, because it has reached the limit of 0.5 MB'],
    });
  });

  it('ends before the first chunk that the browser has lost, so that it has no gap', async () => {
    const {told, add, kept} = takeOf();
    lose(3, 5);
    add(1, 2, 3, 4, 5);
    await until(() => told.problems.length);
    add(6);
    expect(await kept()).toEqual([1, 2]);
    expect(told).toEqual({duration: 2, problems: [expect.stringMatching(/after 2 s .* can store no more/)]});
  });

  it('gives a readable file when its last chunk is lost', async () => {
    const {add, kept} = takeOf();
    lose(2);
    add(1, 2);
    expect(await kept()).toEqual([1]);
  });
});
