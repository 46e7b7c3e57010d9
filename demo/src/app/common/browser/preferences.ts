import {isPlatformBrowser} from '@angular/common';
import {inject, Injectable, PLATFORM_ID, type Signal, signal} from '@angular/core';
import * as v from 'valibot';
import {watchLocal, writeLocal} from './local-values';

const volume = v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 1);
const off = v.fallback(v.boolean(), false);
const on = v.fallback(v.boolean(), true);
/** The label is kept to name a device that has gone. */
const device = v.fallback(v.nullable(v.object({id: v.pipe(v.string(), v.nonEmpty()), label: v.string()})), null);

const Schema = v.object({
  midi: off,
  midiVelocity: on,
  midiLights: on,
  streamDeck: off,
  gamepad: off,
  footSwitch: off,
  mainDevice: device,
  mainVolume: volume,
  monitorDevice: device,
  monitorVolume: volume,
  /** Whether the pads sound on the monitor too. */
  monitorPads: off,
  microphone: off,
  microphoneMuted: off,
  /** Whether the board is turned down while the microphone hears a voice. */
  microphoneDucks: off,
  microphoneDevice: device,
  microphoneVolume: volume,
  showMode: off,
  /** The server's pairing token, or '' if this browser has none. */
  token: v.fallback(v.string(), ''),
});

export type PreferenceValues = v.InferOutput<typeof Schema>;
export type DeviceChoice = NonNullable<PreferenceValues['mainDevice']>;

const NAME = 'devices';

/** A damaged value takes its default, and leaves the others as they are. */
export function parsePreferences(json = '{}'): PreferenceValues {
  try {
    return v.parse(Schema, JSON.parse(json));
  } catch {
    return v.parse(Schema, {});
  }
}

/** Choices about this computer. They stay in this browser, the same in every tab, and are not exported. */
@Injectable({providedIn: 'root'})
export class Preferences {
  private readonly values = signal(parsePreferences());

  readonly all: Signal<PreferenceValues> = this.values.asReadonly();

  constructor() {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    watchLocal(NAME, (json) => this.values.set(parsePreferences(json)));
  }

  set<Name extends keyof PreferenceValues>(name: Name, value: PreferenceValues[Name]): void {
    this.values.update((values) => ({...values, [name]: value}));
    writeLocal(NAME, JSON.stringify(this.values()));
  }
}
