// Safari cannot be run here. Each spec fakes, at the browser's API, what WebKit's source and its bug reports describe.
import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT, provideWebAudio} from 'ngx-audio-graph';
import {itUnless, WEBKIT_GTK} from '../testing/engine.fixture';
import {useLiveContext} from '../testing/live.fixture';
import {RATE, sleep, until} from '../testing/template.fixture';
import {mountPlayer, steady} from './player.fixture';
import {mountPlaylist, toneFile} from './playlist/playlist.fixture';
import {tone, usePlayedElements} from './stream/stream.fixture';

describe('with a fake Safari', () => {
  const live = useLiveContext();
  const played = usePlayedElements();
  const undo = [];
  function fake(object, name, value) {
    const own = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, {value, configurable: true, writable: true});
    undo.push(() => (own ? Object.defineProperty(object, name, own) : delete object[name]));
  }
  afterEach(() => undo.splice(0).forEach((step) => step()));
  const click = () => document.dispatchEvent(new Event('click'));

  it('gives radio that plays past the graph its mute and its volume, and says once what cannot work', async () => {
    const warnings = [];
    fake(console, 'warn', (text) => warnings.push(text));
    // A source node gets nothing from its element.
    fake(live.context, 'createMediaElementSource', (mediaElement) =>
      Object.assign(new GainNode(live.context), {mediaElement}),
    );
    const template = `<div waBus [muted]="muted" volume="0.5">
      <i #radio="Sound" waSound="/radio" stream="live" [volume]="volume" autoplay></i>
    </div>`;
    const {host, set} = mountPlayer(template, {state: {muted: true, volume: 0.5}, providers: live.providers});
    await until(() => played().length);
    const [element] = played();
    expect(element.muted).toBe(true);
    set({muted: false});
    const hasVolume = (volume) => Math.abs(element.volume - volume) < 1e-3;
    await until(() => !element.muted && hasVolume(0.25));
    set({volume: 0.2});
    await until(() => hasVolume(0.1) && warnings.length);
    host.ref('radio').stop();
    await until(() => element.paused && hasVolume(1));
    expect(warnings).toEqual([expect.stringContaining('The graph gets no signal')]);
  });

  itUnless(WEBKIT_GTK.readsAhead, 'goes through a playlist in the background, where no new element loads', async () => {
    const tracks = await Promise.all([400, 500, 600, 700].map((hertz) => toneFile(hertz, 0.6)));
    const {list, errors} = mountPlaylist(live, tracks);
    fake(navigator, 'userActivation', {isActive: true});
    await list.load();
    click();
    navigator.userActivation.isActive = false;
    const {Audio} = globalThis;
    fake(globalThis, 'Audio', function () {
      return Object.defineProperty(new Audio(), 'src', {set() {}});
    });
    list.play();
    await live.hears(tone(700));
    expect(errors).toEqual([]);
  });

  it('holds a pause by the system until a gesture or a play', async () => {
    fake(navigator, 'audioSession', {type: 'auto'});
    const {host} = mountPlayer('<i #sound="Sound" [waSound]="clip"></i>', {
      state: {clip: steady(100, 0)},
      providers: [provideWebAudio({audioSession: 'playback'})],
    });
    const context = TestBed.inject(AUDIO_CONTEXT);
    await context.resume();
    for (const goOn of [click, () => host.ref('sound').play()]) {
      await AudioContext.prototype.suspend.call(context);
      document.dispatchEvent(new Event('visibilitychange'));
      await sleep(200);
      expect(context.state).toBe('suspended');
      goOn();
      await until(() => context.state === 'running');
    }
  });

  it('asks for the playback session while a player has the controls, unless the app chose another', async () => {
    for (const [audioSession, whilePlaying] of [
      [undefined, 'playback'],
      ['ambient', 'ambient'],
      ['auto', 'auto'],
    ]) {
      fake(navigator, 'audioSession', {type: 'auto'});
      const {fixture} = mountPlayer('<i [waSound]="clip" autoplay waMediaSession></i>', {
        state: {clip: steady(10 * RATE)},
        providers: [...live.providers, provideWebAudio({audioSession})],
      });
      await until(() => navigator.mediaSession.playbackState === 'playing');
      expect(navigator.audioSession.type).toBe(whilePlaying);
      fixture.destroy();
      expect(navigator.audioSession.type).toBe(audioSession ?? 'auto');
      undo.pop()();
    }
  });

  it('chooses a device that was restored at load during the next gesture', async () => {
    const chosen = [];
    const setSinkId = async (id) => {
      if (globalThis.event?.type !== 'click') throw new DOMException('A user gesture is required', 'NotAllowedError');
      chosen.push(id);
    };
    for (const {prototype} of [HTMLMediaElement, AudioContext]) fake(prototype, 'setSinkId', setSinkId);
    fake(
      navigator,
      'mediaDevices',
      Object.assign(new EventTarget(), {enumerateDevices: async () => [{kind: 'audiooutput', deviceId: 'phones'}]}),
    );
    const {errors} = mountPlayer('<i waBus sinkId="phones"></i>', {providers: live.providers});
    await until(() => errors.length);
    click();
    await sleep(50);
    click();
    expect([chosen, errors.length]).toEqual([['phones'], 1]);
  });
});
