import {padName} from '../../../model/board/queries';
import type {Action, Pad} from '../../../model/board/schema';
import type {ControlName} from './controls';

export const ACTION_NAMES: Record<Exclude<Action['type'], 'pad'>, string> = {
  nextBank: 'Next bank',
  previousBank: 'Previous bank',
  stopAll: 'Stop all',
  fadeAll: 'Fade all',
  go: 'Set-list go',
  volume: 'Master volume',
};

export function actionName(action: Action, pads: ReadonlyMap<string, Pad>): string {
  if (action.type !== 'pad') return ACTION_NAMES[action.type];
  const pad = pads.get(action.padId);
  return pad ? padName(pad) : 'A pad that is not on the board';
}

/** `midi:Launchpad` and `note:10:36` become "Launchpad, note 36, channel 10". */
export function controlName({device, control}: ControlName): string {
  const [type, ...numbers] = control.split(':');
  const detail = device.startsWith('midi')
    ? `${type === 'cc' ? 'controller' : type} ${numbers[1]}, channel ${numbers[0]}`
    : `${type} ${numbers.join('.')}`;
  return `${device.slice(device.indexOf(':') + 1) || 'Unnamed device'}, ${detail}`;
}
