import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {StandInContext} from 'ngx-audio-graph/internal';
import {mount, RATE, serving, sleep, slowFile, until, wavOf} from '../../testing/template.fixture';
import {dataUrl, expectNote, flat, imports, levels, perform, sineOf, soundfontOf} from '../instrument.fixture';
import {InstrumentService, nameToUrl, provideNameToUrl} from '../public-api';

const FONT = soundfontOf({C4: 'C4', G4: 'G4'});
/** Its C4 is a fifth too high, which shows which file a note came from. */
const OTHER = soundfontOf({C4: 'G4'});
const BROKEN = 'data:audio/mp3;base64,AAAA';
const playing = (note) => (instrument) => void instrument.play(note);

/** An instrument on a context that has not rendered, whose decoder logs the pitch of each sample. */
function loading(template, {files = {}, state, providers = []} = {}) {
  const context = new OfflineAudioContext(1, RATE / 10, RATE);
  const [requests, decoded] = [[], []];
  const decode = context.decodeAudioData.bind(context);
  context.decodeAudioData = (bytes) => {
    const samples = new Float32Array(bytes.slice(44, 52));
    decoded.push(Math.round(69 + 12 * Math.log2((Math.asin(2 * samples[1]) * RATE) / (2 * Math.PI * 440))));
    return decode(bytes);
  };
  providers = [serving(files, requests), {provide: AUDIO_CONTEXT, useValue: context}, ...providers];
  const mounted = mount(template, {imports, state, providers});
  const heard = async () => RenderedAudio.from(await context.startRendering());
  return {...mounted, requests, decoded, heard, it: mounted.host.ref('it')};
}

