import {DestroyRef, inject} from '@angular/core';
import {isTyping} from '../../../common/ui/key-events';
import {type Controls, isFader} from '../shared/controls';
import {Debouncer} from '../shared/debouncer';

const DEVICE = 'keyboard:Keyboard';
/** Without these there would be no way to leave or cancel learning from the keyboard. */
const RESERVED = /^(Escape|Tab|(Shift|Control|Alt|Meta)(Left|Right)|)$/;

/** Most cheap pedals and page turners type a key. A key that is bound here goes no further, to the board or the page. */
export function listenToKeySwitches(controls: Controls): void {
  const debouncer = new Debouncer(controls.source(DEVICE));
  const held = new Set<string>();
  const life = new AbortController();
  const options = {capture: true, signal: life.signal};

  const takes = (event: KeyboardEvent): boolean => {
    if (event.repeat || RESERVED.test(event.code) || event.ctrlKey || event.metaKey || event.altKey) return false;
    const learning = controls.learning();
    if (learning) return !isFader(learning);
    return !isTyping(event) && !!controls.actionOf({device: DEVICE, control: `key:${event.code}`});
  };
  const onKey = (event: KeyboardEvent): void => {
    const down = event.type === 'keydown';
    if (down ? !held.has(event.code) && !takes(event) : !held.delete(event.code)) return;
    if (down) held.add(event.code);
    event.preventDefault();
    event.stopImmediatePropagation();
    debouncer.set(`key:${event.code}`, down);
  };
  const letGo = (): void => {
    held.clear();
    debouncer.releaseAll();
  };

  addEventListener('keydown', onKey, options);
  addEventListener('keyup', onKey, options);
  addEventListener('blur', letGo, {signal: life.signal});
  inject(DestroyRef).onDestroy(() => {
    life.abort();
    letGo();
  });
}
