import {DestroyRef, inject, Injectable, signal} from '@angular/core';
import type {Controller} from '../shared/controller';
import {Controls} from '../shared/controls';
import {gamepadName, GamepadReader} from './gamepad-reader';

const POLL_MS = 8;

/** Gamepads, and the foot switches that present themselves as one. They are polled only while one is connected. */
@Injectable()
export class GamepadController implements Controller {
  private readonly controls = inject(Controls);
  private readonly readers = new Map<string, GamepadReader>();
  private timer?: ReturnType<typeof setTimeout>;

  readonly devices = signal<readonly string[]>([]);
  readonly problems = signal<readonly string[]>([]);

  constructor() {
    const life = new AbortController();
    for (const type of ['gamepadconnected', 'gamepaddisconnected', 'visibilitychange']) {
      addEventListener(type, () => this.poll(), {signal: life.signal});
    }
    inject(DestroyRef).onDestroy(() => {
      life.abort();
      this.read([]);
    });
    this.poll();
  }

  private poll(): void {
    // A hidden page may be given no new readings, and so would never see a held button come up.
    const gamepads = document.hidden ? [] : [...navigator.getGamepads()];
    this.read(gamepads.filter((gamepad): gamepad is Gamepad => !!gamepad?.connected));
  }

  private read(gamepads: readonly Gamepad[]): void {
    const present = new Map(gamepads.map((gamepad) => [`${gamepad.index} ${gamepad.id}`, gamepad]));
    for (const [key, reader] of this.readers) {
      if (present.has(key)) continue;
      reader.releaseAll();
      this.readers.delete(key);
    }
    for (const [key, gamepad] of present) {
      const reader =
        this.readers.get(key) ?? new GamepadReader(this.controls.source(`gamepad:${gamepadName(gamepad)}`));
      this.readers.set(key, reader);
      reader.read(gamepad);
    }
    const names = gamepads.map(gamepadName);
    if (names.join() !== this.devices().join()) this.devices.set(names);
    clearTimeout(this.timer);
    if (gamepads.length) this.timer = setTimeout(() => this.poll(), POLL_MS);
  }
}
