import {dataLengthOf, SYSTEM_RESET} from './messages';

export interface MidiMessage {
  /** The upper half of the status byte: 0x90 for a note on. A system reset is 0xff. */
  readonly kind: number;
  /** From 1 to 16. */
  readonly channel: number;
  readonly data: readonly number[];
}

/**
 * Finds the channel messages in a stream of bytes. A message may be split between calls, leave out a status that it
 * shares with the one before, and have clock bytes in its middle.
 */
export class MidiReader {
  /** 0 inside a system message, whose data is passed over. */
  private status = 0;
  private data: number[] = [];

  *read(bytes: ArrayLike<number>): Generator<MidiMessage> {
    for (const byte of Array.from(bytes)) {
      if (byte === SYSTEM_RESET) yield {kind: SYSTEM_RESET, channel: 0, data: []};
      if (byte >= 0xf8 && byte <= 0xff) continue;
      const isByte = byte === (byte & 0xff);
      if (!isByte || byte >= 0x80) {
        this.status = isByte && byte < 0xf0 ? byte : 0;
        this.data = [];
      } else if (this.status) {
        const kind = this.status & 0xf0;
        const length = dataLengthOf(kind);
        if (this.data.push(byte) === length) yield {kind, channel: (this.status & 0x0f) + 1, data: this.data.splice(0)};
      }
    }
  }
}
