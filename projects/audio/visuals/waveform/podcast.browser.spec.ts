// What a podcast needs of a waveform: markers, regions and long files.
import {signal} from '@angular/core';
import {until} from '../../testing/template.fixture';
import {mp3Frame, smallWav} from '../peaks/long-file.fixture';
import {eventually, ownPlayer, show as showOn} from '../visuals.fixture';

describe('wa-waveform, for a podcast', () => {
  function show(inputs, state = {}) {
    const player = state.player ?? ownPlayer(100);
    const shown = showOn(`<wa-waveform style="width: 300px" ${inputs} />`, {state: {player, log: [], ...state}});
    const all = (selector) => [...shown.fixture.nativeElement.querySelectorAll(`${selector}:not([hidden])`)];
    const bars = () => [...(shown.find('.played path').getAttribute('d') ?? '').matchAll(/v(\d+)/g)].map(([, v]) => +v);
    const press = (key, target = document.activeElement) =>
      target.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
    /** A made-up pointer cannot be captured, so this does what the browser would. */
    function drag(from, to) {
      let target = shown.find('.seek');
      const [bar, track] = [target, shown.find('.track')];
      const {left, width} = track.getBoundingClientRect();
      const send = (type, place, on = target) =>
        on.dispatchEvent(
          new PointerEvent(type, {pointerId: 1, buttons: 1, clientX: left + place * width, bubbles: true}),
        );
      bar.setPointerCapture = () => undefined;
      track.setPointerCapture = () => ((target = track), send('lostpointercapture', 0, bar));
      send('pointerdown', from);
      send('pointermove', to);
      send('pointerup', to);
      send('lostpointercapture', to);
    }
    return {...shown, player, log: shown.host.log, all, bars, press, drag};
  }
  const names = (elements) => elements.map((element) => element.getAttribute('aria-label'));

  it('has no button without markers, and so may lie inside one', () => {
    expect(show('[for]="player"').fixture.nativeElement.querySelector('button')).toBe(null);
  });

  it('shows markers as text, which a click seeks to and the arrows move between', async () => {
    const markers = [{time: 75, label: '<b>End</b>'}, {time: 25}, {time: 500}];
    const {all, player, press, log, set, errors} = show(
      '[for]="player" [markers]="markers" (markerClick)="log.push($event)"',
      {markers},
    );
    await eventually(() => names(all('.marker')), ['0:25', '<b>End</b>, 1:15']);
    const [first, second] = all('.marker');
    expect([first.offsetLeft, second.offsetLeft, second.textContent]).toEqual([75, 225, '<b>End</b>']);
    press('ArrowRight', first);
    expect([first.tabIndex, second.tabIndex]).toEqual([-1, 0]);
    second.click();
    expect([player.position(), log]).toEqual([75, [markers[0]]]);
    set({markers: [{start: 1}]});
    await until(() => errors.length);
    expect([all('.marker').length, errors[0]]).toEqual([2, expect.stringContaining('Use {time, label}')]);
  });

  it('gives a click to the marker or the handle that is seen there, however near the next one is', async () => {
    const state = {
      markers: [{time: 50}, {time: 52}],
      regions: [
        {start: 5, end: 10},
        {start: 17, end: 30},
      ],
    };
    const {all} = show('[for]="player" [markers]="markers" [regions]="regions"', state);
    await until(() => all('.marker').length && all('.regions .end').length);
    const isHit = (element, down) => {
      element.scrollIntoView();
      const {left, top} = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(left + 3, top + down));
    };
    expect([isHit(all('.marker')[0], 8), isHit(all('.regions .end')[0], 32)]).toEqual([true, true]);
  });

  it("marks the chapters of its player's track", async () => {
    const track = signal({
      chapters: [
        {start: 0, title: 'Intro'},
        {start: 60, title: 'Talk'},
      ],
    });
    const {all} = show('[for]="player"', {player: ownPlayer(100, {track})});
    await eventually(() => names(all('.marker')), ['Intro, 0:00', 'Talk, 1:00']);
    track.set({});
    await eventually(() => all('.marker'), []);
  });

  it('moves the ends of several regions by keyboard, and keeps their other fields', async () => {
    const regions = [
      {start: 10, end: 20, label: 'Ad', id: 7},
      {start: 50, end: 60},
    ];
    const {all, press, host, drag, player} = show('[for]="player" [(regions)]="regions"', {regions});
    await eventually(() => names(all('.regions .handle')), ['Start, Ad', 'End, Ad', 'Start, 2', 'End, 2']);
    press('ArrowRight', all('.regions .end')[0]);
    press('Delete', all('.regions .end')[0]);
    drag(0.7, 0.8);
    expect(host.regions).toEqual([{start: 10, end: 21, label: 'Ad', id: 7}, regions[1]]);
    expect(player.position()).toBeCloseTo(80, 3);
  });

  it('makes a region by a drag or a key and removes one, and still seeks at a click', async () => {
    const {all, press, host, drag, player, find} = show('[for]="player" [(regions)]="regions" editRegions', {
      regions: [{start: 1, end: 2}],
    });
    const spans = () => host.regions.map(({start, end}) => [Math.round(start), Math.round(end)]);
    await eventually(() => all('.regions .region').length, 1);
    drag(0.5, 0.3);
    expect([spans(), player.position()]).toEqual([
      [
        [1, 2],
        [30, 50],
      ],
      0,
    ]);
    drag(0.96, 0.964);
    press('r', find('.seek'));
    expect([spans().slice(2), Math.round(player.position())]).toEqual([[[90, 100]], 96]);
    press('Delete', all('.regions .start')[0]);
    await eventually(() => all('.regions .region').length, 2);
    expect(spans()).toEqual([
      [30, 50],
      [90, 100],
    ]);
  });

  /** Keeps the longest audio that is decoded during some work. */
  async function longestDecoded(work) {
    const {decodeAudioData} = BaseAudioContext.prototype;
    let longest = 0;
    BaseAudioContext.prototype.decodeAudioData = async function (bytes) {
      const buffer = await decodeAudioData.call(this, bytes);
      longest = Math.max(longest, buffer.duration);
      return buffer;
    };
    try {
      await work();
    } finally {
      BaseAudioContext.prototype.decodeAudioData = decodeAudioData;
    }
    return longest;
  }

  const FILES = {
    WAV: () => smallWav(new Uint8Array(300 * 8000).map((_, at) => (at < 200 * 8000 ? 160 : 192))),
    MP3: () => new Blob([196, 196, 200].map((gain) => new Blob(Array(4167).fill(mp3Frame(gain))))),
  };
  for (const [type, file] of Object.entries(FILES)) {
    it(`draws a long ${type} file piece by piece`, async () => {
      const longest = await longestDecoded(async () => {
        const {bars, errors} = show('[source]="file" normalize', {file: file()});
        await until(() => bars().at(-1) > 800);
        const steps = bars().map((height) => Math.round(height / 500));
        expect([steps.slice(0, 66), steps.slice(67), errors]).toEqual([Array(66).fill(1), Array(33).fill(2), []]);
      });
      expect(Math.round(longest)).toBe(30);
    });
  }

  it('refuses a long file that it would have to decode whole, and names the way out', async () => {
    const longest = await longestDecoded(async () => {
      const {errors} = show('[source]="file"', {file: new File(['OggS', new Uint8Array(16e6)], 'talk.ogg')});
      await until(() => errors.length);
      expect(errors).toEqual([
        'wa-waveform: Cannot draw talk.ogg: it would have to be decoded whole, and is over 15 MB. Give [peaks], or a WAV or MP3 file.',
      ]);
    });
    expect(longest).toBe(0);
  });
});
