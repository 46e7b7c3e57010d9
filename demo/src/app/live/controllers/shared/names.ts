import type {BoardStore} from '../../../model/board/board-store';
import {bankName, padName} from '../../../model/board/queries';
import type {Action} from '../../../model/board/schema';

export const ACTION_NAMES: Record<Exclude<Action['type'], 'pad' | 'bankVolume'>, string> = {
  nextBank: 'Next bank',
  previousBank: 'Previous bank',
  stopAll: 'Stop all',
  fadeAll: 'Fade all',
  pauseAll: 'Pause all',
  resumeAll: 'Resume all',
  togglePause: 'Pause or resume all',
  go: 'Set-list go',
  back: 'Step back',
  previous: 'Play the previous cue',
  volume: 'Master volume',
};

export function actionName(action: Action, store: Pick<BoardStore, 'banks' | 'pads'>): string {
  if (action.type === 'bankVolume') {
    const bank = store.banks().find(({id}) => id === action.bankId);
    return `Fader of ${bank ? bankName(bank) : 'a bank that is not on the board'}`;
  }
  if (action.type !== 'pad') return ACTION_NAMES[action.type];
  const pad = store.pads().get(action.padId);
  return pad ? padName(pad) : 'A pad that is not on the board';
}
