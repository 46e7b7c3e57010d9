import type {Seconds} from 'ngx-audio-graph';
import {
  type DirectiveHost,
  holdRender,
  isLive,
  isOver,
  outsideZone,
  type PlayerVoice,
  TimeQueue,
  type VoicePool,
} from 'ngx-audio-graph/internal';
import type {Controls} from './controls';
import {STAGES, type Stages} from './envelope';
import {NoteEvents} from './note-events';
import type {NotePlan} from './note-options';
import {levelOfVelocity, type NoteSound, type NoteSource} from './note-source';

/** A note that is this late no longer belongs with those that are due now. */
export const TOO_LATE: Seconds = 0.25;
/** The release of a note that is let go before its sound is known. The true one cuts it short. */
const LONGEST_RELEASE: Seconds = 100;

/** A note's wait for its sample. */
interface Wait {
  /** When the note was due. */
  readonly time: Seconds;
  /** Missing once the wait is over. */
  voice?: PlayerVoice;
}

/** Gives a voice its sound, and with it its way to start and to end. */
function loadNote(voice: PlayerVoice, sound: NoteSound): void {
  const {release} = sound;
  voice.releaseTime = typeof release === 'number' ? release : (time) => release(time, voice);
  voice.setAudio(sound);
}

/** Turns notes into voices. */
export class NotePlayer {
  /** The parts of the envelope that the instrument was given. */
  stages: Partial<Stages> = {};
  loop = false;
  readonly events: NoteEvents;
  private readonly waiting = new TimeQueue<Wait>();

  constructor(
    private readonly context: BaseAudioContext,
    host: DirectiveHost,
    private readonly source: NoteSource,
  ) {
    this.events = new NoteEvents(context, host);
  }

  /** @param waitForUnlock Whether to wait for a locked context. */
  create(pool: VoicePool, {when, velocity, volume, pan}: NotePlan, waitForUnlock?: boolean): PlayerVoice {
    return pool.create({when, pan, waitForUnlock, volume: volume * levelOfVelocity(velocity)});
  }

  /** Gives a voice from `create` its sound, as the instrument is set now. */
  start(pool: VoicePool, voice: PlayerVoice, plan: NotePlan, controls?: Controls): PlayerVoice {
    const {note, velocity, duration: held, loop = this.loop} = plan;
    if (isOver(voice) || !velocity) return voice.discard();
    const stages = {...this.stages};
    for (const name of STAGES) if (plan[name] !== undefined) stages[name] = plan[name];
    const sound = this.source.soundOf({note, velocity, loop, stages, held, controls}, voice);
    if (!sound) return voice.discard();

    pool.allocate(voice);
    this.events.watch(voice, plan);
    if (!('then' in sound)) loadNote(voice, sound);
    else
      holdRender(
        this.context,
        outsideZone(() => this.waitForSound(voice, sound)),
      );
    return voice;
  }

  private async waitForSound(voice: PlayerVoice, coming: Promise<NoteSound | undefined>): Promise<void> {
    const {context, waiting} = this;
    const now = context.currentTime;
    // All that is played during a download must not sound at once after it: only the last chord does.
    if (isLive(context)) {
      for (; waiting.first && waiting.first.time < now - TOO_LATE; waiting.removeFirst()) {
        const other = waiting.first.voice;
        if (other && other.when < now - TOO_LATE) other.stop();
      }
    }
    const wait: Wait = {time: Math.max(voice.when, now), voice};
    waiting.add(wait);
    let letGoAt = Infinity;
    voice.releaseTime = (time) => {
      letGoAt = Math.min(letGoAt, time);
      return LONGEST_RELEASE;
    };
    const sound = await coming;
    wait.voice = undefined;
    while (waiting.first && !waiting.first.voice) waiting.removeFirst();
    if (!sound) return voice.stop();
    loadNote(voice, sound);
    if (letGoAt < Infinity) voice.stop(letGoAt);
  }
}
