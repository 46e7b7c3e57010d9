import {type DirectiveHost, isOver, LazyOutput, planAlarm, type PlayerVoice} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import type {NotePlan} from './note-options';

/** What an instrument's `started` and `ended` emit. A note that never sounds has neither event. */
export interface NoteEvent {
  /** The MIDI number. */
  readonly note: number;
  /** As the note was played, up to 127. */
  readonly velocity: number;
  /** The note's own voice, to stop or fade it alone. */
  readonly voice: Voice;
}

interface Watch {
  readonly event: NoteEvent;
  /** Set while the voice is on its way to be heard. */
  isScheduled?: boolean;
  hasStarted?: boolean;
  cancel?: () => void;
}

/** Tells when notes are heard to start and end. A note that never sounds has neither event. */
export class NoteEvents {
  readonly started: LazyOutput<NoteEvent>;
  readonly ended: LazyOutput<NoteEvent>;
  private readonly watches = new Map<PlayerVoice, Watch>();

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {
    this.started = new LazyOutput(host.destroyRef);
    this.ended = new LazyOutput(host.destroyRef);
  }

  watch(voice: PlayerVoice, {note, velocity}: NotePlan): void {
    if (this.started.observed || this.ended.observed) this.watches.set(voice, {event: {note, velocity, voice}});
  }

  /** Call it whenever a voice's state changes. */
  follow(voice: PlayerVoice): void {
    const watch = this.watches.get(voice);
    if (!watch) return;
    const {context} = this;
    const {when} = voice;
    const announce = (): void => this.announce(voice, watch);
    watch.cancel?.();
    watch.cancel = undefined;
    // The end of a short note may be heard of before its start.
    if (watch.isScheduled && when <= context.currentTime) announce();
    watch.isScheduled = voice.currentState === 'playing';

    if (isOver(voice)) {
      this.watches.delete(voice);
      if (watch.hasStarted) this.host.later(() => this.ended.emit(watch.event));
    } else if (watch.isScheduled) {
      if (when <= context.currentTime) return announce();
      watch.cancel = planAlarm(context, when, announce);
    }
  }

  close(): void {
    this.watches.forEach((watch) => watch.cancel?.());
    this.watches.clear();
  }

  private announce(voice: PlayerVoice, watch: Watch): void {
    const isCancelled = Math.min(voice.cutAt, voice.endsFrom) <= voice.when;
    const wasMissed = isOver(voice) && !voice.hasStarted;
    if (watch.hasStarted || isCancelled || wasMissed) return;
    watch.hasStarted = true;
    this.host.later(() => this.started.emit(watch.event));
  }
}
