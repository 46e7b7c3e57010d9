// What the manual promises of voices, as plain arithmetic. All times and places are in samples. It knows nothing of
// nodes or of planning ahead: it walks through time, and each voice takes its turn when that comes.
import {RAMP, rise} from '../player.fixture';

class ModelVoice {
  /** 'waiting' for its start, 'sounding', 'paused' or 'over'. */
  state = 'waiting';
  /** Each stretch that is heard: from when, from which place, how fast, and until when. */
  pieces = [];
  fades = [];
  endings = [];
  stopsAt = Infinity;

  constructor(sound, {when, place = 0, rate = 1, loop = false}) {
    Object.assign(this, {sound, when, place, rate, loop});
  }

  get endsFrom() {
    return Math.min(...this.endings.map(({from}) => from));
  }

  get silentAt() {
    return Math.min(...this.endings.map(({from, length}) => from + length));
  }

  placeIn({from, place, rate}, frame) {
    const reached = place + (frame - from) * rate;
    return this.loop ? reached % this.sound.length : reached;
  }

  /** Notes an end that has come by itself. */
  isOver(frame) {
    const hasRunOut = this.state === 'sounding' && this.placeIn(this.pieces.at(-1), frame) >= this.sound.length;
    if (hasRunOut || frame >= this.silentAt) this.state = 'over';
    return this.state === 'over';
  }

  open(frame, rises) {
    this.state = 'sounding';
    this.pieces.push({from: frame, place: this.place, rate: this.rate, rises, until: Infinity});
  }

  close(frame) {
    this.place = this.placeIn(this.pieces.at(-1), frame);
    this.pieces.at(-1).until = frame;
  }

  change(frame, values) {
    const isSounding = this.state === 'sounding';
    if (isSounding) this.close(frame);
    Object.assign(this, values);
    if (isSounding) this.open(frame, true);
  }

  start(frame) {
    if (this.earlyFade) this.fades.push({...this.earlyFade, from: frame, level: 1});
    this.open(frame, false);
  }

  pause(frame) {
    if (this.state === 'sounding') this.close(frame);
    else if (this.state === 'waiting') this.wait = this.when - frame;
    this.state = 'paused';
  }

  resume(frame) {
    if (this.state !== 'paused') return;
    if (this.pieces.length) return this.open(frame, this.place > 0);
    this.state = 'waiting';
    this.when = frame + this.wait;
    this.dropIfTooLate();
  }

  seek(frame, place) {
    this.change(frame, {place});
  }

  setRate(frame, rate) {
    if (rate !== this.rate) this.change(frame, {rate});
  }

  stop(frame, wait = 0) {
    this.stopsAt = Math.min(this.stopsAt, frame + wait);
    this.end(frame + wait, RAMP);
    if (!wait) this.state = 'over';
  }

  fadeOut(frame, length) {
    this.end(frame, length);
    if (this.state === 'paused') this.state = 'over';
  }

  fade(frame, to, length) {
    if (this.pieces.length) this.fades.push({from: frame, level: this.fadeAt(frame), to, length});
    else this.earlyFade = {to, length};
  }

  end(from, length) {
    if (from < this.endsFrom || from + length < this.silentAt) this.endings.push({from, length});
    this.dropIfTooLate();
  }

  dropIfTooLate() {
    if (this.state === 'waiting' && Math.min(this.stopsAt, this.silentAt) <= this.when) this.state = 'over';
  }

  fadeAt(frame) {
    const fade = this.fades.findLast(({from}) => from <= frame);
    return fade ? fade.level + (fade.to - fade.level) * rise(frame, fade.from, fade.length) : 1;
  }

  addTo(samples) {
    for (const piece of this.pieces) {
      const end = Math.min(samples.length, piece.until + RAMP, this.silentAt);
      for (let frame = piece.from; frame < end && this.placeIn(piece, frame) < this.sound.length; frame++) {
        let level = this.fadeAt(frame) * (piece.rises ? rise(frame, piece.from) : 1) * (1 - rise(frame, piece.until));
        for (const {from, length} of this.endings) level *= 1 - rise(frame, from, length);
        samples[frame] += level * this.sound.wave(this.placeIn(piece, frame));
      }
    }
  }
}

export class ModelSound {
  voices = [];
  /** Those that have had their turn, oldest first. */
  started = [];

  constructor(settings) {
    Object.assign(this, {maxVoices: 32, retrigger: 'overlap'}, settings);
  }

  living(frame) {
    return this.voices.filter((voice) => !voice.isOver(frame));
  }

  /** @returns The new voice, or the one that plays instead. */
  play(frame, options) {
    const voice = new ModelVoice(this, options);
    this.voices.push(voice);
    return (options.when === frame && this.takeTurn(voice)) || voice;
  }

  /** Starts all that is due before a frame. */
  advance(frame) {
    const due = this.voices.filter(({state, when}) => state === 'waiting' && when < frame);
    for (const voice of due.sort((a, b) => a.when - b.when)) this.takeTurn(voice);
  }

  takeTurn(voice) {
    const {retrigger, maxVoices} = this;
    const frame = voice.when;
    const others = () => this.started.filter((other) => !other.isOver(frame) && frame < other.endsFrom);
    const heard = () => others().filter(({state}) => state === 'sounding');
    const instead = ['stop', 'ignore'].includes(retrigger) && heard().at(-1);
    if (['stop', 'restart'].includes(retrigger)) for (const other of others()) other.stop(frame);
    if (instead) {
      voice.state = 'over';
      return instead;
    }
    while (heard().length >= maxVoices) heard()[0].stop(frame);
    this.started.push(voice);
    return voice.start(frame);
  }
}
