import {computed, DestroyRef, effect, inject, Injectable, signal} from '@angular/core';
import {MidiService, type MidiStatus} from 'ngx-audio-graph/instrument';
import {Preferences} from '../../../common/browser/preferences';
import {Performer} from '../../../model/board/performer';
import type {Controller} from '../shared/controller';
import {Controls} from '../shared/controls';
import {MidiDecoder} from './midi-decoder';
import {deviceName, MidiLights} from './midi-lights';

const PROBLEMS: Partial<Record<MidiStatus, string>> = {
  denied:
    'The browser refused MIDI. Allow it in the site’s settings, then switch MIDI off and on. ' +
    'Firefox also refuses when no device was plugged in as it started.',
  unsupported: 'The browser cannot reach this computer’s MIDI. Quit any app that holds it, and restart the browser.',
};

interface Port {
  device: string;
  lights: MidiLights;
  close(): void;
}

/** MIDI pads, pedals and knobs. */
@Injectable()
export class MidiController implements Controller {
  private readonly midi = inject(MidiService);
  private readonly controls = inject(Controls);
  private readonly performer = inject(Performer);
  private readonly preferences = inject(Preferences);
  private readonly ports = new Map<MIDIInput, Port>();
  private readonly busy = signal<readonly MIDIInput[]>([]);

  readonly devices = computed(() => this.midi.inputs().map((input) => deviceName(input) || 'Unnamed device'));
  readonly problems = computed(() =>
    [
      PROBLEMS[this.midi.status()] ?? [],
      this.busy().map(
        (input) => `${deviceName(input)} could not be opened. Quit any app that uses it, then switch MIDI off and on.`,
      ),
    ].flat(),
  );

  constructor() {
    void this.midi.connect();
    effect(() => {
      this.follow(this.midi.inputs());
      for (const {device, lights} of this.ports.values()) lights.show(this.playingNotes(device));
    });
    inject(DestroyRef).onDestroy(() => this.follow([]));
  }

  private follow(inputs: readonly MIDIInput[]): void {
    for (const [input, port] of this.ports) {
      if (inputs.includes(input)) continue;
      port.close();
      this.ports.delete(input);
    }
    for (const input of inputs) if (!this.ports.has(input)) this.ports.set(input, this.open(input));
  }

  private open(input: MIDIInput): Port {
    const name = deviceName(input);
    const device = `midi:${name}`;
    const source = this.controls.source(device);
    const decoder = new MidiDecoder(source, () => this.preferences.all().midiVelocity);
    const lights = new MidiLights(() => this.midi.outputs().find((output) => deviceName(output) === name));
    const listener = ({data, timeStamp}: MIDIMessageEvent): void => {
      if (data && !lights.isEcho(data, timeStamp)) decoder.take(data);
    };
    input.addEventListener('midimessage', listener);
    // Windows gives a port to one program at a time.
    input.open().catch(() => this.ports.has(input) && this.busy.update((inputs) => [...inputs, input]));
    const close = (): void => {
      this.busy.update((inputs) => inputs.filter((other) => other !== input));
      input.removeEventListener('midimessage', listener);
      source.releaseAll();
      lights.show(new Set());
    };
    return {device, lights, close};
  }

  /** Only the device that a note was learnt from is lit: a synthesizer beside it would play the note. */
  private playingNotes(device: string): Set<string> {
    if (!this.preferences.all().midiLights) return new Set();
    const playing = this.performer.playingPadIds();
    return new Set(
      this.controls
        .bindings()
        .filter((binding) => binding.device === device && binding.control.startsWith('note:'))
        .filter(({action}) => action.type === 'pad' && playing.has(action.padId))
        .map(({control}) => control),
    );
  }
}
