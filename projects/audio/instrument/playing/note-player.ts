import type {Seconds} from 'ngx-audio-graph';
import {
  DECLICK,
  type DirectiveHost,
  holdRender,
  isLive,
  isOver,
  outsideZone,
  type PlayerVoice,
  TimeQueue,
  type VoiceOwner,
} from 'ngx-audio-graph/internal';
import type {SampleSet} from '../samples/sample-set';
import {standInTone} from '../samples/stand-in-tone';
import type {Bend} from './bend';
import {DEFAULT_STAGES, hasOpening} from './envelope';
import {NoteAudio, type NoteSettings} from './note-audio';
import {NoteEvents} from './note-events';
import type {NotePlan} from './note-options';

/** A note that is this late no longer belongs with those that are due now. */
export const TOO_LATE: Seconds = 0.25;
/** How long the stand-in tone is held where a sample would run out. */
const TONE_HELD: Seconds = 1;

/** A note's wait for its sample. */
interface Wait {
  /** When the note was due. */
  readonly time: Seconds;
  /** Missing once the wait is over. */
  voice?: PlayerVoice;
}

/** Turns notes into voices. */
export class NotePlayer {
  stages = DEFAULT_STAGES;
  loop = false;
  /** Whether a sine stands in for samples that are not there. */
  standIn = false;
  readonly events: NoteEvents;
  private readonly waiting = new TimeQueue<Wait>();

  constructor(
    private readonly context: BaseAudioContext,
    host: DirectiveHost,
    private readonly samples: SampleSet,
  ) {
    this.events = new NoteEvents(context, host);
  }

  /** An offline render can afford to wait for the real thing. */
  get usesTone(): boolean {
    return this.standIn && isLive(this.context);
  }

  /** @param patient Whether to wait for a locked context. */
  create(owner: VoiceOwner, {when, velocity, volume, pan}: NotePlan, patient?: boolean): PlayerVoice {
    return owner.create({when, pan, patient, volume: volume * (velocity / 127) ** 2});
  }

  /** Gives a voice from `create` its sound, as the instrument is set now. */
  start(owner: VoiceOwner, voice: PlayerVoice, plan: NotePlan, bend?: Bend): PlayerVoice {
    const {note, velocity, loop = this.loop} = plan;
    const own = this.samples.peek(note);
    const sample = own ?? (this.usesTone ? standInTone() : undefined);
    if (isOver(voice) || !velocity || !(sample || this.samples.phase === 'loading')) return voice.discard();

    const stages = {...this.stages, ...plan};
    const release = (voice.releaseTime = Math.max(stages.release, DECLICK));
    const held = plan.duration ?? (sample && !own && !loop ? TONE_HELD : undefined);
    voice.isExact = hasOpening(stages);
    // As part of the voice's own time, a duration survives a pause and a late start.
    if (held !== undefined) voice.numbers.fadeOut = release;
    owner.admit(voice);
    this.events.watch(voice, plan);

    const settings = {note, loop, bend, stages, length: held === undefined ? undefined : held + release};
    if (sample) voice.load(new NoteAudio(sample, settings));
    else
      holdRender(
        this.context,
        outsideZone(() => this.waitForSample(voice, settings)),
      );
    return voice;
  }

  private async waitForSample(voice: PlayerVoice, settings: NoteSettings): Promise<void> {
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
    const sample = await this.samples.fetch(settings.note);
    wait.voice = undefined;
    while (waiting.first && !waiting.first.voice) waiting.removeFirst();
    if (sample) voice.load(new NoteAudio(sample, settings));
    else voice.stop();
  }
}
