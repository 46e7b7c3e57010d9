import {readAll} from './download';

/** A response of this many megabytes, which counts those that were taken. */
function responseOf(megabytes, headers = {}) {
  const value = new Uint8Array(1e6);
  const seen = {taken: 0, isCancelled: false};
  const reader = {
    read: async () => (seen.taken < megabytes ? (seen.taken++, {value}) : {done: true}),
    cancel: async () => (seen.isCancelled = true),
  };
  return [{ok: true, headers: new Map(Object.entries(headers)), body: {getReader: () => reader}}, seen];
}

describe('the download for a seek', () => {
  it('gives a file within the limit whole', async () => {
    const [response] = responseOf(3);
    expect((await readAll(response)).size).toBe(3e6);
  });

  it('does not begin where more than 256 MB is stated', async () => {
    const [response, seen] = responseOf(257, {'content-length': '256000001'});
    expect([await readAll(response), seen]).toEqual([undefined, {taken: 0, isCancelled: true}]);
  });

  it('ends past 256 MB where no length is stated', async () => {
    const [response, seen] = responseOf(Infinity);
    expect([await readAll(response), seen]).toEqual([undefined, {taken: 257, isCancelled: true}]);
  });
});
