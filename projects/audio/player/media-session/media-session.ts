import {Directive, effect, inject, input, type OutputRef, type Signal, untracked} from '@angular/core';
import {AUDIO_NODE, type Binding, type Seconds} from 'ngx-audio-graph';
import {DirectiveHost, type PlayerDirective} from 'ngx-audio-graph/internal';
import type {MediaInfo} from '../playlist/track';
import {
  type Actions,
  type ControlsState,
  hasSystemControls,
  refreshControls,
  releaseControls,
  takeControls,
} from './system-controls';

/** What a sound, a sequence, a playlist and a MIDI file have in common. */
interface Controlled extends PlayerDirective {
  readonly track?: Signal<MediaInfo | undefined>;
  play(): void;
  next?(): void;
  previous?(): void;
}

/** How far a skip goes, where the system does not say. */
const SKIP: Seconds = 10;

function withoutGaps(info?: MediaInfo | '' | null): MediaInfo {
  return Object.fromEntries(Object.entries(info || {}).filter(([, value]) => value != null));
}

/**
 * Puts the playlist, sequence, sound or MIDI file of its element on the system's media controls: the lock screen, media
 * keys and headphones. The last to play has them.
 *
 * @example
 * <section [waPlaylist]="tracks" waMediaSession>…</section>
 * <section waSound="episode.mp3" stream [waMediaSession]="{title: 'Episode 12'}">…</section>
 */
@Directive({selector: '[waMediaSession]', outputs: ['error']})
export class WebAudioMediaSession {
  /** What to show. A playlist's track goes before it. */
  readonly waMediaSession = input<Binding<MediaInfo | ''>>();

  private readonly host = new DirectiveHost('waMediaSession');
  readonly error: OutputRef<Error> = this.host.errors;

  constructor() {
    const target = inject(AUDIO_NODE, {self: true, optional: true}) as Controlled | null;
    if (!target?.ɵvoices || !target.seek) {
      const fix = 'Put it on the element of a waPlaylist, waSequence, waSound or waMidiFile.';
      this.host.later(() => this.host.fail('has nothing to control', fix));
    } else if (hasSystemControls()) {
      this.control(target);
    }
  }

  private control(target: Controlled): void {
    const voices = target.ɵvoices;
    const refresh = (): void => refreshControls(claim);
    const seek = (seconds: Seconds): void => {
      target.seek(Math.max(0, Math.min(seconds, target.duration())));
      refresh();
    };
    const always: Actions = {
      play: () => (voices.members.size ? target.resume() : target.play()),
      pause: () => target.pause(),
      stop: () => target.stop(),
      nexttrack: target.next?.bind(target),
      previoustrack: target.previous?.bind(target),
    };
    const seeking: Actions = {
      ...always,
      seekto: ({seekTime}) => seek(seekTime ?? 0),
      seekforward: ({seekOffset}) => seek(target.position() + (seekOffset ?? SKIP)),
      seekbackward: ({seekOffset}) => seek(target.position() - (seekOffset ?? SKIP)),
    };
    const claim = (): ControlsState =>
      untracked(() => ({
        info: {...withoutGaps(this.waMediaSession()), ...withoutGaps(target.track?.())},
        playback: target.playing() ? 'playing' : 'paused',
        position: target.position(),
        duration: target.duration(),
        rate: [...voices.members.keys()].pop()?.effectiveRate ?? 1,
        actions: target.duration() < Infinity ? seeking : always,
      }));

    // A voice tells of its state before it has its sound.
    voices.watch(({currentState}) =>
      this.host.later(() => (currentState === 'playing' ? takeControls(claim) : refresh())),
    );
    effect(() => {
      this.waMediaSession();
      target.track?.();
      target.duration();
      // While it plays, reading the position would cause a change detection with each frame.
      if (!target.playing()) target.position();
      refresh();
    });
    this.host.destroyRef.onDestroy(() => releaseControls(claim));
  }
}
