import {type AudioSource, type Seconds, type ɵDirectiveHost, ɵoutsideZone, ɵsameSource} from 'ngx-audio-graph';
import {findClip} from '../sprite/find-clip';
import {type Clip, parseSprite, type Sprite, type SpriteFormat} from '../sprite/parse-sprite';
import {checked} from '../voice/checks';
import type {TapeVoice} from '../voice/tape-voice';
import {isOver, type VoiceGroup} from '../voice/voice-group';
import {VoiceOwner} from '../voice/voice-owner';
import type {VoiceOptions} from '../voice/voice-settings';
import {type Reel, SoundFile} from './sound-file';

/** What `play()` does while the same clip is playing. */
export type Retrigger = 'overlap' | 'restart' | 'stop' | 'ignore';
const RETRIGGERS = ['overlap', 'restart', 'stop', 'ignore'];
/** Plays that are this close are a chord. */
const TOGETHER: Seconds = 0.02;

export interface SoundSettings {
  readonly source?: AudioSource | null;
  /** A sprite definition in any dialect, whole or just its map. */
  readonly sprite?: object | null;
  readonly spriteFormat?: SpriteFormat | null;
  readonly stream?: boolean;
  readonly preservesPitch?: boolean;
  readonly loop?: boolean;
  readonly loopStart?: Seconds | string | null;
  readonly loopEnd?: Seconds | string | null;
  readonly rate?: number | string | null;
  readonly pan?: number | string | null;
  readonly maxVoices?: number | string | null;
  readonly retrigger?: Retrigger | null;
}

/** A sound with no template: what `waSound` and `SoundService` both play through. */
export class SoundEngine {
  readonly voices: VoiceOwner;
  readonly file: SoundFile;
  private settings: SoundSettings = {};
  private retrigger: Retrigger = 'overlap';
  private readonly bounds = {loopStart: 0, loopEnd: 0};
  /** The voices that do not follow the sound's `loop`. */
  private readonly ownLoops = new WeakSet<TapeVoice>();
  /** The voices that wait for the file, with the time at which each was to start. */
  private readonly waiting = new Map<TapeVoice, Seconds>();
  /** The sprite as it reads for audio of this length. */
  private parsed?: [duration: Seconds, sprite: Sprite];

  constructor(
    output: AudioNode,
    private readonly host: ɵDirectiveHost,
    group: VoiceGroup,
  ) {
    this.voices = new VoiceOwner(output, host, group);
    this.file = new SoundFile(output.context, host);
  }

  /** Applies what differs from the last call. @returns Whether the audio is another one. */
  configure(next: SoundSettings): boolean {
    const {host, voices, file, settings: last} = this;
    const differs = (name: keyof SoundSettings): boolean => !Object.is(next[name], last[name]);
    this.settings = next;

    if (differs('sprite') || differs('spriteFormat')) {
      this.parsed = undefined;
      host.attempt('sprite', next.sprite, () => this.spriteFor(Infinity));
    }
    const listed = this.parsed?.[1].sources;
    const source = next.source || (listed?.length ? listed : null);
    const isNew = !ɵsameSource(source, file.source) || !!next.stream !== file.stream;
    if (isNew) {
      voices.stop();
      file.reset();
      file.source = source;
      file.stream = !!next.stream;
    }

    for (const name of ['rate', 'pan', 'maxVoices'] as const) if (differs(name)) voices.tune(name, next[name]);
    if (differs('loop')) voices.each((voice) => this.ownLoops.has(voice) || (voice.loop = !!next.loop));
    for (const name of ['loopStart', 'loopEnd'] as const) {
      if (!differs(name)) continue;
      host.attempt(name, next[name], () => (this.bounds[name] = checked(name, next[name] ?? 0)));
      voices.each((voice) => voice.label || voice.retake(this.bounds));
    }
    if (differs('retrigger')) {
      const retrigger = next.retrigger ?? 'overlap';
      if (RETRIGGERS.includes(retrigger)) this.retrigger = retrigger;
      else host.refuse('retrigger', retrigger, `Use ${RETRIGGERS.join(', ')}.`);
    }
    return isNew;
  }

