import type {Controls} from '../shared/controls';
import {Debouncer} from '../shared/debouncer';
import {type HidKind, isDeck, type OpenDevice, udevAdvice} from '../shared/hid-devices';

const nameOf = (device: HIDDevice): string => device.productName || 'Foot switch';

/** Pedals of their own USB kind, such as those for transcription. Each bit of a report is a switch. */
export function hidSwitches(controls: Controls): HidKind {
  return {
    filters: [],
    matches: (device) => !isDeck(device),
    open: (device) => open(device, new Debouncer(controls.source(`hid:${nameOf(device)}`))),
    advise: (device) =>
      `${nameOf(device)} could not be opened. Quit any app that uses it, and add it again. ${udevAdvice(device)}`,
  };
}

async function open(device: HIDDevice, debouncer: Debouncer): Promise<OpenDevice> {
  if (!device.opened) await device.open();
  const listener = ({reportId, data}: HIDInputReportEvent): void => {
    for (let bit = 0; bit < 8 * data.byteLength; bit++) {
      debouncer.set(`switch:${reportId}:${bit + 1}`, !!(data.getUint8(bit >> 3) & (1 << (bit & 7))));
    }
  };
  device.addEventListener('inputreport', listener);
  return {
    name: nameOf(device),
    close: () => {
      device.removeEventListener('inputreport', listener as EventListener);
      debouncer.releaseAll();
      return device.close();
    },
  };
}
