import {computed, type Signal, signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {checked, type DirectiveHost, type PlayerVoice, type VoiceOptions} from 'ngx-audio-graph/internal';
import type {Clip} from '../sprite/parse-sprite';
import type {SoundEngine} from './sound-engine';

/** Where a sound is: at its latest voice that is not over, and with none, where its next play starts. */
export class SoundCursor {
  readonly position: Signal<Seconds> = computed(() => this.latest()?.position() ?? this.nextStart());
  readonly buffering: Signal<boolean> = computed(() => !!this.latest()?.buffering());
  readonly buffered: Signal<Seconds> = computed(() => {
    const {file} = this.engine;
    const duration = file.duration();
    return this.latest()?.buffered() ?? (file.streams() ? 0 : duration);
  });

  private readonly nextStart = signal<Seconds>(0);
  private readonly changes = signal(0);
  private readonly latest = computed(() => {
    this.changes();
    const voice = [...this.engine.voices.members.keys()].pop();
    // The group does not tell of a voice that it discards.
    voice?.state();
    return voice;
  });

  constructor(
    private readonly engine: SoundEngine,
    private readonly host: DirectiveHost,
  ) {
    engine.voices.watch((voice) => {
      this.changes.update((count) => count + 1);
      // A file whose connection was given up goes on from there at the next play.
      const canGoOn = voice.wasCutOff && !voice.label && untracked(voice.duration) < Infinity;
      if (canGoOn && !engine.voices.members.size) this.nextStart.set(untracked(voice.position));
    });
  }

  play(clip: string | Clip | undefined, options: VoiceOptions): PlayerVoice {
    const offset = untracked(this.nextStart);
    const voice = this.engine.play(clip, offset ? {...options, offset: options.offset ?? offset} : options);
    // A play that is refused changes nothing.
    if (offset && voice.phase !== 'stopped') this.rewind();
    return voice;
  }

  seek(seconds: Seconds): void {
    const voice = untracked(this.latest);
    if (voice) voice.seek(seconds);
    else this.host.attempt('seek', seconds, () => this.nextStart.set(checked('seek', seconds)));
  }

  /** Where in the file the position counts from. */
  origin(): Seconds {
    const voice = this.latest();
    // Its clip is found when it gets its audio.
    voice?.duration();
    return (voice && this.engine.clipStarts.get(voice)) ?? 0;
  }

  rewind(): void {
    this.nextStart.set(0);
  }
}
