import {effect, inject} from '@angular/core';
import * as v from 'valibot';
import {readLocal, watchLocal, writeLocal} from '../../common/browser/local-values';
import {BoardStore} from '../../model/board/board-store';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {PlaceSchema} from '../../model/board/place';

/** Pairs of an id and a value. Any that are damaged count as none. */
function parsePairs<Value>(schema: v.GenericSchema<unknown, Value>, json = '[]'): [string, Value][] {
  try {
    return v.parse(v.array(v.tuple([v.string(), schema])), JSON.parse(json));
  } catch {
    return [];
  }
}

/**
 * Brings back the volume, the faders, the bank, the set list and its place from the last visit, and keeps them for the
 * next. All but the bank follow the other tabs. Needs an injection context.
 */
export function rememberControls(): void {
  const performer = inject(Performer);
  const mixer = inject(Mixer);
  const store = inject(BoardStore);
  const {setList} = performer;
  /** Until the board is open, what depends on it would be that of the starter board. */
  const onceOpen = (read: () => string | undefined) => () => (store.status() === 'ready' ? read() : undefined);

  const share = (name: string, read: () => string | undefined, apply: (text?: string) => void): void => {
    let known: string | undefined;
    watchLocal(name, (text) => apply((known = text)));
    effect(() => {
      const text = read();
      // To write back what another tab has written could overwrite what it has written since.
      if (text !== undefined && text !== known) writeLocal(name, (known = text));
    });
  };
  share(
    'volume',
    () => String(performer.volume()),
    (text) => performer.setVolume(Number(text)),
  );
  share(
    'setList',
    onceOpen(() => setList.list()?.id),
    (id = '') => setList.choose(id),
  );
  share(
    'places',
    () => JSON.stringify([...setList.places()]),
    (json) => setList.places.set(new Map(parsePairs(PlaceSchema, json))),
  );
  share(
    'faders',
    () => JSON.stringify([...mixer.faders()]),
    (json) => {
      for (const bankId of mixer.faders().keys()) mixer.setFader(bankId, 1);
      for (const [bankId, volume] of parsePairs(v.number(), json)) mixer.setFader(bankId, volume);
    },
  );

  performer.selectBank(readLocal('bank') ?? '');
  effect(() => {
    if (store.status() === 'ready') writeLocal('bank', performer.activeBank()?.id);
  });
}
