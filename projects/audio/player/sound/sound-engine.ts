import type {AudioSource, Seconds} from 'ngx-audio-graph';
import {
  checked,
  type DirectiveHost,
  isOver,
  type LoadedAudio,
  outsideZone,
  type PlayerVoice,
  type Retrigger,
  sameSource,
  type VoiceGroup,
  type VoiceOptions,
  VoicePool,
} from 'ngx-audio-graph/internal';
import {findClip} from '../sprite/find-clip';
import {type Clip, parseSprite, type Sprite, type SpriteFormat} from '../sprite/parse-sprite';
import {withAllChannels} from '../surround/mix-down';
import {SoundFile, type StreamMode} from './sound-file';

const RETRIGGERS = ['overlap', 'restart', 'stop', 'ignore'];
/** Plays that are this close are a chord. */
const TOGETHER: Seconds = 0.02;

interface Waiting {
  readonly voice: PlayerVoice;
  readonly clip?: string | Clip;
  readonly playedAt: Seconds;
}

/** One-shots that have all missed their time would come as one burst, so only the last of each clip does. */
function overtaken(waiting: readonly Waiting[], now: Seconds): PlayerVoice[] {
  const dueOf = ({voice, playedAt}: Waiting): Seconds => Math.max(voice.when, playedAt);
  const missed = waiting.filter((one) => one.voice.currentState === 'pending' && dueOf(one) <= now);
  const latest = new Map<unknown, Seconds>();
  for (const one of missed) latest.set(one.voice.label, Math.max(dueOf(one), latest.get(one.voice.label) ?? 0));
  return missed
    .filter((one) => !one.voice.loop && dueOf(one) + TOGETHER < latest.get(one.voice.label)!)
    .map(({voice}) => voice);
}

export interface SoundSettings {
  readonly source?: AudioSource | null;
  /** A sprite definition in any dialect, whole or just its map. */
  readonly sprite?: object | null;
  readonly spriteFormat?: SpriteFormat | null;
  readonly stream?: StreamMode;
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
  readonly voices: VoicePool;
  readonly file: SoundFile;
  /** For each voice of a clip, where in the file that starts. */
  readonly clipStarts = new WeakMap<PlayerVoice, Seconds>();
  private settings: SoundSettings = {};
  private readonly bounds = {loopStart: 0, loopEnd: 0};
  /** The voices that do not follow the sound's `loop`. */
  private readonly ownLoops = new WeakSet<PlayerVoice>();
  /** The voices that wait for the file to load. */
  private waiting?: Waiting[];
  /** The last sprite that was not refused. */
  private sprite?: Pick<SoundSettings, 'sprite' | 'spriteFormat'>;
  /** The sprite as it reads for audio of this length. */
  private parsed?: [duration: Seconds, sprite: Sprite];

  constructor(
    output: AudioNode,
    private readonly host: DirectiveHost,
    group: VoiceGroup,
  ) {
    this.voices = new VoicePool(output, host, group);
    this.file = new SoundFile(output.context, host);
  }

