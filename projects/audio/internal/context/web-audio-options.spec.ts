import {provideWebAudio} from 'ngx-audio-graph';
import {mount} from '../../testing/template.fixture';

describe('provideWebAudio', () => {
  const start = (options) => mount('', {providers: [provideWebAudio(options)]});
  const pretend = (value) => Object.defineProperty(navigator, 'audioSession', {value, configurable: true});
  afterEach(() => delete navigator.audioSession);

  it('sets the audio session, only if it is asked to', () => {
    pretend({type: 'auto'});
    start({});
    expect(navigator.audioSession.type).toBe('auto');
    start({audioSession: 'playback'});
    expect(navigator.audioSession.type).toBe('playback');
  });

  it('needs no audio session', () => {
    pretend(undefined);
    expect(start({audioSession: 'playback'}).errors).toEqual([]);
  });

  it('says so where the browser would pass over sinkId', () => {
    const isPassedOver = !('setSinkId' in AudioContext.prototype) && !navigator.userAgent.includes('jsdom');
    expect(start({sinkId: 'headphones'}).errors).toEqual(isPassedOver ? [expect.stringContaining('sinkId')] : []);
  });
});
