/**
 * What a `waMicrophone` is doing, or why it is silent.
 *
 * | Status | Meaning |
 * | --- | --- |
 * | `'off'` | It is not enabled, or it is on a server or in an offline context |
 * | `'pending'` | The browser is asking the user, or opening the device |
 * | `'on'` | It is listening |
 * | `'denied'` | The user, the system or the page's policy has refused or withdrawn access |
 * | `'missing'` | There is no such device, or it was unplugged |
 * | `'busy'` | The device will not start, mostly because another program has it |
 * | `'insecure'` | The page is on neither HTTPS nor localhost |
 * | `'failed'` | Anything else |
 *
 * The last five are also errors, whose `cause` is the browser's own. To try again, switch the microphone off and on. A
 * `'missing'` one also tries again whenever a device comes or goes.
 */
export type MicrophoneStatus = 'off' | 'pending' | 'on' | 'denied' | 'missing' | 'busy' | 'insecure' | 'failed';

/** Why a microphone that is enabled is silent. */
type MicrophoneProblem = Exclude<MicrophoneStatus, 'off' | 'pending' | 'on'>;

/** By the name of what `openCapture` rejects with. */
const PROBLEMS: Readonly<Record<string, MicrophoneProblem | undefined>> = {
  NotAllowedError: 'denied',
  SecurityError: 'denied',
  NotFoundError: 'missing',
  // The device's id is the only constraint that must be met.
  OverconstrainedError: 'missing',
  NotReadableError: 'busy',
  // Firefox's name for a device that will not start.
  AbortError: 'busy',
  InsecureError: 'insecure',
};

export const EXPLANATIONS: Readonly<Record<MicrophoneProblem, string>> = {
  denied: 'is not allowed. Allow it in the settings of the site and the system, and enable it again',
  missing: 'has no device. Plug it in, or choose another [deviceId]',
  busy: 'cannot start its device. Close the program that uses it, and enable it again',
  insecure: 'needs HTTPS or localhost',
  failed: 'cannot be opened',
};

export function problemOf(error: unknown): MicrophoneProblem {
  return PROBLEMS[(error as Error | undefined)?.name ?? ''] ?? 'failed';
}

/** A track does not say why it has ended. @returns The error that asking for it again would give. */
export async function whyTrackEnded(): Promise<DOMException> {
  // Not every browser knows a permission of this name.
  const permission = await navigator.permissions?.query({name: 'microphone'}).catch(() => undefined);
  return permission?.state === 'denied'
    ? new DOMException('The permission was withdrawn', 'NotAllowedError')
    : new DOMException('The device was disconnected', 'NotFoundError');
}
