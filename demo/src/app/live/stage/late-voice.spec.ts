import type {Strike} from '../../model/board/pad-player';
import {SilentVoice} from '../../model/board/performer.fixture';
import {LateVoice} from './late-voice';

const STRIKE = {level: 1, loop: false} as Strike;

describe('LateVoice', () => {
  it('is pending, and then is the voice that it started, with what was wished meanwhile', async () => {
    const found = Promise.resolve();
    let started!: SilentVoice;
    const voice = new LateVoice(found, STRIKE, (strike) => (started = new SilentVoice('a', strike)));
    expect(voice.state()).toBe('pending');
    voice.volume = 0.5;
    voice.seek(3);
    voice.pause();
    await found;
    expect([started.state(), started.strike]).toEqual(['paused', {level: 0.5, loop: false, offset: 3}]);
    started.finish('ended');
    await voice.finished;
    expect(voice.state()).toBe('ended');
  });

  it('never starts if its pad was let go while the audio was being found', async () => {
    const found = Promise.resolve();
    const voice = new LateVoice(found, STRIKE, (strike) => new SilentVoice('a', strike));
    voice.fadeOut(1);
    await Promise.all([found, voice.finished]);
    expect(voice.state()).toBe('stopped');
  });

  it('finishes if there turns out to be nothing to play', async () => {
    const voice = new LateVoice(Promise.resolve(), STRIKE, () => undefined);
    await voice.finished;
    expect(voice.state()).toBe('stopped');
  });
});
