import {closeMicrophone, openMicrophone} from './microphone';

describe('the microphone, under the audio session of Safari', () => {
  const audioSession = {type: 'playback'};
  const stop = jest.fn();
  const getUserMedia = async ({audio}) => {
    if (audioSession.type !== 'play-and-record') throw new Error('Not compatible with audio capture');
    if (audio.deviceId === 'gone') throw new Error('Not found');
    return {getTracks: () => [{stop}]};
  };
  beforeAll(() => Object.assign(navigator, {audioSession, mediaDevices: {getUserMedia}}));

  it('opens, and gives the session back after the last one', async () => {
    const [first, second] = await Promise.all([openMicrophone(), openMicrophone()]);
    closeMicrophone(first);
    expect(audioSession.type).toBe('play-and-record');
    closeMicrophone(second);
    expect([audioSession.type, stop.mock.calls.length]).toEqual(['playback', 2]);
  });

  it('gives the session back when it is refused', async () => {
    await expect(openMicrophone({deviceId: 'gone'})).rejects.toThrow('Not found');
    expect(audioSession.type).toBe('playback');
  });
});
