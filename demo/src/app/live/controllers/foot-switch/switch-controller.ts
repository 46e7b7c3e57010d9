import {computed, inject, Injectable} from '@angular/core';
import type {Controller} from '../shared/controller';
import {Controls} from '../shared/controls';
import {HidDevices} from '../shared/hid-devices';
import {hidSwitches} from './hid-switch';
import {listenToKeySwitches} from './key-switch';

/** USB foot switches: those that type a key and, where there is WebHID, those that do not. */
@Injectable()
export class SwitchController implements Controller {
  private readonly controls = inject(Controls);
  private readonly hid = navigator.hid ? new HidDevices(hidSwitches(this.controls)) : undefined;

  readonly devices = computed(() => ['Any pedal that types a key', ...(this.hid?.names() ?? [])]);
  readonly problems = computed(() => this.hid?.problems() ?? []);
  readonly add = this.hid?.add.bind(this.hid);

  constructor() {
    listenToKeySwitches(this.controls);
  }
}
