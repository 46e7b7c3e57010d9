import {type EnvironmentProviders, inject, Injectable, provideEnvironmentInitializer} from '@angular/core';
import type {AudioSource, Seconds} from 'ngx-audio-graph';
import type {Retrigger} from 'ngx-audio-graph/internal';
import type {SpriteFormat} from '../sprite/parse-sprite';

/** A sound for `SoundService`. Each field means what the same input of `waSound` does. */
export interface SoundDefinition {
  /** The file, or a list of alternatives. @defaultValue The files that `sprite` lists */
  readonly source?: AudioSource;
  /** Names the clips of the file, in any form that `parseSprite` reads. */
  readonly sprite?: object;
  /** Says what the pairs of numbers in `sprite` mean. @defaultValue A guess, as `SpriteFormat` describes */
  readonly spriteFormat?: SpriteFormat;
  /** Plays while it downloads: `'file'`, `'live'` for radio, or `true` to guess which. @defaultValue false */
  readonly stream?: boolean | 'live' | 'file';
  /** Keeps a stream's pitch when its rate changes. @defaultValue false */
  readonly preservesPitch?: boolean;
  /** A gain of 0 or more, which multiplies the service's volume. @defaultValue 1 */
  readonly volume?: number;
  /** The speed, above 0. The pitch changes with it. @defaultValue 1 */
  readonly rate?: number;
  /** From -1 (left) to 1 (right). @defaultValue 0 */
  readonly pan?: number;
  /** Repeats each voice until it is stopped. @defaultValue false */
  readonly loop?: boolean;
  /** Where each round of `loop` starts again. A clip loops within its own bounds instead. @defaultValue 0 */
  readonly loopStart?: Seconds;
  /** Where each round of `loop` ends. A clip ignores it. @defaultValue The end of the file */
  readonly loopEnd?: Seconds;
  /** How many voices may sound together. Beyond that, the oldest gives way. @defaultValue 32 */
  readonly maxVoices?: number;
  /** What `play()` does while the same clip is playing. @defaultValue `'overlap'` */
  readonly retrigger?: Retrigger;
}

export function toDefinition(sound: AudioSource | SoundDefinition): SoundDefinition {
  const isDefinition = typeof sound === 'object' && !!sound && ('source' in sound || 'sprite' in sound);
  return isDefinition ? sound : {source: sound as AudioSource};
}

/** A service and not a multi provider, so that a lazy route can add to it. */
@Injectable({providedIn: 'root'})
export class NamedSounds {
  readonly definitions = new Map<string, SoundDefinition>();
}

/**
 * Names sounds for `SoundService`. Nothing loads until it is played or preloaded. A lazy route may provide more.
 *
 * @example
 * const providers = [
 *   provideSounds({
 *     kick: 'kick.wav',
 *     theme: {source: 'theme.mp3', stream: true, loop: true, volume: 0.5},
 *     ui: {source: ['ui.ogg', 'ui.mp3'], sprite: {beep: {start: 0, end: 0.3}}},
 *   }),
 * ];
 */
export function provideSounds(sounds: Readonly<Record<string, AudioSource | SoundDefinition>>): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const {definitions} = inject(NamedSounds);
    for (const [name, sound] of Object.entries(sounds)) definitions.set(name, toDefinition(sound));
  });
}
