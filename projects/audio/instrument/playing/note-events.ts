import {type Seconds, ɵatAudioTime, type ɵDirectiveHost, ɵLazyOutput} from 'ngx-audio-graph';
import type {Voice, ɵTapeVoice} from 'ngx-audio-graph/player';
import type {NotePlan} from './note-options';

export interface NoteEvent {
  /** The MIDI number. */
  readonly note: number;
  readonly velocity: number;
  readonly voice: Voice;
}

interface Watch {
  readonly event: NoteEvent;
  readonly when: Seconds;
  /** Set once the voice has been handed to the audio thread. */
  scheduled?: boolean;
  started?: boolean;
  cancel?: () => void;
}

/** Tells when notes are heard to start and end. A note that never sounds has neither event. */
export class NoteEvents {
  readonly started = new ɵLazyOutput<NoteEvent>();
  readonly ended = new ɵLazyOutput<NoteEvent>();
  private readonly watches = new Map<ɵTapeVoice, Watch>();

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: ɵDirectiveHost,
  ) {}

  watch(voice: ɵTapeVoice, {note, velocity, when}: NotePlan): void {
    if (this.started.observed || this.ended.observed) this.watches.set(voice, {event: {note, velocity, voice}, when});
  }

  /** Call it whenever a voice's phase changes. */
  follow(voice: ɵTapeVoice): void {
    const watch = this.watches.get(voice);
    if (!watch) return;
    const {context} = this;
    watch.cancel?.();
    watch.cancel = undefined;
    if (voice.phase === 'playing') {
      watch.scheduled = true;
      if (watch.when <= context.currentTime) this.announce(voice, watch);
      else watch.cancel = ɵatAudioTime(context, watch.when, () => this.announce(voice, watch));
    } else if (voice.phase === 'stopped' || voice.phase === 'ended') {
      this.watches.delete(voice);
      // The end of a short note may be heard of before its start.
      if (watch.scheduled && watch.when <= context.currentTime) this.announce(voice, watch);
      if (watch.started) this.host.later(() => this.ended.emit(watch.event));
    }
  }

  close(): void {
    this.watches.forEach((watch) => watch.cancel?.());
    this.watches.clear();
    this.started.close();
    this.ended.close();
  }

  private announce(voice: ɵTapeVoice, watch: Watch): void {
    if (watch.started || !voice.soundsAt(watch.when)) return;
    watch.started = true;
    this.host.later(() => this.started.emit(watch.event));
  }
}