  /** Applies what differs from the last call. @returns Whether the audio is another one. */
  configure(next: SoundSettings): boolean {
    const {host, voices, file, settings: last} = this;
    const differs = (name: keyof SoundSettings): boolean => !Object.is(next[name], last[name]);
    this.settings = next;

    if (differs('sprite') || differs('spriteFormat')) {
      host.attempt('sprite', next.sprite, () => {
        this.parsed = next.sprite ? [Infinity, parseSprite(next.sprite, {format: next.spriteFormat})] : undefined;
        this.sprite = next;
      });
    }
    const listed = this.parsed?.[1].sources;
    const source = next.source || (listed?.length ? listed : null);
    const isNew = !sameSource(source, file.source) || (next.stream || false) !== file.stream;
    if (isNew) {
      // Those that came before the first inputs were meant for this source.
      if (file.source !== undefined) voices.stop();
      this.waiting = undefined;
      file.reset();
      file.source = source;
      file.stream = next.stream || false;
    }

    voices.tune(next);
    if (differs('loop')) voices.each((voice) => this.ownLoops.has(voice) || (voice.loop = !!next.loop));
    for (const name of ['loopStart', 'loopEnd'] as const) {
      if (!differs(name)) continue;
      host.attempt(name, next[name], () => (this.bounds[name] = checked(name, next[name] ?? 0)));
      voices.each((voice) => voice.label || voice.movePlayhead(this.bounds));
    }
    if (differs('retrigger')) {
      const retrigger = next.retrigger ?? 'overlap';
      if (RETRIGGERS.includes(retrigger)) voices.limits.retrigger = retrigger;
      else host.refuse('retrigger', retrigger, `Use ${RETRIGGERS.join(', ')}.`);
      voices.limits.review();
    }
    return isNew;
  }

  /** @returns The new voice, or the one that `retrigger` lets play instead. */
  play(clip: string | Clip | undefined, options: VoiceOptions): PlayerVoice {
    let voice = this.voices.create(options);
    if (options.loop != null) this.ownLoops.add(voice);
    this.host.afterInputs(() => (voice = this.launch(voice, clip)));
    return voice;
  }

  /** Stops the voices and frees the audio. */
  unload(): void {
    this.voices.stop();
    this.waiting = undefined;
    this.file.unload();
  }

  /** Resolves at once where there is nothing to load. */
  async load(): Promise<void> {
    await this.host.withInputs(() => this.file.load());
  }

  private launch(voice: PlayerVoice, clip: string | Clip | undefined): PlayerVoice {
    const {file, ownLoops, bounds} = this;
    const ready = file.peek();
    if (!file.source) this.host.fail('has nothing to play', 'Give it a source, or a sprite that lists one.');
    // Found now, so that a misspelled name neither waits for the file nor pushes a voice out.
    const found = clip ? this.find(clip, ready?.duration ?? Infinity) : undefined;
    if (isOver(voice) || !file.source || (clip && !found)) return voice.discard();

    voice.label = typeof clip === 'object' ? `${clip.start}–${clip.end}` : clip;
    if (!ownLoops.has(voice)) voice.loop = !!(found?.loop || this.settings.loop);
    if (found?.loop) ownLoops.add(voice);
    if (!clip && (bounds.loopStart || bounds.loopEnd)) voice.movePlayhead(bounds);
    const heard = this.voices.admit(voice);
    if (heard !== voice) return heard;

    if (ready) this.start(voice, ready, found);
    else this.waitForFile({voice, clip, playedAt: this.voices.context.currentTime});
    return voice;
  }

  private start(voice: PlayerVoice, audio: LoadedAudio, clip?: Clip): void {
    const part = audio.clip(clip?.start ?? 0, clip?.end ?? audio.duration, !!this.settings.preservesPitch, voice);
    if (clip?.start) this.clipStarts.set(voice, clip.start);
    voice.load(withAllChannels(part, this.voices.output));
  }

  private waitForFile(one: Waiting): void {
    if (this.waiting) return void this.waiting.push(one);
    const waiting = (this.waiting = [one]);
    const arrive = (audio?: LoadedAudio): void => {
      if (this.waiting === waiting) this.waiting = undefined;
      for (const voice of overtaken(waiting, this.voices.context.currentTime)) voice.stop();
      for (const {voice, clip} of waiting) {
        const found = audio && !isOver(voice) && this.find(clip || {}, audio.duration);
        if (found) this.start(voice, audio, found);
        else voice.stop();
      }
    };
    // A failure has been reported already.
    outsideZone(() => this.file.load().then(arrive, () => arrive()));
  }

  private spriteFor(duration: Seconds): Sprite | undefined {
    const {sprite, spriteFormat: format} = this.sprite ?? {};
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
