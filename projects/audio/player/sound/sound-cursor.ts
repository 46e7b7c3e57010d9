import {computed, type Signal, signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {checked, type DirectiveHost, type PlayerVoice, type VoiceOptions} from 'ngx-audio-graph/internal';
import type {Clip} from '../sprite/parse-sprite';
import type {SoundEngine} from './sound-engine';

/** Where a sound is: at its latest voice that is not over, and with none, where its next play starts. */
export class SoundCursor {
  readonly position: Signal<Seconds> = computed(
    () => this.latest()?.position() ?? Math.min(this.nextStart(), this.engine.file.duration() || Infinity),
  );
  readonly buffering: Signal<boolean> = computed(() => !!this.latest()?.buffering());
  readonly buffered: Signal<Seconds> = computed(() => {
    const {file} = this.engine;
    const duration = file.duration();
    return this.latest()?.buffered() ?? (file.streams() ? 0 : duration);
  });

  private readonly nextStart = signal<Seconds>(0);
  /** Set where that place was kept from a failed play, and so says nothing about a clip. */
  private isKept = false;
  /** The voice that last used up that place. */
  private startedThere?: PlayerVoice;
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
      if (!engine.voices.members.size && !voice.label) untracked(() => this.keepPlaceOf(voice));
    });
  }

  play(clip: string | Clip | undefined, options: VoiceOptions): PlayerVoice {
    const offset = clip && this.isKept ? 0 : untracked(this.nextStart);
    const voice = this.engine.play(clip, offset ? {...options, offset: options.offset ?? offset} : options);
    // A play that is refused changes nothing.
    if (offset && voice.currentState !== 'stopped') {
      this.startedThere = voice;
      this.rewind();
    }
    return voice;
  }

  seek(seconds: Seconds): void {
    const voice = untracked(this.latest);
    if (this.engine.file.stream === 'live') return this.host.refuse('seek', seconds, 'Live radio cannot seek.');
    if (voice) return voice.seek(seconds);
    if (this.host.attempt('seek', seconds, () => this.nextStart.set(checked('seek', seconds)))) this.isKept = false;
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

  /** A place is lost neither to a connection that was given up, nor to a file that did not load. */
  private keepPlaceOf(voice: PlayerVoice): void {
    const {file} = this.engine;
    const hasFailed = voice.wasCutOff || (voice === this.startedThere && file.status() === 'error');
    const mayBeRadio = file.stream !== 'file' && file.duration() === Infinity;
    if (!hasFailed || mayBeRadio) return;
    this.nextStart.set(voice.position());
    this.isKept = true;
  }
}
