import type {PadVoice} from '../../model/board/pad-player';
import {LateVoice} from './late-voice';

function endedVoice(): PadVoice {
  return {
    state: () => 'ended',
    position: () => 2,
    duration: () => 2,
    stop() {},
    fadeOut() {},
    finished: Promise.resolve(),
  };
}

describe('LateVoice', () => {
  it('is pending, and then is the voice that it started', async () => {
    const voice = new LateVoice(Promise.resolve(), endedVoice);
    expect(voice.state()).toBe('pending');
    await voice.finished;
    expect([voice.state(), voice.position()]).toEqual(['ended', 2]);
  });

  it('never starts if its pad was let go while the audio was being found', async () => {
    const found = Promise.resolve();
    const voice = new LateVoice(found, endedVoice);
    voice.fadeOut(1);
    await Promise.all([found, voice.finished]);
    expect(voice.state()).toBe('stopped');
  });

  it('finishes if there turns out to be nothing to play', async () => {
    const voice = new LateVoice(Promise.resolve(), () => undefined);
    await voice.finished;
    expect(voice.state()).toBe('stopped');
  });
});
