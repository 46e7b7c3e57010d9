// The kinds of message, as `MidiMessage.kind` has them.
export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROL = 0xb0;
export const PROGRAM = 0xc0;
export const PRESSURE = 0xd0;
export const PITCH_BEND = 0xe0;
export const SYSTEM_EXCLUSIVE = 0xf0;
export const SYSTEM_RESET = 0xff;

// The controllers that hold and end notes.
export const PEDAL = 64;
export const SOSTENUTO = 66;
export const ALL_SOUND_OFF = 120;
export const RESET_CONTROLLERS = 121;
const ALL_NOTES_OFF = 123;

/** How many bytes of data a channel message has. */
export function dataLengthOf(kind: number): number {
  return kind === PROGRAM || kind === PRESSURE ? 1 : 2;
}

/** The mode messages after "all notes off" mean it too. */
export function liftsAllKeys(controller: number): boolean {
  return controller === ALL_SOUND_OFF || controller >= ALL_NOTES_OFF;
}
