import {bufferOf, RATE, render, wavOf} from '../testing/template.fixture';
import {midiToFrequency, noteToMidi, WebAudioInstrumentModule} from './public-api';

const wave = (note) => {
  const step = (2 * Math.PI * midiToFrequency(noteToMidi(note))) / RATE;
  return (frame) => 0.5 * Math.sin(step * frame);
};

/** A sine of amplitude 0.5. */
export const sineOf = (note, seconds = 0.5) => bufferOf(Math.round(seconds * RATE), wave(note));
/** The constant 1, so that the output shows the envelope. */
export const flat = (seconds = 1) => ({C4: bufferOf(Math.round(seconds * RATE), () => 1)});

export function dataUrl(bytes) {
  const text = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join('');
  return `data:audio/mp3;base64,${btoa(text)}`;
}

/** A MIDI.js file of sines. `notes` maps each key to the note that it really holds, or to a URL. */
export function soundfontOf(notes) {
  const url = (value) => (/[:.]/.test(value) ? value : dataUrl(wavOf(0.2 * RATE, wave(value))));
  const lines = Object.entries(notes).map(([key, value]) => `"${key}": "${url(value)}",\n`);
  return `if (typeof(MIDI) === 'undefined') var MIDI = {};\nMIDI.Soundfont.sine = {\n${lines.join('')}\n}`;
}

/** How far a render is from a note. */
export const centsOff = (audio, note) => 1200 * Math.log2(audio.pitch() / midiToFrequency(noteToMidi(note)));

export function expectNote(audio, note, cents = 2) {
  const off = centsOff(audio, note);
  expect(Math.abs(off) <= cents ? note : `${off} cents from ${note}`).toBe(note);
}

export const imports = [WebAudioInstrumentModule];

/** Renders an instrument on `source`. `steps` maps a time to what is done with it then. */
export function perform(source, steps, {attributes = '', inside = '', around = (x) => x, state, ...options} = {}) {
  const at = Object.entries(typeof steps === 'function' ? {0: steps} : steps).map(([time, run]) => ({
    time: Number(time),
    run: (host, context) => run(host.ref('it'), host, context),
  }));
  return render(around(`<i #it="Instrument" [waInstrument]="source" ${attributes}>${inside}</i>`), {
    imports,
    ...options,
    state: {source, ...state},
    at,
  });
}

/** The level of a render of `flat` at each time, to two places. */
export const levels = (audio, ...times) => times.map((time) => +audio.at(time).toFixed(2) || 0);
