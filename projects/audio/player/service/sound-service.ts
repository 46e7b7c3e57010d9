import {computed, inject, Injectable, runInInjectionContext, type Signal, signal, untracked} from '@angular/core';
import {
  AUDIO_CONTEXT,
  type AudioParamAutomationMode,
  type AudioParamInput,
  type AudioSource,
  type Seconds,
} from 'ngx-audio-graph';
import {
  BUS_VOICES,
  DirectiveHost,
  Fader,
  injectDestination,
  isInert,
  joinErrors,
  keyOfSource,
  numberWithin,
  type Playback,
  type PlayOptions,
  sameSource,
  toMoves,
  type Voice,
  VoiceGroup,
  VoicePool,
} from 'ngx-audio-graph/internal';
import {checkPreservesPitch} from '../sound/idle-pitch';
import {SoundPlayer} from '../sound/sound-player';
import {type Clip, parseSprite} from '../sprite/parse-sprite';
import {NamedSounds, type SoundDefinition, toDefinition} from './provide-sounds';

/** The options of one play of `SoundService`: those of any voice, and a clip. */
export interface SoundServiceOptions extends PlayOptions {
  /** A name in the sound's sprite, or a stretch of its file. @defaultValue The whole file */
  readonly clip?: string | Clip;
}

/** An app may spell the same definition anew for each play. */
function sameDefinition({source: a, ...restOfA}: SoundDefinition, {source: b, ...restOfB}: SoundDefinition): boolean {
  return sameSource(a, b) && JSON.stringify(restOfA) === JSON.stringify(restOfB);
}

/**
 * Plays sounds with no template: files, or sounds that `provideSounds` has named. Its errors go to Angular's
 * `ErrorHandler`.
 *
 * To play through a `waBus`, list the service in the `providers` of a component inside that bus.
 *
 * @example
 * inject(SoundService).play('kick.wav', {volume: 0.5});
 */
@Injectable({providedIn: 'root'})
export class SoundService implements Playback {
  private readonly host = new DirectiveHost('SoundService');
  private readonly definitions = inject(NamedSounds).definitions;
  private readonly voices = new VoiceGroup(inject(BUS_VOICES, {optional: true}));
  /** By `keyOf`. Those of sounds with no name are kept only while they are in use. */
  private readonly players = new Map<unknown, Map<SoundPlayer, SoundDefinition>>();
  private readonly level = signal(1);
  private readonly silenced = signal(false);
  private readonly preloading = signal<readonly SoundPlayer[] | undefined>(undefined);
  private master?: {readonly node: AudioNode; readonly fader?: Fader};

  /** Whether any of its voices is playing. */
  readonly playing: Signal<boolean> = this.voices.playing.asReadonly();
  /** How far the last `preload()` has come, from 0 to 1. */
  readonly progress: Signal<number> = computed(() => {
    const parts = this.preloading()?.map(({status, progress}) => (status() === 'error' ? 1 : progress()));
    if (!parts?.length) return parts ? 1 : 0;
    return parts.reduce((sum, part) => sum + part, 0) / parts.length;
  });

  constructor() {
    this.host.destroyRef.onDestroy(() => {
      this.stop();
      for (const players of this.players.values()) for (const player of players.keys()) player.destroy();
      if (this.master?.fader) this.master.node.disconnect();
    });
  }

  /**
   * The volume of all that this service plays. It does not affect any `waSound`. It takes automation, and then reads as
   * the value at its end.
   * @defaultValue 1
   */
  get volume(): number {
    return this.level();
  }

  set volume(value: AudioParamInput) {
    this.host.attempt('volume', value, () => {
      const end = numberWithin(toMoves(value).at(-1)?.value ?? untracked(this.level), 0);
      // A number can wait for the first play, and so needs no context yet.
      const master = typeof value === 'object' ? this.output() : this.master;
      master?.fader?.setVolume(value, !this.voices.members.size);
      this.level.set(end);
    });
  }

  /** Silences all that this service plays. It does not affect any `waSound`. @defaultValue false */
  get muted(): boolean {
    return this.silenced();
  }

  set muted(value: boolean) {
    this.silenced.set(value);
    this.master?.fader?.setMuted(value, !this.voices.members.size);
  }

  /**
   * Plays a sound, and loads it first if need be.
   * @param sound The name of a sound, the name of a clip in a named sound's sprite, a source, or a definition.
   */
  play(sound: AudioSource | SoundDefinition, {clip, ...options}: SoundServiceOptions = {}): Voice {
    const voice = this.playerOf(sound).play(this.spriteWith(sound) ? (sound as string) : clip, options);
    this.forgetIfIdle(sound);
    return voice;
  }

