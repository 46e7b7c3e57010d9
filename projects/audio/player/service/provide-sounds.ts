import {type EnvironmentProviders, inject, Injectable, provideEnvironmentInitializer} from '@angular/core';
import type {AudioSource, Seconds} from 'ngx-audio-graph';
import type {Retrigger} from 'ngx-audio-graph/internal';
import type {SpriteFormat} from '../sprite/parse-sprite';

/** A sound for `SoundService`. Each field means what the input of `waSound` does. */
export interface SoundDefinition {
  /** By default, the files that `sprite` lists. */
  readonly source?: AudioSource;
  readonly sprite?: object;
  readonly spriteFormat?: SpriteFormat;
  readonly stream?: boolean | 'live' | 'file';
  readonly preservesPitch?: boolean;
  readonly volume?: number;
  readonly rate?: number;
  readonly pan?: number;
  readonly loop?: boolean;
  readonly loopStart?: Seconds;
  readonly loopEnd?: Seconds;
  readonly maxVoices?: number;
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
 * Names sounds for `SoundService`. Nothing loads until it is played or preloaded.
 *
 * @example
 * provideSounds({kick: 'kick.wav', ui: {source: ['ui.ogg', 'ui.mp3'], sprite: {beep: [0, 0.25]}}});
 */
export function provideSounds(sounds: Readonly<Record<string, AudioSource | SoundDefinition>>): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const {definitions} = inject(NamedSounds);
    for (const [name, sound] of Object.entries(sounds)) definitions.set(name, toDefinition(sound));
  });
}
