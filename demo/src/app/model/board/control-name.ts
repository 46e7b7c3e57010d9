import type {Binding} from './schema';

/** `midi:Launchpad` and `note:10:36` become "Launchpad, note 36, channel 10". */
export function controlName({device, control}: Pick<Binding, 'device' | 'control'>): string {
  const [type, ...numbers] = control.split(':');
  const detail = device.startsWith('midi')
    ? `${type === 'cc' ? 'controller' : type} ${numbers[1]}, channel ${numbers[0]}`
    : `${type} ${numbers.join('.')}`;
  return `${device.slice(device.indexOf(':') + 1) || 'Unnamed device'}, ${detail}`;
}
