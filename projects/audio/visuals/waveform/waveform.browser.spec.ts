import {signal} from '@angular/core';
import {toneFile} from '../../player/playlist/playlist.fixture';
import {lineTo} from '../../player/stream/stream.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, OUT, RATE, serving, slowFile, until, wavOf} from '../../testing/template.fixture';
import {eventually, ownPlayer, show as showOn, useFrameCount} from '../visuals.fixture';

/** Steps of equal length. */
const stairs = (levels, seconds = 1) => [
  seconds * RATE,
  (frame) => levels[Math.floor((frame * levels.length) / seconds / RATE)],
];

describe('wa-waveform', () => {
  const live = useLiveContext();
  const frames = useFrameCount();

  function show(template, state = {}, files = {}) {
    const requests = [];
    const shown = showOn(`<div style="width: 300px">${template}</div>`, {
      state,
      providers: [...live.providers, serving(files, requests)],
    });
    const {find} = shown;
    const bars = () => [...(find('.played path').getAttribute('d') ?? '').matchAll(/v(\d+)/g)].map(([, v]) => v / 1000);
    return {
      ...shown,
      requests,
      bars,
      /** The heights in the middles of equal parts. */
      heights: (parts) =>
        Array.from({length: parts}, (_, part) => bars()[Math.floor(((part + 0.5) * bars().length) / parts)]),
      /** Where the played colour ends. */
      played() {
        const {left, width} = find('.track').getBoundingClientRect();
        return +((find('.behind').getBoundingClientRect().right - left) / width).toFixed(2);
      },
      buffered: () => +find('.track').style.getPropertyValue('--buffered'),
      aria: (selector, name = 'valuetext') => find(selector).getAttribute(`aria-${name}`),
      press: (selector, key) => find(selector).dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true})),
      /** Sends the seek bar an event of a pointer at a place. A made-up pointer cannot be captured. */
      point(type, place) {
        const bar = Object.assign(find('.seek'), {setPointerCapture() {}});
        const {left, width} = bar.getBoundingClientRect();
        bar.dispatchEvent(new PointerEvent(type, {pointerId: 1, clientX: left + place * width}));
      },
    };
  }

  it('draws peaks as they are or normalized, with a bar for each 3 px, and follows its size', async () => {
    const {heights, bars, set, find} = show('<wa-waveform [peaks]="peaks" [normalize]="normalize" />', {
      peaks: [0.1, -0.5, NaN, 0.25],
    });
    await eventually(() => heights(4), [0.1, 0.5, 0.03, 0.25]);
    expect([bars().length, find('.seek').hidden]).toEqual([100, true]);
    set({normalize: true});
    await eventually(() => heights(4), [0.2, 1, 0.03, 0.5]);
    find('div').style.width = '150px';
    await eventually(() => bars().length, 50);
  });

  it('draws the sound around it from the one download, and then its next file', async () => {
    const {heights, requests, set, aria} = show(
      '<p [waSound]="url"><wa-waveform /></p>',
      {url: 'a.wav'},
      {'a.wav': wavOf(...stairs([0.25, 0.5])), 'b.wav': wavOf(...stairs([1, 0.1], 2))},
    );
    await eventually(() => heights(2), [0.25, 0.5]);
    set({url: 'b.wav'});
    await eventually(() => heights(2), [1, 0.1]);
    expect([requests, aria('.seek')]).toEqual([['a.wav', 'b.wav'], '0:00.0 / 0:02.0']);
  });

  it('draws a sequence as it is laid out, and as it grows', async () => {
    const audio = bufferOf(...stairs([0.5, 1], 2));
    const {heights, host} = show('<p #song="Sequence" [waSequence]="items"></p><wa-waveform [for]="song" />', {
      items: [audio, {source: audio, clip: {start: 1}, at: 3, volume: 0.25}],
    });
    await eventually(() => heights(4), [0.5, 1, 0.03, 0.25]);
    host.ref('song').append({source: audio, clip: {end: 1}});
    await eventually(() => heights(5), [0.5, 1, 0.03, 0.25, 0.5]);
  });

  it('is a plain seek bar for a stream, and decodes it only when it is given a source', async () => {
    const url = URL.createObjectURL(new Blob([wavOf(...stairs([0.5, 0.25], 2))], {type: 'audio/wav'}));
    const {heights, bars, requests, find, aria, set, host, press} = show(
      '<p #song="Sound" [waSound]="url" stream></p><wa-waveform [for]="song" [source]="source" />',
      {url},
      {'a.wav': wavOf(...stairs([0.5, 0.25], 2))},
    );
    await eventually(() => aria('.seek'), '0:00.0 / 0:02.0');
    press('.seek', 'PageUp');
    expect(host.ref('song').position()).toBeCloseTo(0.2);
    await frames.during(5);
    expect([bars(), requests, !!find('.plain')]).toEqual([[], [], true]);
    set({source: 'a.wav'});
    await eventually(() => heights(2), [0.5, 0.25]);
    expect(find('.plain')).toBe(null);
  });

  it('draws the peaks of the track that is playing, and what is buffered', async () => {
    const list = ownPlayer(200, {track: signal({peaks: [1, 0.5]}), buffered: signal(150)});
    const {heights, bars, played, buffered, aria} = show('<wa-waveform [for]="list" />', {list});
    list.position.set(62.7);
    await eventually(() => [heights(2), played(), buffered()], [[1, 0.5], 0.31, 0.75]);
    expect([aria('.seek'), aria('.seek', 'valuenow'), aria('.seek', 'valuemax')]).toEqual(['1:02 / 3:20', '62', '200']);
    list.track.set('next.mp3');
    await eventually(bars, []);
    list.duration.set(Infinity);
    await eventually(() => [aria('.seek', 'disabled'), played()], ['true', 0]);
  });

  it('loads a source only once it is seen, tries its alternatives, and draws the latest', async () => {
    const slow = slowFile(wavOf(...stairs([1])));
    const {heights, requests, set, find, errors} = show(
      '<wa-waveform style="display: none" [source]="source" />',
      {source: 'slow.wav'},
      {'slow.wav': slow, 'bad.ogg': 'no audio', 'a.wav': wavOf(...stairs([0.5]))},
    );
    await frames.during(5);
    expect(requests).toEqual([]);
    find('wa-waveform').style.display = '';
    await eventually(() => requests, ['slow.wav']);
    set({source: ['bad.ogg', 'a.wav']});
    await eventually(() => heights(1), [0.5]);
    slow.send();
    set({source: ['bad.ogg', 'a.wav']});
    await frames.during(10);
    expect([heights(1), requests.length, errors]).toEqual([[0.5], 3, []]);
    set({source: 'gone.wav'});
    await eventually(() => errors, ['wa-waveform: Cannot load gone.wav: the server answered 404.']);
    expect(find('.plain')).not.toBe(null);
  });

  it('draws a large source, which it reads in pieces', async () => {
    const {heights} = show('<wa-waveform [source]="file" />', {file: new Blob([wavOf(...stairs([0.5, 1, 0.2], 15))])});
    await eventually(() => heights(3).map((height) => +height?.toFixed(1)), [0.5, 1, 0.2]);
  });

  it('seeks what is heard, and places a clip of a sprite where it is in the file', async () => {
    const {host, press, played, aria} = show('<p #song="Sound" [waSound]="audio"><wa-waveform /></p>', {
      audio: bufferOf(40 * RATE, (frame) => (frame < 24 * RATE ? 0.25 : 0.5)),
    });
    await eventually(() => aria('.seek'), '0:00 / 0:40');
    const voice = host.ref('song').play({start: 20, end: 40});
    voice.pause();
    await eventually(() => played(), 0.5);
    press('.seek', 'PageUp');
    await eventually(() => aria('.seek'), '0:24 / 0:40');
    expect(voice.position()).toBeCloseTo(4, 0);
    voice.resume();
    await live.hears(({samples}) => samples.every((sample) => sample === 0.5));
  });

  it('asks for frames only while it plays on screen', async () => {
    const {host, played, find} = show('<p #song="Sound" [waSound]="audio" loop><wa-waveform /></p>', {
      audio: bufferOf(...stairs([0.5])),
    });
    await frames.stop();
    host.ref('song').play();
    await until(() => played() > 0.2);
    expect(await frames.during(5)).toBeGreaterThan(0);
    find('p').hidden = true;
    await frames.stop();
    find('p').hidden = false;
    await until(() => frames.during(2));
    host.ref('song').pause();
    await frames.stop();
    expect(played()).toBeCloseTo(host.ref('song').position(), 1);
  });

  it('moves through a song with no frames, and shows a seek, a new voice and a stop at once', async () => {
    const {host, played, aria} = show('<p #song="Sound" [waSound]="audio"><wa-waveform /></p>', {
      audio: new AudioBuffer({length: 100 * 8000, sampleRate: 8000}),
    });
    const song = host.ref('song');
    await eventually(() => aria('.seek'), '0:00 / 1:40');
    song.play();
    await until(() => played() > 0);
    expect(await frames.during(5)).toBe(0);
    const placeAfter = async (action) => {
      action();
      // No timer runs in between.
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
      return played();
    };
    expect(await placeAfter(() => song.seek(50))).toBeCloseTo(0.5, 1);
    expect(await placeAfter(() => song.play({start: 80, end: 100}))).toBeCloseTo(0.8, 1);
    expect(await placeAfter(() => song.stop())).toBe(0);
  });

  it('keeps the position moving on each frame for another reader, and goes on when that one has gone', async () => {
    const {host, set, find, played} = show(
      '<p #song="Sound" [waSound]="audio" autoplay><wa-waveform />@if (shown) {<b>{{ song.position() }}</b>}</p>',
      {audio: new AudioBuffer({length: 30 * 8000, sampleRate: 8000})},
    );
    await until(() => played() > 0);
    set({shown: true});
    const first = +find('b').textContent;
    await until(() => +find('b').textContent > first + 0.2);
    expect(await frames.during(5)).toBeGreaterThan(2);
    set({shown: false});
    await frames.stop();
    const last = played();
    await until(() => played() > last);
    expect(played()).toBeCloseTo(host.ref('song').position() / 30, 1);
  });

  it('follows a playlist from inside its effects, through a crossfade, to a track with no peaks, and to radio', async () => {
    const tracks = [{source: await toneFile(400, 2), peaks: [1, 0.5]}, await toneFile(600, 30), lineTo({}).url];
    const {host, heights, bars, aria, find, press, errors} = show(
      `<p #list="Playlist" [waPlaylist]="tracks" crossfade="0.5"><b waGainNode><wa-waveform zoom="2" />${OUT}</b></p>`,
      {tracks},
    );
    await eventually(() => [heights(2), aria('.seek')], [[1, 0.5], '0:00.0 / 0:02.0']);
    host.ref('list').play();
    await eventually(() => [bars(), aria('.seek', 'valuemax')], [[], '30']);
    press('.seek', '-');
    expect(find('.zoomed')).toBe(null);
    host.ref('list').pause();
    press('.seek', 'Home');
    press('.seek', 'PageUp');
    await eventually(() => aria('.seek'), '0:03 / 0:30');
    host.ref('list').play(2);
    await until(() => host.ref('list').duration() === Infinity);
    press('.seek', 'End');
    await eventually(() => [aria('.seek', 'disabled'), find('.cursor').hidden, errors], ['true', true, []]);
  });

  it('drops a drag when the track changes under it', async () => {
    const {host, aria, point} = show('<p #list="Playlist" [waPlaylist]="tracks"><wa-waveform /></p>', {
      tracks: [await toneFile(400, 2), await toneFile(600, 4)],
    });
    await eventually(() => aria('.seek'), '0:00.0 / 0:02.0');
    point('pointerdown', 0.76);
    await eventually(() => aria('.seek'), '0:01.5 / 0:02.0');
    host.ref('list').next();
    await eventually(() => aria('.seek'), '0:00.0 / 0:04.0');
    point('pointerup', 0.76);
    expect(host.ref('list').position()).toBe(0);
    point('pointerdown', 0.5);
    point('pointerup', 0.5);
    expect(host.ref('list').position()).toBeCloseTo(2, 1);
  });

  it('gives only times within the sound, for a region past its end and a position that is no number', async () => {
    const [song, regions] = [ownPlayer(100), []];
    song.position.set(NaN);
    const {aria, press} = show('<wa-waveform [for]="song" [region]="region" (regionChange)="regions.push($event)" />', {
      song,
      regions,
      region: {start: 150, end: 200},
    });
    await eventually(() => [aria('.seek'), aria('.start', 'valuenow')], ['0:00 / 1:40', '100']);
    press('.seek', 'ArrowRight');
    press('.end', 'ArrowLeft');
    expect([song.position(), regions]).toEqual([5, []]);
    song.duration.set(-1);
    await eventually(() => [aria('.seek'), aria('.seek', 'disabled')], ['0:00.0 / 0:00.0', 'true']);
  });

  it('normalizes past an infinite peak, and refuses a list of channels or decoded audio as peaks', async () => {
    const {heights, set, errors} = show('<wa-waveform [peaks]="peaks" normalize />', {peaks: [null, Infinity, 0.5]});
    await eventually(() => heights(3), [0.03, 0.03, 1]);
    for (const [count, peaks] of [[[0.5]], bufferOf(...stairs([1]))].entries()) {
      set({peaks});
      await eventually(() => errors.length, count + 1);
    }
    expect(heights(3)).toEqual([0.03, 0.03, 1]);
  });

  it('zooms around the playhead, draws only near the view, and turns the page unless it was scrolled away', async () => {
    const song = ownPlayer(100);
    song.position.set(50);
    const {set, find, bars, played} = show('<wa-waveform [for]="song" [peaks]="[0.5]" [zoom]="zoom" />', {song});
    const scroll = () => Math.round(find('.view').scrollLeft);
    await eventually(() => [played(), bars().length], [0.5, 100]);
    set({zoom: 100});
    await eventually(() => [find('.track').offsetWidth, scroll(), bars().length], [30_000, 14_850, 300]);
    song.position.set(51);
    await eventually(scroll, 15_270);
    find('.view').scrollLeft = 0;
    await eventually(() => bars().length, 200);
    song.position.set(60);
    await eventually(() => played(), 0.6);
    expect(scroll()).toBe(0);
  });

  it('refuses wrong inputs, and keeps what it had', async () => {
    const {set, errors, heights, aria} = show(
      '<wa-waveform [for]="song" [peaks]="peaks" [zoom]="zoom" [region]="region" [duration]="duration" />',
      {peaks: [0.5], region: {start: 1, end: 2.5}, duration: '4'},
    );
    await eventually(() => [heights(1), aria('.end')], [[0.5], '0:02.500 / 0:04.000']);
    set({song: 'a.mp3', peaks: '0.5', zoom: 0, region: {start: 2, end: 1}, duration: -1});
    await eventually(
      () => errors.map((error) => error.split(' cannot')[0]).sort(),
      ['duration', 'for', 'peaks', 'region', 'zoom'].map((name) => `wa-waveform: [${name}]`),
    );
    expect([heights(1), aria('.end')]).toEqual([[0.5], '0:02.500 / 0:04.000']);
  });
});
