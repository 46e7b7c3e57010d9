import {effect, inject} from '@angular/core';
import * as v from 'valibot';
import {readLocal, writeLocal} from '../../common/browser/local-values';
import {BoardStore} from '../../model/board/board-store';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {PlaceSchema} from '../../model/board/place';

/** Pairs of an id and a value. Any that are damaged count as none. */
function readPairs<Value>(name: string, schema: v.GenericSchema<unknown, Value>): [string, Value][] {
  try {
    return v.parse(v.array(v.tuple([v.string(), schema])), JSON.parse(readLocal(name) ?? '[]'));
  } catch {
    return [];
  }
}

/**
 * Brings back the volume, the faders, the bank, the set list and its place from the last visit, and keeps them for the
 * next. Needs an injection context.
 */
export function rememberControls(): void {
  const performer = inject(Performer);
  const mixer = inject(Mixer);
  const store = inject(BoardStore);
  const {setList} = performer;
  performer.setVolume(Number(readLocal('volume')));
  performer.selectBank(readLocal('bank') ?? '');
  setList.choose(readLocal('setList') ?? '');
  setList.places.set(new Map(readPairs('places', PlaceSchema)));
  for (const [bankId, volume] of readPairs('faders', v.number())) mixer.setFader(bankId, volume);

  const keep = (name: string, value: () => string | undefined): void => {
    effect(() => {
      if (store.status() === 'ready') writeLocal(name, value());
    });
  };
  effect(() => writeLocal('volume', String(performer.volume())));
  keep('bank', () => performer.activeBank()?.id);
  keep('setList', () => setList.list()?.id);
  keep('places', () => JSON.stringify([...setList.places()]));
  keep('faders', () => JSON.stringify([...mixer.faders()]));
}
