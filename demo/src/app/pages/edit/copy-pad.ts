import {newId} from '../../model/board/ids';
import {padName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';

/** The original keeps its key. The copy has the key of its place, which works in its own bank alone. */
export function copyOf(pad: Pad): Pad {
  return {...pad, id: newId(), label: `${padName(pad)} copy`, key: null, anyBank: false};
}
