import {signal} from '@angular/core';
import {listen} from 'ngx-audio-graph/internal';
import {SYSTEM_RESET} from './messages';
import {MidiChannel, type MidiTarget} from './midi-channel';
import {MidiReader} from './midi-reader';

/** What comes from one place. Each has keys and a pedal of its own, so that one going leaves the others alone. */
interface Source {
  readonly reader: MidiReader;
  readonly channels: Map<number, MidiChannel>;
  stopListening?: () => void;
}

function newSource(): Source {
  return {reader: new MidiReader(), channels: new Map()};
}

/** Plays an instrument from MIDI inputs and from bytes. */
export class MidiPlayer {
  readonly keysDown = signal<readonly number[]>([], {equal: (a, b) => a.join() === b.join()});
  bendRange = 2;
  private channel?: number;
  private readonly direct = newSource();
  private readonly ports = new Map<MIDIInput, Source>();

  constructor(
    private readonly target: MidiTarget,
    private readonly onRefusal: (input: MIDIInput, cause: unknown) => void,
  ) {}

  handle(bytes: ArrayLike<number> | null, source = this.direct): void {
    for (const message of source.reader.read(bytes ?? [])) {
      if (message.kind === SYSTEM_RESET) this.letGo(source);
      else if (message.channel === (this.channel ?? message.channel)) {
        if (!source.channels.has(message.channel)) source.channels.set(message.channel, new MidiChannel(this.target));
        source.channels.get(message.channel)!.handle(message, this.bendRange);
      }
    }
    this.publish();
  }

  /** Hears only this channel, or all. */
  setChannel(channel: number | undefined): void {
    if (channel === this.channel) return;
    this.channel = channel;
    // The ends of their notes might not be heard any more.
    for (const source of this.sources()) this.letGo(source);
  }

  /** Listens to these and no others. */
  setInputs(inputs: readonly MIDIInput[]): void {
    for (const [input, source] of this.ports) {
      if (inputs.includes(input)) continue;
      // It is left open: another part of the app may be listening.
      source.stopListening!();
      this.ports.delete(input);
      this.letGo(source);
    }
    for (const input of inputs) if (!this.ports.has(input)) this.listenTo(input);
  }

  private listenTo(input: MIDIInput): void {
    const source = newSource();
    const stops = [
      listen<MIDIMessageEvent>(input, 'midimessage', ({data}) => this.handle(data, source)),
      listen(input, 'statechange', () => input.state === 'disconnected' && this.letGo(source)),
    ];
    source.stopListening = () => stops.forEach((stop) => stop());
    this.ports.set(input, source);
    // Only `onmidimessage` is sure to open a port by itself.
    input.open?.().catch((cause) => this.onRefusal(input, cause));
  }

  private letGo({channels}: Source): void {
    channels.forEach((channel) => channel.letGo());
    channels.clear();
    this.publish();
  }

  private sources(): Source[] {
    return [this.direct, ...this.ports.values()];
  }

  private publish(): void {
    const keys = this.sources().flatMap(({channels}) => [...channels.values()].flatMap(({keysDown}) => [...keysDown]));
    this.keysDown.set([...new Set(keys)].sort((a, b) => a - b));
  }
}
