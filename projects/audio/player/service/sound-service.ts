import {computed, inject, Injectable, runInInjectionContext, type Signal, signal, untracked} from '@angular/core';
import {AUDIO_CONTEXT, type AudioSource, type Seconds} from 'ngx-audio-graph';
import {
  alternativesOf,
  BUS_VOICES,
  checked,
  DirectiveHost,
  Fader,
  injectDestination,
  isInert,
  isOver,
  joinErrors,
  type PlayOptions,
  sameSource,
  type Voice,
  VoiceGroup,
} from 'ngx-audio-graph/internal';
import {checkPreservesPitch} from '../sound/idle-pitch';
import {SoundEngine} from '../sound/sound-engine';
import type {SoundFile} from '../sound/sound-file';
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
  private readonly engines = new Map<unknown, SoundEngine[]>();
  private readonly level = signal(1);
  private readonly silenced = signal(false);
  private readonly preloading = signal<readonly SoundFile[] | undefined>(undefined);
  private master?: {node: AudioNode; fader: Fader};

  /** Whether any of its voices is playing. */
  readonly playing: Signal<boolean> = this.voices.playing.asReadonly();
  /** How far the last `preload()` has come, from 0 to 1. */
  readonly progress: Signal<number> = computed(() => {
    const parts = this.preloading()?.map((file) => (file.status() === 'error' ? 1 : file.progress()));
    if (!parts?.length) return parts ? 1 : 0;
    return parts.reduce((sum, part) => sum + part, 0) / parts.length;
  });

  constructor() {
    this.host.destroyRef.onDestroy(() => {
      this.stopAll();
      for (const {file} of [...this.engines.values()].flat()) file.reset();
      this.master?.node.disconnect();
    });
  }

  /** Of all that this service plays. A template that reads it stays current. */
  get volume(): number {
    return this.level();
  }

  set volume(value: number) {
    if (!this.host.attempt('volume', value, () => this.level.set(checked('volume', value)))) return;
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
    const engine = this.engineOf(sprite ?? sound);
    const voice = engine.play(sprite === undefined ? clip : (sound as string), options);
    this.forgetIfIdle(sound);
    return voice;
  }

  /** Loads these, or every named sound. If some fail, it rejects with their errors once the others have loaded. */
  async preload(sounds: readonly AudioSource[] = [...this.definitions.keys()]): Promise<void> {
    const files = sounds.map((sound) => this.engineOf(this.spriteWith(sound) ?? sound).file);
    this.preloading.set(files);
    const results = await Promise.allSettled(files.map((file) => file.load()));
    sounds.forEach((sound) => this.forgetIfIdle(sound));
    const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
    if (errors.length) throw joinErrors(errors);
  }

  /** Stops a sound and frees its audio. */
  unload(sound: AudioSource): void {
    const whole = this.spriteWith(sound) ?? sound;
    for (const engine of new Set([this.engineOf(whole), ...this.engines.get(this.keyOf(whole))!])) engine.unload();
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

  private engineOf(sound: AudioSource): SoundEngine {
    const definition = this.definitionOf(sound);
    const key = this.keyOf(sound);
    const kept = this.engines.get(key) ?? [];
    // Lists that start alike may end in different sounds.
    let engine = kept.find(({file}) => definition ?? sameSource(file.source, sound));
    if (engine) return engine;

    let output = untracked(() => this.output());
    const {volume} = definition ?? {};
    if (volume !== undefined && !isInert(output)) {
      const gain = output.context.createGain();
      this.host.attempt('volume', volume, () => new Fader(gain).setVolume(volume, true));
      gain.connect(output);
      output = gain;
    }
    engine = new SoundEngine(output, this.host, this.voices);
    this.engines.set(key, [...kept, engine]);
    engine.configure(definition ?? {source: sound});
    if (ngDevMode && definition) checkPreservesPitch(output.context, this.host, definition);
    if (!definition) engine.voices.watch((voice) => isOver(voice) && this.forgetIfIdle(sound));
    return engine;
  }

  private forgetIfIdle(sound: AudioSource): void {
    const key = alternativesOf(sound)[0];
    const busy = this.engines.get(key)?.filter(({voices}) => voices.members.size);
    if (busy?.length) this.engines.set(key, busy);
    else this.engines.delete(key);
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
