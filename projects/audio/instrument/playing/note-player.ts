import {type Seconds, type ɵDirectiveHost, ɵholdRender, ɵisLive, ɵoutsideZone} from 'ngx-audio-graph';
import type {ɵTapeVoice, ɵVoiceOwner} from 'ngx-audio-graph/player';
import type {SampleSet} from '../samples/sample-set';
import {standInTone} from '../samples/stand-in-tone';
import type {Bend} from './bend';
import {DEFAULT_STAGES, hasOpening, QUICKEST} from './envelope';
import {NoteEvents} from './note-events';
import type {NotePlan} from './note-options';
import {NoteTape, type Stroke} from './note-tape';

/** A note that is this late no longer belongs with those that are due now. */
export const TOO_LATE: Seconds = 0.25;
/** How long the stand-in tone is held where a sample would run out. */
const TONE_HELD: Seconds = 1;

/** Turns notes into voices. */
export class NotePlayer {
  stages = DEFAULT_STAGES;
  loop = false;
  /** Whether a sine stands in for samples that are not there. */
  standIn = false;
  readonly events: NoteEvents;
  /** The voices that wait for a sample, with the time at which each was due. */
  private readonly waiting = new Map<ɵTapeVoice, Seconds>();

  constructor(
    private readonly context: BaseAudioContext,
    host: ɵDirectiveHost,
    private readonly samples: SampleSet,
  ) {
    this.events = new NoteEvents(context, host);
  }

  /** An offline render can afford to wait for the real thing. */
  get usesTone(): boolean {
    return this.standIn && ɵisLive(this.context);
  }

  /** @param patient Whether to wait for a locked context. */
  play(owner: ɵVoiceOwner, plan: NotePlan, {bend, patient}: {bend?: Bend; patient?: boolean} = {}): ɵTapeVoice {
    const {note, when, velocity, pan, loop = this.loop} = plan;
    const own = this.samples.peek(note);
    const sample = own ?? (this.usesTone ? standInTone() : undefined);
    const stages = {...this.stages, ...plan};
    const release = Math.max(stages.release, QUICKEST);
    const held = plan.duration ?? (sample && !own && !loop ? TONE_HELD : undefined);
    const voice = owner.create(
      {
        when,
        pan,
        patient,
        volume: plan.volume * (velocity / 127) ** 2,
        exact: hasOpening(stages),
        release: {value: 0, duration: release, mode: 'linear'},
        // As part of the voice's own time, a duration survives a pause and a late start.
        fadeOut: held === undefined ? 0 : release,
      },
      velocity > 0 && (!!sample || this.samples.phase === 'loading'),
    );
    if (voice.phase !== 'pending') return voice;

    this.events.watch(voice, plan);
    const stroke = {note, loop, bend, stages, length: held === undefined ? undefined : held + release};
    if (sample) voice.load(new NoteTape(sample, stroke));
    else
      ɵholdRender(
        this.context,
        ɵoutsideZone(() => this.waitForSample(voice, when, stroke)),
      );
    return voice;
  }

  private async waitForSample(voice: ɵTapeVoice, when: Seconds, stroke: Stroke): Promise<void> {
    const now = this.context.currentTime;
    // All that is played during a download must not sound at once after it: only the last chord does.
    if (ɵisLive(this.context)) this.waiting.forEach((due, other) => due < now - TOO_LATE && other.stop());
    this.waiting.set(voice, Math.max(when, now));
    const sample = await this.samples.fetch(stroke.note);
    this.waiting.delete(voice);
    if (sample) voice.load(new NoteTape(sample, stroke));
    else voice.stop();
  }
}