describe('loading an instrument', () => {
  it('takes a URL, a file and bytes', async () => {
    const providers = [serving({'font.js': FONT, 'https://fonts.test/a': FONT})];
    const bytes = new TextEncoder().encode(FONT);
    for (const source of ['font.js', new URL('https://fonts.test/a'), new File([FONT], 'font.js'), bytes.buffer]) {
      expectNote(await perform(source, playing('G4'), {providers}), 'G4');
    }
  });

  it('takes a name, at the usual host or where a provider says', async () => {
    const files = {[nameToUrl('marimba', 'FatBoy', 'ogg')]: FONT, 'MusyngKite/mine.mp3.js': OTHER};
    const attributes = 'soundfont="FatBoy" format="ogg"';
    expectNote(await perform('marimba', playing(60), {attributes, providers: [serving(files)]}), 'C4');
    const own = provideNameToUrl((name, soundfont, format) => `${soundfont}/${name}.${format}.js`);
    expectNote(await perform('mine', playing(60), {providers: [serving(files), own]}), 'G4');
  });

  it('makes load() wait for the source that replaces the one it began with', async () => {
    const files = {'a.js': FONT, 'b.js': slowFile(OTHER)};
    const {it, set} = loading('<i #it="Instrument" [waInstrument]="url"></i>', {files, state: {url: 'a.js'}});
    const status = it.load().then(() => it.status());
    set({url: 'b.js'});
    await sleep(20);
    files['b.js'].send();
    expect(await status).toBe('loaded');
  });

  it("fetches a note's ordinary URL from beside the file", async () => {
    const font = soundfontOf({C4: 'a/c.wav', D4: '/d.wav', E4: 'https://other.test/e.wav'});
    const {it, requests} = loading('<i #it="Instrument" waInstrument="https://fonts.test/x/font.js?v=1/2"></i>', {
      files: {'https://fonts.test/x/font.js?v=1/2': font, 'https://fonts.test/d.wav': wavOf(99, () => 0)},
    });
    await it.load();
    expect(requests.slice(1)).toEqual([
      'https://fonts.test/x/a/c.wav',
      'https://fonts.test/d.wav',
      'https://other.test/e.wav',
    ]);
  });

  it('re-pitches a note that does not decode, and names it', async () => {
    const file = new Blob([soundfontOf({C4: BROKEN, Db4: 'data:audio/mp3;base64,*', E4: 'E4'})]);
    for (const [attributes, lost] of Object.entries({'': ['C4', 'Db4'], '[notes]="[60]"': ['C4']})) {
      const errors = [];
      expectNote(await perform(file, playing(60), {attributes, errors}), 60);
      expect(errors.map((error) => error.match(/\w+(?= is re-pitched)/g))).toEqual([lost]);
    }
  });

  it('re-pitches a note whose sample is a 404, and reports that once', async () => {
    const template =
      '<i #it="Instrument" [waInstrument]="map" (error)="seen.push($event)"></i><i [waInstrument]="map" [notes]="[67]"></i>';
    const state = {map: {C4: 'gone.wav', G4: sineOf('G4')}, seen: []};
    const {it, errors, heard} = loading(template, {state});
    await it.load();
    it.play('C4');
    expectNote(await heard(), 'C4');
    const message = 'waInstrument: C4 is re-pitched from another note: Cannot load gone.wav: the server answered 404.';
    expect(state.seen.map(({message, url, status}) => [message, url, status])).toEqual([[message, 'gone.wav', 404]]);
    expect([it.status(), errors]).toEqual(['loaded', []]);
  });

  it('fetches the notes of a file that has moved from beside its new place', async () => {
    const moved = {redirected: {value: true}, url: {value: 'https://cdn.test/v2/font.js'}};
    const files = {
      'font.js': () => Object.defineProperties(new Response(soundfontOf({C4: 'c.wav'})), moved),
      'https://cdn.test/v2/c.wav': wavOf(RATE / 5, () => 0.5),
    };
    expect(levels(await perform('font.js', playing(60), {providers: [serving(files)]}), 0.05)).toEqual([0.5]);
  });

  it('skips the silence that an encoder put before a note', async () => {
    const file = new Blob([soundfontOf({C4: dataUrl(wavOf(RATE / 5, (frame) => +(frame >= 1200)))})]);
    expect(levels(await perform(file, playing(60)), 0.0005, 0.0015)).toEqual([0, 1]);
  });

  it('shares one download and one decode, from the middle of the keyboard outwards', async () => {
    const font = soundfontOf(Object.fromEntries(['A0', 'C2', 'A3', 'C4', 'C5', 'C8'].map((note) => [note, note])));
    const template =
      '<i #it="Instrument" waInstrument="font.js"></i><i #second="Instrument" waInstrument="font.js"></i>';
    const {it, host, requests, decoded} = loading(template, {files: {'font.js': font}});
    await Promise.all([it.load(), host.ref('second').load()]);
    expect([requests, decoded]).toEqual([['font.js'], [60, 57, 72, 36, 21, 108]]);
  });

  it('decodes only the notes asked for, and re-pitches the rest from them', async () => {
    const {it, set, requests, decoded, heard} = loading(
      '<i #it="Instrument" waInstrument="font.js" [notes]="notes"></i>',
      {files: {'font.js': soundfontOf({C4: 'C4', E4: 'E4', G4: 'G4'})}, state: {notes: ['g4']}},
    );
    await it.load();
    it.play(60);
    expect(decoded).toEqual([67]);
    set({notes: [67, 64]});
    await it.load();
    expect([requests.length, decoded]).toEqual([1, [67, 64]]);
    expectNote(await heard(), 60);
  });

  it('keeps a file only while an instrument is on it', async () => {
    const template =
      '@if (side === 1) {<i #it="Instrument" waInstrument="font.js"></i>} @else if (side) {<i waInstrument="font.js"></i>}';
    const {it, set, requests} = loading(template, {files: {'font.js': FONT}, state: {side: 1}});
    await it.load();
    set({side: 2});
    await sleep();
    expect(requests.length).toBe(1);
    set({side: 0});
    await sleep();
    set({side: 1});
    expect(requests.length).toBe(2);
  });

  it('shows its status and a progress that only rises, and waits with preload off', async () => {
    const state = {loads: 0};
    const template = '<i #it="Instrument" waInstrument="font.js" preload="false" (loaded)="loads = loads + 1"></i>';
    const {it, host, requests} = loading(template, {files: {'font.js': FONT}, state});
    expect([it.status(), requests]).toEqual(['idle', []]);
    const seen = [];
    it.play(60);
    expect(it.status()).toBe('loading');
    await until(() => seen.push(it.progress()) && it.status() === 'loaded');
    expect([seen[0], it.progress(), host.loads]).toEqual([0, 1, 1]);
    expect(seen).toEqual([...seen].sort());
  });

  it('plays a note and a score that were asked for before it had loaded', async () => {
    const file = slowFile(FONT);
    const {it, heard} = loading('<i #it="Instrument" waInstrument="font.js" release="0" fallbackTone></i>', {
      files: {'font.js': file},
    });
    const voice = it.play('G4', {duration: 0.04});
    it.play('C5').stop();
    const score = it.schedule(0.05, [{time: 0, note: 'C4'}]);
    expect([voice.state(), score.state()]).toEqual(['pending', 'pending']);
    file.send();
    await until(() => voice.state() === 'playing' && score.state() === 'playing');
    const audio = await heard();
    expectNote(audio.slice(0, 0.04), 'G4');
    expectNote(audio.slice(0.05), 'C4');
    expect(audio.peak()).toBeCloseTo(0.5, 2);
  });

  it('gives a slow file up for the one chosen after it', async () => {
    const slow = slowFile(FONT);
    const files = {'slow.js': slow, 'other.js': OTHER};
    const {it, set, errors, heard} = loading('<i #it="Instrument" [waInstrument]="url"></i>', {
      files,
      state: {url: 'slow.js'},
    });
    const first = it.load();
    const early = it.play(72);
    set({url: 'other.js'});
    await it.load();
    slow.send();
    await first;
    await early.finished;
    it.play(60);
    expectNote(await heard(), 'G4');
    expect([errors, it.status()]).toEqual([[], 'loaded']);
  });

  it('does not load again for an equal map', async () => {
    const {C4} = flat();
    const {it, set} = loading('<i #it="Instrument" [waInstrument]="map" [notes]="notes"></i>', {
      state: {map: {C4}, notes: [60]},
    });
    await it.load();
    set({map: {C4}, notes: ['C4']});
    expect(it.status()).toBe('loaded');
  });

  it('names the URL and the cause of a failure, once', async () => {
    const files = {
      'page.js': '<!doctype html><p>Not found',
      'none.js': soundfontOf({}),
      'bad.js': soundfontOf({C4: BROKEN}),
    };
    const cases = [
      ['page.js', 'Cannot load page.js: it is an HTML page.'],
      ['none.js', 'Cannot load none.js: it has no notes.'],
      ['bad.js', 'Cannot load bad.js: this browser can decode none of its notes.'],
      ['gone.js', 'Cannot load gone.js: the server answered 404.'],
      [{C4: 'gone.wav'}, 'Cannot load gone.wav: the server answered 404.'],
      [{kick: 'kick.wav'}, '"kick" is not a note.'],
      ['marmba', 'There is no instrument "marmba". Did you mean marimba, '],
      [7, 'Give it a name, a soundfont file or a map of notes.'],
    ];
    for (const [source, message] of cases) {
      const {it, errors} = loading('<i #it="Instrument" [waInstrument]="source"></i>', {files, state: {source}});
      const waiting = [it.play(60), it.schedule(0, [{time: 0, note: 60}])];
      const error = await it.load().catch((thrown) => thrown);
      await Promise.all(waiting.map((one) => one.finished));
      expect(error.message).toContain(`waInstrument: ${message}`);
      expect([errors, it.status(), it.play(60).state()]).toEqual([[error.message], 'error', 'stopped']);
    }
  });

  it("tries again on load(), and suggests names when an app's own host lacks one", async () => {
    const files = {};
    const providers = [provideNameToUrl((name) => `${name}.js`)];
    const {it} = loading('<i #it="Instrument" waInstrument="violon"></i>', {files, providers});
    expect(await it.load().catch((error) => error.message)).toMatch(/answered 404. Did you mean violin, /);
    files['violon.js'] = FONT;
    await it.load();
    expect(it.status()).toBe('loaded');
  });

  it('fetches nothing and stays quiet where there is no Web Audio', async () => {
    const providers = [{provide: AUDIO_CONTEXT, useValue: new StandInContext()}];
    const {it, requests, errors} = loading('<i #it="Instrument" waInstrument="marimba" fallbackTone></i>', {providers});
    for (const instrument of [it, await TestBed.inject(InstrumentService).load('marimba', {volume: 0.5})]) {
      await instrument.load();
      instrument.handleMidi([0x90, 60, 1, 0xe0, 0, 0]);
      expect([instrument.play(60).state(), instrument.schedule(0, [{time: 0, note: 60}]).state()]).toEqual([
        'stopped',
        'stopped',
      ]);
    }
    expect([requests, errors, it.status()]).toEqual([[], [], 'idle']);
  });
});