  play(clip: string | Clip | undefined, options: VoiceOptions): TapeVoice {
    const {voices, file, host} = this;
    const label = typeof clip === 'object' ? `${clip.start}–${clip.end}` : clip;
    const heard = this.retriggerAt(options.when, label);
    if (heard) return heard;

    const ready = file.peek();
    if (!file.source) host.fail('has nothing to play', 'Give it a source, or a sprite that lists one.');
    // Found now, so that a misspelled name neither waits for the file nor pushes a voice out.
    const found = clip ? this.find(clip, ready?.duration ?? Infinity) : undefined;
    const loop = options.loop ?? (found?.loop || this.settings.loop);
    const voice = voices.create(loop ? {...options, loop} : options, !!file.source && (!clip || !!found));
    if (isOver(voice)) return voice;
    voice.label = label;
    if (options.loop != null || found?.loop) this.ownLoops.add(voice);
    if (!clip && (this.bounds.loopStart || this.bounds.loopEnd)) voice.retake(this.bounds);

    if (ready) this.start(voice, ready, found);
    else void ɵoutsideZone(() => this.startOnceLoaded(voice, clip));
    return voice;
  }

  /** Stops what a new play replaces. @returns The voice that takes the place of that play, if one does. */
  private retriggerAt(when: Seconds | undefined, label: unknown, self?: TapeVoice): TapeVoice | undefined {
    const {retrigger} = this;
    if (retrigger === 'overlap') return undefined;
    const same = this.voices.soundingAt(when).filter((voice) => voice.label === label && voice !== self);
    const heard = same.filter((voice) => voice.phase !== 'paused').pop();
    if (retrigger !== 'ignore') for (const voice of same) voice.stop(when);
    return retrigger === 'restart' ? undefined : heard;
  }

  private start(voice: TapeVoice, reel: Reel, clip?: Clip): void {
    voice.load(reel.cut(clip?.start ?? 0, clip?.end ?? reel.duration, !!this.settings.preservesPitch));
  }

  private async startOnceLoaded(voice: TapeVoice, clip: string | Clip | undefined): Promise<void> {
    const {waiting, voices} = this;
    const due = Math.max(voice.when, voices.context.currentTime);
    waiting.set(voice, due);
    // A failure has been reported already.
    const reel = await this.file.load().catch(() => undefined);
    waiting.delete(voice);
    if (isOver(voice)) return;

    // One-shots that have all missed their time would come as one burst, so only the last does.
    const now = voices.context.currentTime;
    const overtakes = ([other, time]: [TapeVoice, Seconds]): boolean =>
      other.phase === 'pending' && other.label === voice.label && time > due + TOGETHER && time <= now;
    const isLate = due < now && voice.phase === 'pending' && !voice.loop && [...waiting].some(overtakes);
    const found = reel && !isLate && this.find(clip || {}, reel.duration);
    // Which of the planned voices overlap is known only now.
    const gaveWay = found && voice.when > now && this.retriggerAt(voice.when, voice.label, voice);
    if (found && !gaveWay) this.start(voice, reel, found);
    else voice.stop();
  }

  private spriteFor(duration: Seconds): Sprite | undefined {
    const {sprite, spriteFormat: format} = this.settings;
    if (sprite && this.parsed?.[0] !== duration) this.parsed = [duration, parseSprite(sprite, {format, duration})];
    return this.parsed?.[1];
  }

  private find(clip: string | Clip, duration: Seconds): Required<Clip> | undefined {
    try {
      return findClip(clip, typeof clip === 'string' ? this.spriteFor(duration) : undefined, duration);
    } catch (cause) {
      this.host.refuse('clip', clip, cause);
      return undefined;
    }
  }
}
