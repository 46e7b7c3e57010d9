import Hls from 'hls.js';
import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {until} from '../../testing/template.fixture';
import {mountPlayer} from '../player.fixture';
import {hlsPlaylist, put, silence, sounding, steps, tone} from '../stream/stream.fixture';

describe('waMediaPlayer', () => {
  const live = useLiveContext();
  const peak = (level) => (audio) => Math.abs(audio.peak() - level) < 0.01;

  function show(inputs, state = {}) {
    const log = [];
    const outputs = ['loaded', 'started', 'paused', 'stopped', 'ended'].map(
      (name) => `(${name})="log.push('${name}')"`,
    );
    const template = `<div #bus="Bus" waBus volume="0.5">
      <audio #player="MediaPlayer" waMediaPlayer ${outputs.join(' ')} ${inputs}></audio>
    </div>`;
    const page = mountPlayer(template, {state: {log, ...state}, providers: live.providers});
    const element = page.fixture.nativeElement.querySelector('audio');
    return {...page, log, element, player: page.host.ref('player'), bus: page.host.ref('bus')};
  }
  const showSteps = async (inputs = '', state) => show(`src="${await put('/steps-9.wav', steps(9))}" ${inputs}`, state);

  it('plays its element through its bus, which pauses, fades and stops it', async () => {
    const {player, bus, element, log, errors} = await showSteps();
    await player.load();
    player.play();
    await live.hears(peak(0.25));
    expect([player.status(), player.duration(), player.playing(), element.paused]).toEqual(['loaded', 9, true, false]);
    bus.pause();
    expect(element.paused).toBe(true);
    await live.hears(silence);
    bus.resume();
    player.fade(0.5, 0.05);
    await live.hears(peak(0.125));
    bus.fadeOut(0.1);
    await until(() => element.paused && !player.playing());
    await live.hears(silence);
    expect([player.position(), log, errors]).toEqual([0, ['loaded', 'started', 'paused', 'started', 'stopped'], []]);
  });

  itUnless(WEBKIT_GTK.readsAhead, 'follows what is done to its element, and tells of its end once', async () => {
    const {player, element, log, errors} = await showSteps();
    await player.load();
    await element.play();
    await live.hears(tone(400));
    element.pause();
    await until(() => !player.playing());
    element.currentTime = 4.2;
    await until(() => Math.abs(player.position() - 4.2) < 0.01);
    await element.play();
    await live.hears(tone(1200));
    player.seek(30);
    await until(() => !player.playing());
    await live.hears(silence);
    expect([player.position(), log, errors]).toEqual([9, ['loaded', 'started', 'paused', 'started', 'ended'], []]);
    player.play();
    await live.hears(tone(400));
  });

  itUnless(WEBKIT_GTK.seeksAtNewRate, 'sets the mute and the rate of its element, which may change them', async () => {
    const {player, element, set} = await showSteps('muted [rate]="rate" autoplay', {rate: 1.5});
    await until(() => player.position() > 0.1);
    expect([element.muted, element.playbackRate]).toEqual([true, 1.5]);
    element.muted = false;
    element.playbackRate = 0.5;
    await live.hears(sounding);
    player.pause();
    player.resume();
    await live.hears(sounding);
    expect(element.playbackRate).toBe(0.5);
    set({rate: 2});
    expect(element.playbackRate).toBe(2);
  });

  it('stops when its element gets other media, and reports media that fails once', async () => {
    const {player, element, errors} = await showSteps();
    player.play();
    await live.hears(sounding);
    element.src = '/missing.mp3';
    await until(() => player.status() === 'error');
    await live.hears(silence);
    expect([player.playing(), errors]).toEqual([false, [expect.stringContaining('waMediaPlayer: Cannot load')]]);
    element.src = '/buzz.mp3';
    player.play();
    await live.hears(sounding);
    expect(player.status()).toBe('loaded');
  });

  it('plays new media at a play() in the same task, and is idle with none', async () => {
    const {player, element} = await showSteps();
    player.play();
    await live.hears(sounding);
    element.src = '/buzz.mp3';
    player.play();
    await until(() => player.duration() < 9 && player.position() > 0.1);
    element.removeAttribute('src');
    element.load();
    await until(() => player.status() === 'idle' && !player.playing());
  });

  for (const kind of ['src', '<source>']) {
    it(`tries a ${kind} that has failed again at each play`, async () => {
      const {player, element, errors} = show('');
      const src = `/late-${kind.length}.wav`;
      if (kind === 'src') element.src = src;
      else element.append(Object.assign(document.createElement('source'), {src}));
      await until(() => player.status() === 'error');
      player.play();
      await until(() => errors.length === 2 && !player.playing() && !player.buffering());
      await put(src, steps(2));
      player.play();
      await live.hears(sounding);
    });
  }

  it('gives a listener in the template a failure of the media once', async () => {
    const failures = [];
    const {player, errors} = show('src="/missing.mp3" (error)="failures.push($event)"', {failures});
    await until(() => player.status() === 'error');
    player.seek('soon');
    await until(() => failures.length > 1);
    expect([failures.map(({constructor}) => constructor.name), errors]).toEqual([['Event', 'Error'], []]);
  });

  itUnless(WEBKIT_GTK.readsAhead, 'plays what hls.js gives its element', async () => {
    const {player, element, errors} = show('');
    const hls = new Hls({enableWorker: false});
    try {
      hls.loadSource(await hlsPlaylist());
      hls.attachMedia(element);
      await until(() => player.status() === 'loaded');
      player.play();
      await live.hears(sounding);
      expect(player.duration()).toBeCloseTo(8.064, 0);
      player.seek(7.5);
      await until(() => element.ended && !player.playing());
      expect(errors).toEqual([]);
    } finally {
      hls.destroy();
    }
  });
});
