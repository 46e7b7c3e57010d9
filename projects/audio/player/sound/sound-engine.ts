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
    if (differs('loop')) voices.each((voice) => (voice.loop = !!next.loop));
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
    const {voices, file, retrigger, host} = this;
    const label = typeof clip === 'object' ? `${clip.start}–${clip.end}` : clip;
    if (retrigger !== 'overlap') {
      const same = voices.soundingAt(options.when).filter((voice) => voice.label === label);
      const heard = same.filter((voice) => voice.phase !== 'paused').pop();
      if (retrigger !== 'ignore') for (const voice of same) voice.stop(options.when);
      if (heard && retrigger !== 'restart') return heard;
    }

    const ready = file.peek();
    if (!file.source) host.fail('has nothing to play', 'Give it a source, or a sprite that lists one.');
    // Found now, so that a misspelled name neither waits for the file nor pushes a voice out.
    const found = clip ? this.find(clip, ready?.duration ?? Infinity) : undefined;
    const loop = options.loop ?? (found?.loop || this.settings.loop);
    const voice = voices.create(loop ? {...options, loop} : options, !!file.source && (!clip || !!found));
    if (isOver(voice)) return voice;
    voice.label = label;
    if (!clip && (this.bounds.loopStart || this.bounds.loopEnd)) voice.retake(this.bounds);

    if (ready) this.start(voice, ready, found);
    else void ɵoutsideZone(() => this.startOnceLoaded(voice, clip));
    return voice;
  }

  private start(voice: TapeVoice, reel: Reel, clip?: Clip): void {
    voice.load(reel.cut(clip?.start ?? 0, clip?.end ?? reel.duration, !!this.settings.preservesPitch));
  }

  private async startOnceLoaded(voice: TapeVoice, clip: string | Clip | undefined): Promise<void> {
    // A failure has been reported already.
    const reel = await this.file.load().catch(() => undefined);
    if (isOver(voice)) return;
    const found = reel && this.find(clip || {}, reel.duration);
    if (found) this.start(voice, reel, found);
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
