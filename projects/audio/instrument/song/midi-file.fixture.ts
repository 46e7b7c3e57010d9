// Writes MIDI files. At the default tempo a tick is a millisecond.

const bytesOf = (text) => [...text].map((letter) => letter.charCodeAt(0));
const word = (value) => [(value >> 8) & 0xff, value & 0xff];
const number = (value, more = 0) => [...(value > 127 ? number(value >> 7, 0x80) : []), (value & 0x7f) | more];

export const chunkOf = (name, body) => [...bytesOf(name), ...word(body.length >> 16), ...word(body.length), ...body];

// Each gives a list of [tick, ...bytes]. Channels count from 1.
export const meta = (tick, type, data) => [
  [tick, 0xff, type, ...number(data.length), ...(data.at?.(0)?.length ? bytesOf(data) : data)],
];
export const tempo = (tick, bpm) => meta(tick, 0x51, [(6e7 / bpm) >> 16, ...word(6e7 / bpm)]);
export const note = (tick, length, key, {velocity = 127, channel = 1} = {}) => [
  [tick, 0x8f + channel, key, velocity],
  [tick + length, 0x7f + channel, key, 0],
];
export const control = (tick, controller, value, channel = 1) => [[tick, 0xaf + channel, controller, value]];
export const program = (tick, value, channel = 1) => [[tick, 0xbf + channel, value]];
/** @param amount From -8192 to 8191. */
export const bend = (tick, amount, channel = 1) => [
  [tick, 0xdf + channel, (amount + 8192) & 0x7f, (amount + 8192) >> 7],
];
export const system = (tick, data) => [[tick, 0xf0, data.length + 1, ...data, 0xf7]];

export function trackOf(groups) {
  const events = groups.flat().sort((a, b) => a[0] - b[0]);
  const body = events.flatMap(([tick, ...bytes], index) => [...number(tick - (events[index - 1]?.[0] ?? 0)), ...bytes]);
  return chunkOf('MTrk', [...body, 0, 0xff, 0x2f, 0]);
}

export const headerOf = (count, {format = 1, division = 500} = {}) =>
  chunkOf('MThd', [format, count, division].flatMap(word));

export const midiOf = (tracks, header = {}) =>
  Uint8Array.from([...headerOf(tracks.length, header), ...tracks.flatMap(trackOf)]);
