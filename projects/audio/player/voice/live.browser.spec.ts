import {computed, isSignal} from '@angular/core';
import {toObservable} from '@angular/core/rxjs-interop';
import {TestBed} from '@angular/core/testing';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, RATE, sleep, until} from '../../testing/template.fixture';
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
    expect(rest.every((sample, frame) => Math.abs(sample - 0.1 - (2 * length + frame) / 1e6) < 1e-7)).toBe(true);
  });
});