  /**
   * Loads these sounds, or every named sound. `progress` follows it. If some fail, it rejects with their errors once
   * the others have loaded.
   */
  async preload(sounds: readonly (AudioSource | SoundDefinition)[] = [...this.definitions.keys()]): Promise<void> {
    const players = sounds.map((sound) => this.playerOf(sound));
    this.preloading.set(players);
    const results = await Promise.allSettled(players.map(({loader}) => loader.load()));
    // A stream that is forgotten would read as not loaded.
    if (untracked(this.preloading) === players && untracked(this.progress) === 1) this.preloading.set([]);
    sounds.forEach((sound) => this.forgetIfIdle(sound));
    const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    if (errors.length) throw joinErrors(errors);
  }

  /** Stops a sound and frees its audio. */
  unload(sound: AudioSource | SoundDefinition): void {
    this.playerOf(sound);
    for (const player of [...this.players.get(this.keyOf(sound))!.keys()]) player.unload();
    this.forgetIfIdle(sound);
  }

  /** Pauses the voices that it has. A later play is heard. */
  pause(): void {
    this.voices.pause();
  }

  /** Resumes its paused voices. */
  resume(): void {
    this.voices.resume();
  }

  /**
   * Stops the voices that it has.
   * @param when A time on the context's clock. Now by default.
   */
  stop(when?: Seconds): void {
    this.voices.stop(when);
  }

  /** The same as `stop`. */
  stopAll(when?: Seconds): void {
    this.stop(when);
  }

  /** Fades the voices that it has. To fade later plays too, give `volume` automation. */
  fade(to: number, seconds: Seconds, mode?: AudioParamAutomationMode, when?: Seconds): void {
    this.voices.fade(to, seconds, mode, when);
  }

  /** Fades the voices that it has to silence, and then stops them. */
  fadeOut(seconds: Seconds): void {
    this.voices.fadeOut(seconds);
  }

  /** The first named sound whose sprite has a clip of this name. */
  private spriteWith(clip: unknown): SoundDefinition | undefined {
    if (typeof clip !== 'string' || this.definitions.has(clip)) return undefined;
    return [...this.definitions.values()].find(({sprite, spriteFormat: format}) => {
      try {
        return sprite && parseSprite(sprite, {format}).clips.has(clip);
      } catch {
        // A wrong sprite is reported when its own sound is used.
        return false;
      }
    });
  }

  private named(sound: unknown): SoundDefinition | undefined {
    return this.definitions.get(sound as string) ?? this.spriteWith(sound);
  }

  /** A named sound's definition, or else the first alternative of its source. */
  private keyOf(sound: AudioSource | SoundDefinition): unknown {
    return this.named(sound) ?? keyOfSource(toDefinition(sound).source ?? []);
  }

  private playerOf(sound: AudioSource | SoundDefinition): SoundPlayer {
    const named = this.named(sound);
    const definition = named ?? toDefinition(sound);
    const key = named ?? this.keyOf(sound);
    const kept = this.players.get(key) ?? new Map<SoundPlayer, SoundDefinition>();
    // Lists that start alike may end in different sounds.
    for (const [player, its] of kept) if (named || sameDefinition(its, definition)) return player;

    const player = new SoundPlayer(this.poolFor(definition));
    this.players.set(key, kept.set(player, definition));
    player.configure({...definition, preload: false});
    if (ngDevMode) checkPreservesPitch(player.voices.context, this.host, definition);
    if (!named) player.voices.watch(() => player.voices.members.size || this.forgetIfIdle(sound));
    return player;
  }

  private poolFor({volume}: SoundDefinition): VoicePool {
    const {node, fader} = this.output();
    const gain = fader && volume !== undefined ? node.context.createGain() : undefined;
    const pool = new VoicePool(gain ?? node, this.host, this.voices);
    if (fader) pool.faders.push(fader);
    if (gain) {
      const own = new Fader(gain);
      this.host.attempt('volume', volume, () => own.setVolume(volume, true));
      gain.connect(node);
      pool.faders.push(own);
    }
    return pool;
  }

  private forgetIfIdle(sound: AudioSource | SoundDefinition): void {
    if (this.named(sound)) return;
    const key = this.keyOf(sound);
    const kept = this.players.get(key);
    for (const player of kept?.keys() ?? []) {
      if (player.voices.members.size) continue;
      kept!.delete(player);
      // A download goes on, into the shared cache. A stream has nothing to leave there.
      if (player.loader.isStream) player.destroy();
    }
    if (!kept?.size) this.players.delete(key);
  }

  /** Made on first use, and the context with it. Where there is no Web Audio it has no fader. */
  private output(): NonNullable<SoundService['master']> {
    return (this.master ??= untracked(() => {
      const speakers = runInInjectionContext(this.host.injector, () => injectDestination(inject(AUDIO_CONTEXT)));
      if (isInert(speakers)) return {node: speakers};
      const node = speakers.context.createGain();
      const fader = new Fader(node);
      fader.setVolume(this.level(), true);
      fader.setMuted(this.silenced(), true);
      node.connect(speakers);
      return {node, fader};
    }));
  }
}
