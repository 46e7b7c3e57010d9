import {computed, effect, inject, Injectable, signal, untracked} from '@angular/core';
import {AudioDevicesService} from 'ngx-audio-graph';
import {type DeviceChoice, Preferences} from '../../common/browser/preferences';
import {messageOf} from '../../common/messages/notices';
import {canMoveContext} from './route';

export const ROLES = ['main', 'monitor', 'microphone'] as const;
export type Role = (typeof ROLES)[number];

/** These follow the system's choice, which turns to the speakers as soon as headphones are pulled out. */
const ALIASES = ['', 'default', 'communications'];

/**
 * Chromium keeps a closed stream for five seconds and hands it out again. By then the system may have moved it to the
 * speakers, so an output that has gone is not used until that stream is gone too.
 */
const REST_MS = 7000;

/** The devices that each role can use, and what is wrong with the chosen ones. */
@Injectable({providedIn: 'root'})
export class AudioDevices {
  private readonly preferences = inject(Preferences);
  private readonly system = inject(AudioDevicesService);
  private readonly reported = computed(() =>
    this.system.ready() ? [...this.system.inputs(), ...this.system.outputs()] : undefined,
  );
  /** Those that are reported, without the outputs that still rest. */
  private readonly listed = signal<readonly MediaDeviceInfo[] | undefined>(undefined, {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  private readonly goneAt = new Map<string, number>();
  private readonly failures = signal<Partial<Record<Role, string>>>({});

  /** Whether the browser keeps its outputs from this page, as it does until the microphone has been allowed. */
  readonly concealed = computed(() => !!this.listed() && !this.listFor('main').length);

  constructor() {
    effect(() => {
      this.reported();
      untracked(() => this.relist());
    });
  }

  async refresh(): Promise<void> {
    await this.system.refresh();
    this.relist();
  }

  async reveal(): Promise<void> {
    await this.system.requestAccess();
    this.relist();
  }

  listFor(role: Role): DeviceChoice[] {
    const wanted = role === 'microphone' ? 'audioinput' : 'audiooutput';
    return (this.listed() ?? [])
      .filter(({kind, deviceId}) => kind === wanted && !ALIASES.includes(deviceId))
      .map(({deviceId, label}) => ({id: deviceId, label: label || 'Unnamed device'}));
  }

  chosen(role: Role): DeviceChoice | null {
    return this.preferences.all()[`${role}Device`];
  }

  /** The id of the chosen device, for as long as it is known to be there. */
  presentId(role: Role): string | undefined {
    return this.listFor(role).find(({id}) => id === this.chosen(role)?.id)?.id;
  }

  problem(role: Role): string | undefined {
    if (role === 'microphone' && !this.preferences.all().microphone) return undefined;
    const chosen = this.chosen(role);
    const silent = `The ${role === 'microphone' ? role : `${role} output`} is silent`;
    if (chosen && this.listed() && !this.presentId(role)) {
      const cure = this.concealed()
        ? 'Press “List devices” in Settings.'
        : 'Plug it in and wait a moment, or choose another in Settings.';
      return `${silent}: “${chosen.label}” is not available. ${cure}`;
    }
    const failure = this.failures()[role];
    return failure && `${silent}. ${failure}`;
  }

  async reportOutputError(role: Role, error: unknown): Promise<void> {
    const id = this.presentId(role);
    // Mostly the device has gone, which the list tells in better words.
    await this.refresh();
    if (id === this.presentId(role)) this.setFailure(role, `Choose another device in Settings (${messageOf(error)}).`);
  }

  /** Records why a device cannot be used, or with no reason, that it can be tried afresh. */
  setFailure(role: Role, reason?: string): void {
    this.failures.update((failures) => ({...failures, [role]: reason}));
  }

  private relist(): void {
    const found = this.reported();
    if (!found) return;
    const now = performance.now();
    for (const {id} of canMoveContext() ? this.listFor('main') : []) {
      if (!found.some(({deviceId}) => deviceId === id)) this.goneAt.set(id, now);
    }
    this.listed.set(found.filter(({deviceId}) => now - (this.goneAt.get(deviceId) ?? -Infinity) > REST_MS));
  }
}
