import {type Signal, signal} from '@angular/core';
import {type Seconds, ɵoutsideZone} from 'ngx-audio-graph';

export interface MovingSignal {
  readonly value: Signal<Seconds>;
  /** Call it when the value jumps, or starts or stops moving. */
  readonly refresh: () => void;
}

/** A signal of something that moves with the clock. Each read asks for one frame, so with no reader there is no loop. */
export function movingSignal(read: () => Seconds, isMoving: () => boolean): MovingSignal {
  const frames = signal(0);
  let known: Seconds | undefined;
  let asked = false;
  const refresh = (): void => {
    known = undefined;
    frames.update((count) => count + 1);
  };
  const onFrame = (): void => {
    asked = false;
    refresh();
  };
  // Not a `computed`, which would be stale in a hidden tab, where no frame comes.
  const value = (): Seconds => {
    frames();
    if (known !== undefined) return known;
    ɵoutsideZone(() => {
      // One pass of change detection must see one value.
      queueMicrotask(() => (known = undefined));
      if (!asked && (asked = isMoving())) globalThis.requestAnimationFrame?.(onFrame);
    });
    return (known = read());
  };
  return {value: Object.assign(value, frames.asReadonly()), refresh};
}
