// The system's controls cannot be pressed or read from a page. So this keeps what the browser's API is given, and calls
// the handlers as the system would.
import {EventEmitter, signal} from '@angular/core';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, sleep, until} from '../../testing/template.fixture';
import {mountPlayer, steady} from '../player.fixture';
import {mountPlaylist, toneFile} from '../playlist/playlist.fixture';
import {silence, tone, usePlayedElements} from '../stream/stream.fixture';

describe('waMediaSession', () => {
  const live = useLiveContext();
  const played = usePlayedElements();
  const session = navigator.mediaSession;
  const {setActionHandler, setPositionState} = MediaSession.prototype;
  let handlers, place;
  const press = (action, details) => handlers[action]({action, ...details});
  const offered = () => Object.keys(handlers).filter((name) => handlers[name]);
  beforeEach(() => {
    handlers = {};
    session.setActionHandler = (name, handler) => (
      setActionHandler.call(session, name, handler),
      (handlers[name] = handler)
    );
    session.setPositionState = (state) => (setPositionState.call(session, state), (place = state));
  });
  afterEach(() => void (delete session.setActionHandler, delete session.setPositionState));

  it('shows a playlist, obeys the controls, and takes all back', async () => {
    const tracks = [
      {source: await toneFile(400, 30), title: 'Dawn', artwork: '/dawn.png'},
      {source: await toneFile(600, 30), title: 'Dusk', artist: 'The Owls', artwork: 'http://'},
    ];
    const inputs = `[waMediaSession]="{album: 'Days', artist: 'Various'}" rate="1.5"`;
    const {list, fixture, errors} = mountPlaylist(live, tracks, inputs);
    const shown = () =>
      (({title, artist, album, artwork}) => [title, artist, album, artwork[0]?.src])(session.metadata);
    expect([session.metadata, offered()]).toEqual([null, []]);
    list.play();
    await until(() => place?.duration === 30 && place.position > 0);
    expect([shown(), place.playbackRate]).toEqual([['Dawn', 'Various', 'Days', `${location.origin}/dawn.png`], 1.5]);

    press('nexttrack');
    await live.hears(tone(600));
    await until(() => session.metadata.title === 'Dusk');
    expect(shown()).toEqual(['Dusk', 'The Owls', 'Days', undefined]);
    press('pause');
    await live.hears(silence);
    press('seekto', {seekTime: 20});
    press('seekbackward');
    press('seekforward', {seekOffset: 2});
    expect([session.playbackState, list.position(), place.position]).toEqual(['paused', 12, 12]);
    list.seek(5);
    await until(() => place.position === 5);
    press('play');
    await live.hears(tone(600));
    expect(session.playbackState).toBe('playing');

    fixture.destroy();
    expect([session.metadata, session.playbackState, offered(), place, errors]).toEqual([
      null,
      'none',
      [],
      undefined,
      [],
    ]);
    await until(() => played().every((element) => !element.hasAttribute('src')));
  });

  it('skips as far as the app says, lets it take over an action, and shows chapters', async () => {
    const template = `<i #song="Sound" [waSound]="clip" [waMediaSession]="info" [skip]="[15, 30]" [actions]="actions"></i>`;
    const info = {title: 'Talk', chapters: [{start: 20, title: 'News'}]};
    const {host, set, errors} = mountPlayer(template, {
      state: {clip: steady(60 * RATE, 0), info},
      providers: live.providers,
    });
    const song = host.ref('song');
    song.play();
    await until(() => offered().length);
    press('pause');
    press('seekto', {seekTime: 20});
    press('seekforward', {seekOffset: 10});
    press('seekbackward');
    expect(song.position()).toBe(35);
    // Only Chromium knows chapters.
    const {chapterInfo = [{startTime: 20, title: 'News'}]} = session.metadata;
    expect(chapterInfo.map(({startTime, title}) => [startTime, title])).toEqual([[20, 'News']]);

    const taken = [];
    set({actions: {seekforward: ({action}) => taken.push(action), stop: null}});
    press('play');
    await until(() => song.playing() && !offered().includes('stop'));
    press('seekforward');
    expect([taken, song.position() < 45, errors]).toEqual([['seekforward'], true, []]);
  });

  it('belongs to the last to play, and goes back when that one goes', async () => {
    const template = `<i #song="Sequence" [waSequence]="[clip]" [waMediaSession]="{title}"></i>
      @if (hasSound) { <i [waSound]="clip" autoplay [waMediaSession]="{title: 'Sound'}"></i> }`;
    const state = {clip: steady(30 * RATE, 0.25), title: 'Song', hasSound: false};
    const {host, set} = mountPlayer(template, {state, providers: live.providers});
    const level = (peak) => live.hears((audio) => audio.peak() === peak);
    host.ref('song').play();
    await until(() => session.metadata?.title === 'Song');
    expect(offered()).not.toContain('nexttrack');
    set({hasSound: true});
    await level(0.5);
    set({title: 'Renamed'});
    expect(session.metadata.title).toBe('Sound');
    press('pause');
    await level(0.25);
    press('play');
    await level(0.5);
    set({hasSound: false});
    expect([session.metadata.title, session.playbackState]).toEqual(['Renamed', 'playing']);

    // The system pauses the page's media for a call.
    played().forEach((element) => element.pause());
    await level(0);
  });

  it('offers no seek for radio', async () => {
    mountPlayer('<i waSound="/radio" stream="live" autoplay waMediaSession></i>', {providers: live.providers});
    await until(() => offered().length);
    expect([offered().sort(), place]).toEqual([['pause', 'play', 'stop'], undefined]);
  });

  it('lets go of its element when it goes just as it has begun', async () => {
    for (let delay = 0; delay < 30; delay += 3) {
      const template = '<i waSound="/radio" stream="live" autoplay waMediaSession></i>';
      const {fixture} = mountPlayer(template, {providers: live.providers});
      await sleep(delay);
      fixture.destroy();
    }
    expect(played().filter((element) => element.loop).length).toBeGreaterThan(0);
    await until(() => played().every((element) => element.paused && !element.hasAttribute('src')));
  });

  it('says where it belongs', async () => {
    const {errors} = mountPlayer('<i waBus waMediaSession></i><i waMediaSession></i>', {providers: live.providers});
    await until(() => errors.length === 2);
    expect(errors[0]).toContain('Put it on the element of a waPlaylist, waSequence, waSound or waMidiFile.');
  });

  it('controls a player of the app’s own, until [for] takes it away', async () => {
    const [playing, position] = [signal(false), signal(0)];
    const [started, paused, stopped, ended] = [1, 2, 3, 4].map(() => new EventEmitter());
    const enter = (isPlaying, output) => () => (playing.set(isPlaying), output.emit());
    const own = {playing, position, duration: signal(60), started, paused, stopped, ended, seek: position.set};
    Object.assign(own, {play: () => (position.set(0), own.resume()), resume: enter(true, started)});
    Object.assign(own, {pause: enter(false, paused), stop: enter(false, stopped)});
    const template = `<i [waMediaSession]="{title: 'Mine'}" [for]="own"></i>`;
    const {set, errors} = mountPlayer(template, {state: {own: undefined}, providers: live.providers});
    set({own});
    own.play();
    expect([session.metadata.title, session.playbackState]).toEqual(['Mine', 'playing']);
    press('pause');
    press('seekto', {seekTime: 20});
    expect([session.playbackState, place.position, place.duration]).toEqual(['paused', 20, 60]);
    press('play');
    expect([playing(), position()]).toEqual([true, 20]);
    set({own: null});
    await sleep();
    expect([session.metadata, offered(), errors]).toEqual([null, [], []]);
  });
});
