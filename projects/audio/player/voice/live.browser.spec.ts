import {Component, computed, isSignal} from '@angular/core';
import {toObservable} from '@angular/core/rxjs-interop';
import {TestBed} from '@angular/core/testing';
import {AUDIO_DESTINATION, WebAudioContext} from 'ngx-audio-graph';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, RATE, serving, sleep, slowFile, until, wavOf} from '../../testing/template.fixture';
import {WebAudioBus} from '../bus/bus';
import {mountPlayer, steady} from '../player.fixture';

describe('the player in real time', () => {
  const live = useLiveContext();
  const show = (template, state) => mountPlayer(template, {state, providers: live.providers});

  it('shows a moving position in a template, and asks for no frame once nothing reads it', async () => {
    const {host, set, fixture, errors} = show('<i #sound="Sound" [waSound]="source">{{ voice?.position() }}</i>', {
      source: steady(RATE * 30),
    });
    const voice = host.ref('sound').play();
    set({voice});
    expect(isSignal(voice.position)).toBe(true);
    await until(() => Number(fixture.nativeElement.textContent) > 0.2);
    set({voice: undefined});
    await sleep(100);

    let frames = 0;
    const real = requestAnimationFrame;
    globalThis.requestAnimationFrame = (callback) => (frames++, real(callback));
    await live.record(0.3);
    globalThis.requestAnimationFrame = real;
    expect([frames, errors]).toEqual([0, []]);
  });

  it('lets other signals follow a position', async () => {
    const voice = show('<i #sound="Sound" [waSound]="source"></i>', {source: steady(RATE)})
      .host.ref('sound')
      .play();
    const seen = [];
    const percent = computed(() => Math.round(voice.position() * 100));
    TestBed.runInInjectionContext(() => toObservable(percent).subscribe((value) => seen.push(value)));
    await until(() => seen.at(-1) === 100);
    expect(seen.length).toBeGreaterThan(2);
  });

  it('plays only the last of the one-shots that missed their time while the file loaded', async () => {
    const file = slowFile(wavOf(RATE / 2, () => 0.125));
    const providers = [...live.providers, serving({file})];
    const sound = mountPlayer('<i #sound="Sound" waSound="file"></i>', {providers}).host.ref('sound');
    const now = live.context.currentTime;
    const voices = [0, 0.1, 0.2, 0.2].map((wait) => sound.play({when: now + 0.1 + wait}));
    await until(() => live.context.currentTime > now + 0.35);
    file.send();
    await Promise.all(voices.map((voice) => voice.finished));
    expect(live.heard().peak()).toBe(0.25);
  });

  it('stops its voices when the context closes, and starts no more', async () => {
    const sound = show('<i #sound="Sound" [waSound]="source" loop></i>', {source: steady()}).host.ref('sound');
    const voice = sound.play();
    await live.context.close();
    await voice.finished;
    expect([sound.playing(), sound.play().state()]).toEqual([false, 'stopped']);
  });

  it('lets a sequence wait for a late item, through a pause', async () => {
    const file = slowFile(wavOf(RATE, () => 0.25));
    const providers = [...live.providers, serving({file})];
    const state = {items: [steady(RATE / 10, 0.5)]};
    const song = mountPlayer('<i #song="Sequence" [waSequence]="items"></i>', {providers, state}).host.ref('song');
    song.play();
    song.append('file');
    await live.record(0.3);
    song.pause();
    song.play();
    file.send();
    await live.hears((audio) => audio.peak() === 0.25);
  });

  it('lets a sequence under autoplay go on with what comes after it has run out', async () => {
    const first = steady(RATE / 10, 0.5);
    const {host, set} = show('<i #song="Sequence" [waSequence]="items" autoplay></i>', {items: [first]});
    await until(() => !host.ref('song').playing());
    await live.hears((audio) => !audio.peak());
    const from = live.mark();
    set({items: [first, steady(RATE, 0.25)]});
    await live.hears((audio) => audio.peak() > 0);
    expect(live.heard(from).peak()).toBe(0.25);
  });

  it('takes the sounds on a context’s element into a bus there, whichever is imported first', async () => {
    for (const imports of [
      [WebAudioBus, WebAudioContext],
      [WebAudioContext, WebAudioBus],
    ]) {
      const Page = Component({
        imports,
        template: '<div waAudioContext waBus><p></p></div>',
        host: {id: imports[0].name},
      })(class {});
      const {injector} = TestBed.resetTestingModule().createComponent(Page).debugElement.children[0].children[0];
      expect(injector.get(AUDIO_DESTINATION) instanceof WebAudioBus).toBe(true);
    }
  });

  it('plays a sequence that is longer than its look-ahead without a gap', async () => {
    const length = 15001;
    const items = Array.from({length: 9}, (_, n) => bufferOf(length, (frame) => 0.1 + (n * length + frame) / 1e6));
    const {host} = show('<i #song="Sequence" [waSequence]="items" autoplay></i>', {items: items.slice(0, 8)});
    await live.record(0.3);
    host.ref('song').append(items[8]);
    await until(() => !host.ref('song').playing());
    await live.record(0.1);
    const {samples} = live.heard();
    const played = samples.subarray(
      samples.findIndex((sample) => sample),
      samples.findLastIndex((sample) => sample) + 1,
    );
    // The first clip may be late on a busy machine.
    const rest = played.subarray(-7 * length);
    expect(rest.length).toBe(7 * length);
    expect(rest.every((sample, frame) => Math.abs(sample - 0.1 - (2 * length + frame) / 1e6) < 1e-7)).toBe(true);
  });
});
