import {afterEveryRender, Injector} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {clamp, peekPosition, releaseHeldValues} from 'ngx-audio-graph/internal';
import {toneFile} from '../../player/playlist/playlist.fixture';
import {fast, lineTo} from '../../player/stream/stream.fixture';
import {IS_WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, until} from '../../testing/template.fixture';
import {eventually, show as showOn} from '../visuals.fixture';

const [WIDTH, SECONDS] = [600, 20];
const SOUND = '<p #player="Sound" [waSound]="audio" [rate]="rate"><wa-waveform [zoom]="zoom" /></p>';
const nextFrame = () => new Promise(requestAnimationFrame);

describe('the playhead of wa-waveform', () => {
  const live = useLiveContext();

  function show(template, state = {}) {
    const audio = new AudioBuffer({length: SECONDS * 8000, sampleRate: 8000});
    const shown = showOn(`<div style="width: ${WIDTH}px">${template}</div>`, {
      state: {audio, rate: 1, ...state},
      providers: live.providers,
    });
    const player = shown.host.ref('player');
    const waveform = shown.find('wa-waveform');
    const box = (selector) => waveform.querySelector(selector).getBoundingClientRect();
    // Read as usual, it would be up to a frame old.
    const position = () => (releaseHeldValues(), peekPosition(player.position)?.seconds ?? player.position());
    const isGliding = () => waveform.querySelector('.head').getAnimations().length > 0;

    /** In pixels: how far the cursor or the change of colour is from a time, or any bars are from their place. */
    function offBy(time = position()) {
      const track = box('.track');
      const x = track.left + (time / player.duration()) * track.width;
      const cursor = box('.cursor');
      const cursorShift = cursor.left - clamp(x - cursor.width / 2, track.left, track.right - cursor.width);
      const shifts = ['.played', '.buffered', '.rest'].map((bars) => box(bars).left - track.left);
      return Math.max(...[cursorShift, box('.behind').right - x, box('.ahead').left - x, ...shifts].map(Math.abs));
    }

    /** A busy machine holds up some frames, so one in four may be further off. */
    async function keepsUp(seconds = 0.4, expected = position) {
      const misses = [];
      for (const end = performance.now() + 1000 * seconds; performance.now() < end;) {
        await nextFrame();
        misses.push(offBy(expected()));
      }
      expect(misses.sort((a, b) => a - b)[Math.floor(0.75 * (misses.length - 1))]).toBeLessThan(2);
    }
    return {...shown, player, box, position, offBy, keepsUp, isGliding, glides: () => until(isGliding)};
  }

  it('moves with no writes to its style, whatever the page says of animations, and tells each second', async () => {
    const {player, find, glides, isGliding, keepsUp, position} = show(SOUND);
    const style = find('div').appendChild(document.createElement('style'));
    style.textContent = '* {animation: none !important; transition: none !important}';
    player.play();
    await glides();
    await keepsUp();
    await until(async () => {
      const [before, second] = [find('.track').style.cssText, Math.floor(position()) + 1];
      await until(() => +find('.seek').ariaValueNow >= second);
      return isGliding() && find('.track').style.cssText === before && position() - second < 0.25;
    });
  });

  it('follows a seek, a new rate, a new size, a pause and a suspended context', async () => {
    const {player, set, find, glides, keepsUp, offBy} = show(SOUND);
    const voice = player.play();
    for (const change of [
      () => player.seek(5),
      () => set({rate: 2}),
      () => (find('div').style.width = '400px'),
      () => voice.pause(),
    ]) {
      await glides();
      change();
      await keepsUp();
    }
    expect(offBy()).toBeLessThan(0.6);
    voice.resume();
    await glides();
    await live.context.suspend();
    await keepsUp();
    await live.context.resume();
    await keepsUp();
  });

  it('turns with a loop, and keeps its cursor whole at the end', async () => {
    const {player, glides, keepsUp, position, box, find} = show(SOUND);
    const voice = player.play({start: 5, end: 7.5}, {loop: true});
    const inFile = () => 5 + position();
    await glides();
    await until(() => position() > 2);
    await until(() => position() < 1);
    await keepsUp(0.3, inFile);
    voice.stop();
    player.play().seek(SECONDS - 2);
    await until(() => {
      expect(box('.cursor').right).toBeLessThan(box('.track').right + 0.1);
      return !player.playing();
    });
    await eventually(() => [box('.cursor').left - box('.track').left, find('.seek').ariaValueNow], [0, '0']);
  });

  it('stays under a pointer that drags it, rests off screen, and goes on when zoomed', async () => {
    const {player, set, find, box, glides, isGliding, keepsUp} = show(SOUND);
    player.play();
    await glides();
    // A made-up pointer cannot be captured.
    const bar = Object.assign(find('.seek'), {setPointerCapture() {}});
    const point = (type) => bar.dispatchEvent(new PointerEvent(type, {clientX: box('.track').left + WIDTH / 4}));
    point('pointerdown');
    await keepsUp(0.3, () => SECONDS / 4);
    point('pointerup');
    point('lostpointercapture');
    await glides();
    find('p').style.translate = '0 -5000px';
    await until(() => !isGliding());
    find('p').style.translate = '';
    await glides();
    await keepsUp();
    set({zoom: 1.5});
    await keepsUp();
  });

  it('stays where it is when it is zoomed in mid-glide', async () => {
    const {player, set, box, glides, isGliding, position} = show(SOUND);
    player.play().seek(8);
    await glides();
    await until(() => isGliding() && position() % 1 > 0.6);
    const [left, place] = [box('.head').left, box('.head').left - box('.track').left];
    set({zoom: 4});
    await Promise.resolve();
    expect(Math.abs(box('.track').left + 4 * place - left)).toBeLessThan(2);
  });

  it('keeps up in another window, whose clock began later', async () => {
    const {player, find, glides, keepsUp} = show(SOUND);
    const frame = find('div').appendChild(document.createElement('iframe'));
    const [waveform, {head, body}] = [find('wa-waveform'), frame.contentDocument];
    frame.style.width = '100%';
    head.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
    body.append(waveform);
    player.play().seek(5);
    await glides();
    await keepsUp();
  });

  it('adds no change detection to a template that reads a position', async () => {
    const sequence = '<p [waSequence]="[audio]" autoplay><wa-waveform style="height: 4px" /></p>';
    const {player, fixture, glides} = show(`${SOUND} {{ player.position() }} ${sequence.repeat(8)}`, {
      audio: new AudioBuffer({length: 30 * 8000, sampleRate: 8000}),
    });
    let renders = 0;
    afterEveryRender(() => renders++, {injector: TestBed.inject(Injector)});
    fixture.autoDetectChanges();
    player.play().seek(1);
    await glides();
    renders = 0;
    for (let frame = 0; frame < 60; frame++) await nextFrame();
    expect(renders).toBeGreaterThan(10);
    expect(renders).toBeLessThan(70);
  });

  it('keeps up with a sequence, and with a player that scales the time of another', async () => {
    const sequence = show('<p #player="Sequence" [waSequence]="[audio]" autoplay><wa-waveform /></p>');
    await until(() => sequence.position() > 0.5);
    await sequence.keepsUp();

    const {player, set, position, keepsUp} = show(
      '<p #player="Sound" [waSound]="audio"></p><wa-waveform [for]="own" />',
    );
    set({own: {position: () => 1.5 * player.position(), duration: () => SECONDS}});
    player.play();
    await until(() => position() > 0.5);
    await keepsUp(1, () => 1.5 * position());
  });

  it('waits with a playlist’s stream that stalls', async function () {
    this.timeout(60_000);
    const second = 4 * RATE;
    const line = lineTo({file: await toneFile(400, 60), speed: 4 * second, burst: 2 * second});
    const {player, find, glides, keepsUp} = show(
      `<p #player="Playlist" [waPlaylist]="tracks" ${fast(4)}><wa-waveform /></p>`,
      {
        tracks: [line.url],
      },
    );
    find('div').style.width = '300px';
    player.play();
    // WebKitGTK's media elements tell their time too roughly for a glide.
    await (IS_WEBKIT_GTK ? until(() => player.position() > 1) : glides());
    await keepsUp();
    await line.set('stall');
    await until(player.buffering);
    await keepsUp();
    await line.set('fast');
    await until(() => !player.buffering());
    await keepsUp(1);
  });
});
