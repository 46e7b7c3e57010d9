import {computed, inject, Injectable, runInInjectionContext, type Signal, signal, untracked} from '@angular/core';
import {AUDIO_CONTEXT, type AudioSource, type Seconds} from 'ngx-audio-graph';
import {
  alternativesOf,
  BUS_VOICES,
  DirectiveHost,
  Fader,
  injectDestination,
  isInert,
  isOver,
  joinErrors,
  numberWithin,
  type PlayOptions,
  sameSource,
  type Voice,
  VoiceGroup,
  VoicePool,
} from 'ngx-audio-graph/internal';
import {checkPreservesPitch} from '../sound/idle-pitch';
import {SoundPlayer} from '../sound/sound-player';
import {type Clip, parseSprite} from '../sprite/parse-sprite';
import {NamedSounds, type SoundDefinition} from './provide-sounds';

export interface SoundServiceOptions extends PlayOptions {
  /** A name in the sound's sprite, or a stretch of its file. */
  readonly clip?: string | Clip;
}

/**
 * Plays sounds with no template. Provided by a component inside a `waBus`, it plays through that bus.
 *
 * @example
 * inject(SoundService).play('kick.wav', {volume: 0.5});
 */
@Injectable({providedIn: 'root'})
export class SoundService {
  private readonly host = new DirectiveHost('SoundService');
  private readonly definitions = inject(NamedSounds).definitions;
  private readonly voices = new VoiceGroup(inject(BUS_VOICES, {optional: true}));
  /** By definition, or by the first alternative of a bare source. Those are kept only while they are in use. */
  private readonly players = new Map<unknown, SoundPlayer[]>();
  private readonly level = signal(1);
  private readonly silenced = signal(false);
  private readonly preloading = signal<readonly SoundPlayer[] | undefined>(undefined);
  private master?: {node: AudioNode; fader: Fader};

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
      this.stopAll();
      for (const player of [...this.players.values()].flat()) player.destroy();
      this.master?.node.disconnect();
    });
  }

  /** Of all that this service plays. A template that reads it stays current. */
  get volume(): number {
    return this.level();
  }

  set volume(value: number) {
    if (!this.host.attempt('volume', value, () => this.level.set(numberWithin(value, 0)))) return;
    this.master?.fader.setVolume(value, !this.voices.members.size);
  }

  get muted(): boolean {
    return this.silenced();
  }

  set muted(value: boolean) {
    this.silenced.set(value);
    this.master?.fader.setMuted(value, !this.voices.members.size);
  }

  /** Plays a named sound, a clip of a named sprite, or else the source itself. */
  play(sound: AudioSource, {clip, ...options}: SoundServiceOptions = {}): Voice {
    const sprite = this.spriteWith(sound);
    const player = this.playerOf(sprite ?? sound);
    const voice = player.play(sprite === undefined ? clip : (sound as string), options);
    this.forgetIfIdle(sound);
    return voice;
  }

  /** Loads these, or every named sound. If some fail, it rejects with their errors once the others have loaded. */
  async preload(sounds: readonly AudioSource[] = [...this.definitions.keys()]): Promise<void> {
    const players = sounds.map((sound) => this.playerOf(this.spriteWith(sound) ?? sound));
    this.preloading.set(players);
    const results = await Promise.allSettled(players.map(({loader}) => loader.load()));
    sounds.forEach((sound) => this.forgetIfIdle(sound));
    const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    if (errors.length) throw joinErrors(errors);
  }

  /** Stops a sound and frees its audio. */
  unload(sound: AudioSource): void {
    const whole = this.spriteWith(sound) ?? sound;
    for (const player of new Set([this.playerOf(whole), ...this.players.get(this.keyOf(whole))!])) player.unload();
    this.forgetIfIdle(sound);
  }

  /** @param when In the context's time. Now by default. */
  stopAll(when?: Seconds): void {
    this.voices.stop(when);
  }

  /** The name of the first sound whose sprite has this clip. */
  private spriteWith(clip: AudioSource): string | undefined {
    if (typeof clip !== 'string' || this.definitions.has(clip)) return undefined;
    for (const [name, {sprite, spriteFormat: format}] of this.definitions) {
      try {
        if (sprite && parseSprite(sprite, {format}).clips.has(clip)) return name;
      } catch {
        // A wrong sprite is reported when its own sound is used.
      }
    }
    return undefined;
  }

  private definitionOf(sound: AudioSource): SoundDefinition | undefined {
    return typeof sound === 'string' ? this.definitions.get(sound) : undefined;
  }

  private keyOf(sound: AudioSource): unknown {
    return this.definitionOf(sound) ?? alternativesOf(sound)[0];
  }

  private playerOf(sound: AudioSource): SoundPlayer {
    const definition = this.definitionOf(sound);
    const key = this.keyOf(sound);
    const kept = this.players.get(key) ?? [];
    // Lists that start alike may end in different sounds.
    let player = kept.find(({loader}) => definition ?? sameSource(loader.source, sound));
    if (player) return player;

    let output = untracked(() => this.output());
    const {volume} = definition ?? {};
    if (volume !== undefined && !isInert(output)) {
      const gain = output.context.createGain();
      this.host.attempt('volume', volume, () => new Fader(gain).setVolume(volume, true));
      gain.connect(output);
      output = gain;
    }
    player = new SoundPlayer(new VoicePool(output, this.host, this.voices));
    this.players.set(key, [...kept, player]);
    player.configure({...(definition ?? {source: sound}), preload: false});
    if (ngDevMode && definition) checkPreservesPitch(output.context, this.host, definition);
    if (!definition) player.voices.watch((voice) => isOver(voice) && this.forgetIfIdle(sound));
    return player;
  }

  private forgetIfIdle(sound: AudioSource): void {
    const key = alternativesOf(sound)[0];
    const busy = this.players.get(key)?.filter(({voices}) => voices.members.size);
    if (busy?.length) this.players.set(key, busy);
    else this.players.delete(key);
  }

  /** Made on first use, and the context with it. */
  private output(): AudioNode {
    if (this.master) return this.master.node;
    const speakers = runInInjectionContext(this.host.injector, () => injectDestination(inject(AUDIO_CONTEXT)));
    if (isInert(speakers)) return speakers;
    const node = speakers.context.createGain();
    const fader = new Fader(node);
    fader.setVolume(this.level(), true);
    fader.setMuted(this.silenced(), true);
    node.connect(speakers);
    this.master = {node, fader};
    return node;
  }
}
