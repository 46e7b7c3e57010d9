import {signal} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {BoardStore} from './board-store';
import {boardOf} from './boards.fixture';
import {Mixer} from './mixer';
import type {PadVoice, Strike} from './pad-player';
import {Performer} from './performer';
import type {Board, Pad} from './schema';

// The model's specs are about which voices start and stop. What the voices sound like is heard in e2e/board-play.e2e.ts
// and e2e/board-users.e2e.ts.
export class SilentVoice implements PadVoice {
  private resolve!: () => void;
  readonly finished = new Promise<void>((resolve) => (this.resolve = resolve));
  readonly state = signal<ReturnType<PadVoice['state']>>('playing');
  readonly position = signal(0.5);
  fading?: number;
  volume: number;
  loop: boolean;

  constructor(
    readonly padId: string,
    readonly strike: Strike,
  ) {
    this.volume = strike.level;
    this.loop = strike.loop;
  }

  duration = () => 20;
  pause = () => this.state.update((state) => (state === 'playing' ? 'paused' : state));
  resume = () => this.state.update((state) => (state === 'paused' ? 'playing' : state));
  seek = (seconds: number) => this.position.set(seconds);
  stop = () => this.finish('stopped');
  fadeOut = (seconds: number) => void (this.fading = seconds);

  finish(state: 'stopped' | 'ended') {
    if (this.state() === 'playing' || this.state() === 'paused') this.state.set(state);
    this.resolve();
  }
}

/** Lets promises and effects run. It needs Jest's fake timers. */
export async function settle() {
  await jest.advanceTimersByTimeAsync(0);
  TestBed.tick();
}

/** Gives `Math.random` the same numbers in every run. */
export function seedRandom() {
  let state = 14;
  jest.spyOn(Math, 'random').mockImplementation(() => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff);
}

export function setUp(board: Board | Pad[]) {
  const store = TestBed.inject(BoardStore);
  const performer = TestBed.inject(Performer);
  const voices: SilentVoice[] = [];
  const previews: SilentVoice[] = [];
  const rests: SilentVoice[] = [];
  const started = Date.now();
  const into = (list: SilentVoice[]) => (target: Pad, strike: Strike) =>
    list[list.push(new SilentVoice(target.id, strike)) - 1];
  store.load(Array.isArray(board) ? boardOf({main: board}) : board);
  performer.attach({
    now: () => (Date.now() - started) / 1000,
    canSound: () => true,
    play: into(voices),
    preview: into(previews),
    rest: (seconds) => rests[rests.push(new SilentVoice(`${seconds} s`, {} as Strike)) - 1],
    endRest() {},
  });
  /** Those that play, and are not fading out. */
  const sounding = () => voices.filter((voice) => voice.state() === 'playing' && !voice.fading).map(({padId}) => padId);
  return {store, performer, mixer: TestBed.inject(Mixer), voices, previews, rests, sounding};
}
