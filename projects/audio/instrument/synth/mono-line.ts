import type {Seconds} from 'ngx-audio-graph';
import {afterPlanning, DECLICK, soon} from 'ngx-audio-graph/internal';
import {MonoNote, type MonoRequest} from './mono-note';
import type {StartNote} from './synth-audio';

/** Two notes touch if one starts this near to where the other is let go. Rounding must not make them overlap. */
const TOUCH: Seconds = 0.001;

/** From this time on, this note is the one that is heard. */
interface Turn {
  readonly time: Seconds;
  readonly note: MonoNote;
  /** The pitch that it slides from. */
  readonly from: number;
}

function pitchAt({time, note, from}: Turn, later: Seconds): number {
  const {glide} = note.request;
  return later >= time + glide ? note.pitch : from + ((note.pitch - from) * (later - time)) / glide;
}

/** Gives a turn's tone what is left of its slide at a time. */
function slideFrom(turn: Turn, time: Seconds): void {
  const {tone, pitch, request} = turn.note;
  tone!.slide(time, pitchAt(turn, time), pitch, Math.max(0, turn.time + request.glide - time));
}

function isHeldAt(note: MonoNote, time: Seconds): boolean {
  return note.start <= time && note.letGoAt > time + TOUCH;
}

/**
 * Lets one note of a synth be heard at a time: the newest that is held. Notes come ahead of their time, in any order, and
 * may be taken back. So after each change it works out afresh what follows.
 */
export class MonoLine {
  /** In order of their starts. */
  readonly #notes: MonoNote[] = [];
  readonly #turns: Turn[] = [];
  /** The earliest time that a stop has changed since the last plan. */
  #staleFrom: Seconds = Infinity;

  constructor(private readonly context: BaseAudioContext) {}

  starterOf(request: MonoRequest): StartNote {
    const notes = this.#notes;
    return (plan) => {
      const note: MonoNote = new MonoNote(request, plan, () => notes.splice(notes.indexOf(note), 1));
      notes.splice(notes.findLastIndex(({start}) => start <= note.start) + 1, 0, note);
      this.#replan(note.start);
      return (time) => {
        note.stop(time);
        // Later, since a pattern takes back many notes at once, and each would give the next a tone of its own.
        this.#staleFrom = Math.min(this.#staleFrom, note.letGoAt);
        afterPlanning(this.context, this.#replanStale);
      };
    };
  }

  readonly #replanStale = (): void => {
    const from = Math.max(this.#staleFrom, soon(this.context));
    this.#staleFrom = Infinity;
    this.#replan(from);
  };

  #replan(from: Seconds): void {
    const notes = this.#notes.filter(({start, end}) => end > Math.max(from, start));
    this.#takeBack(from);
    const changes = notes.flatMap(({start, letGoAt}) => [start, letGoAt]);
    const times = [...new Set([from, ...changes])].filter((time) => time >= from && time < Infinity);
    let current: MonoNote[] = [];
    let next = 0;
    for (const time of times.sort((a, b) => a - b)) {
      let starting: MonoNote | undefined;
      current = current.filter((note) => isHeldAt(note, time));
      for (; notes[next]?.start <= time; next++) {
        const note = notes[next];
        if (note.start === time) starting = note;
        // One that may be sounding already keeps its tone.
        if (!note.tone || (note === starting && time > soon(this.context))) note.takeTone(current[0]?.tone);
        if (isHeldAt(note, time)) current.push(note);
      }
      const heard = current.sort((a, b) => a.struckAt - b.struckAt).at(-1) ?? starting;
      if (heard) this.#turnTo(heard, time);
    }
    // Firefox tells of ends only after a render, and would work on every tone until then. It takes a later stop.
    if (!('suspend' in this.context)) {
      const {length, sampleRate} = this.context as OfflineAudioContext;
      for (const {tone, end} of notes.sort((a, b) => a.end - b.end)) tone!.stop(Math.min(end, length / sampleRate));
    }
  }

  /** Undoes the turns from a time on, and forgets those that are over. */
  #takeBack(from: Seconds): void {
    const turns = this.#turns;
    const dropped = turns.splice(turns.findLastIndex(({time}) => time < from) + 1);
    while (turns[1]?.time < this.context.currentTime) turns.shift();
    for (const {note} of dropped) note.moveGate(false, from, note.start < from ? DECLICK : 0);
    const last = turns.at(-1);
    if (!last || !dropped.length) return;
    last.note.moveGate(true, from, DECLICK);
    slideFrom(last, from);
  }

  #turnTo(note: MonoNote, time: Seconds): void {
    const last = this.#turns.at(-1);
    if (note === last?.note) return;
    const isLegato = note.tone === last?.note.tone;
    const slides = last && (isLegato || last.note.letGoAt >= time - TOUCH);
    const turn = {time, note, from: slides ? pitchAt(last, time) : note.pitch};
    this.#turns.push(turn);
    slideFrom(turn, time);
    // The segments of one voice cross over by themselves.
    const isSameVoice = note.request.voice === last?.note.request.voice;
    if (!isSameVoice) last?.note.moveGate(false, time, DECLICK);
    note.moveGate(true, time, isLegato && !isSameVoice ? DECLICK : 0);
  }
}
