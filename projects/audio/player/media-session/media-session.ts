import {
  computed,
  Directive,
  effect,
  inject,
  input,
  type OnChanges,
  type OnInit,
  type OutputRef,
  type Signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import {AUDIO_NODE, type Binding, type NumberBinding, type Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type AudioPlayer,
  changedInputs,
  DirectiveHost,
  inCurrentZone,
  PlayerDirective,
  positiveNumber,
  tryToWake,
  WEB_AUDIO_OPTIONS,
} from 'ngx-audio-graph/internal';
import type {MediaInfo} from '../playlist/track';
import {
  type Actions,
  type ControlsState,
  hasSystemControls,
  refreshControls,
  releaseControls,
  takeControls,
} from './system-controls';

/** A player that has tracks, as a playlist does, gets their titles and the buttons to skip them. */
interface Controlled extends AudioPlayer {
  readonly track?: Signal<MediaInfo | undefined>;
  next?(): void;
  previous?(): void;
}

/** Your own handlers for `waMediaSession`, by the names of their actions. `null` takes an action's button away. */
export type MediaActions = Partial<Record<MediaSessionAction, MediaSessionActionHandler | null>>;

/** How far a skip goes, where neither the app nor the system says. */
const SKIP: Seconds = 10;

function withoutGaps(info?: MediaInfo | '' | null): MediaInfo {
  return Object.fromEntries(Object.entries(info || {}).filter(([, value]) => value != null));
}

/** @throws If one is neither a function nor null. */
function toActions(given: Binding<MediaActions>): Actions {
  const entries = Object.entries(given ?? {}).filter(([, handler]) => handler !== undefined);
  if (entries.some(([, handler]) => handler !== null && typeof handler !== 'function')) {
    throw new Error('Give each action a function, or null.');
  }
  return Object.fromEntries(entries.map(([name, handler]) => [name, handler ? inCurrentZone(handler) : undefined]));
}

/**
 * Puts a player on the system's media controls: the lock screen, media keys and headphones. They show its title and
 * position, and can play, pause, stop and seek it. A playlist also gets Next and Previous.
 *
 * - A page has one set of controls. The last player to start has them. When that one is destroyed, the one before gets
 *   them back.
 * - In Safari it asks for the `'playback'` audio session, which goes on in the background, unless the app has chosen a
 *   session with `provideWebAudio`.
 * - Browsers offer controls only while a media element plays, so the directive plays a silent one from a `blob:` URL. A
 *   content security policy needs `media-src blob:` for it. Whether silence is enough is up to the browser: a stream is
 *   the surer way.
 *
 * @example
 * <section [waPlaylist]="tracks" waMediaSession>…</section>
 * <section waSound="episode.mp3" stream [waMediaSession]="{title: 'Episode 12'}">…</section>
 */
@Directive({selector: '[waMediaSession]', outputs: ['error']})
export class WebAudioMediaSession implements OnChanges, OnInit {
  /** What to show. A playlist shows its track's own values, and these where the track has none. */
  readonly waMediaSession = input<Binding<MediaInfo | ''>>();
  /**
   * The player to control, which may be one of your own. One with `track()`, `next()` and `previous()` is treated as a
   * playlist. A string is ignored, so that a `<label>` can keep its own `for`.
   * @defaultValue The player on the same element
   */
  readonly for = input<Binding<AudioPlayer | string>>();

  /**
   * How many seconds a skip goes: one number, or `[back, forward]`.
   * @defaultValue What the system asks for, or else 10
   */
  readonly skip = input<NumberBinding | readonly [back: Seconds, forward: Seconds]>();
  /**
   * Takes over actions, adds some, or takes their buttons away, as in `{nexttrack: onNext, stop: null}`. Use it in
   * place of `navigator.mediaSession.setActionHandler`, whose handlers the directive would replace.
   */
  readonly actions = input<Binding<MediaActions>>();

  private readonly host = new DirectiveHost('waMediaSession');
  private readonly node = inject(AUDIO_NODE, {self: true, optional: true});
  private readonly player = computed(() => {
    const given = this.for();
    return (typeof given === 'object' && given) || (this.node instanceof PlayerDirective ? this.node : undefined);
  }) as Signal<Controlled | undefined>;
  private readonly wantsPlayback = !inject(WEB_AUDIO_OPTIONS).audioSession;
  private isForBound = false;
  private skips: readonly Seconds[] = [];
  private ownActions: Actions = {};
  private controlled?: {readonly player: Controlled; refresh(): void; release(): void};

  /** Emits wrong inputs, and the lack of a player. While nothing listens, they go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error> = this.host.errors;

  constructor() {
    if (!hasSystemControls()) return;
    effect(() => {
      const player = this.player();
      this.waMediaSession();
      this.actions();
      player?.track?.();
      player?.duration();
      // While it plays, reading the position would cause a change detection with each frame.
      if (!player?.playing()) player?.position();
      untracked(() => this.follow(player));
    });
    this.host.destroyRef.onDestroy(() => this.follow(undefined));
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.isForBound ||= 'for' in changes;
    applyInputs(this.host, changedInputs(changes), {
      skip: (value) => (this.skips = [value ?? []].flat().map(positiveNumber)),
      actions: (value) => (this.ownActions = toActions(value as Binding<MediaActions>)),
    });
  }

  ngOnInit(): void {
    if (this.isForBound || this.player()) return;
    const fix = 'Put it on the element of a waPlaylist, waSequence, waSound or waMidiFile.';
    this.host.fail('has nothing to control', fix);
  }

  private follow(player: Controlled | undefined): void {
    if (player !== this.controlled?.player) {
      this.controlled?.release();
      this.controlled = player && this.control(player);
    }
    this.controlled?.refresh();
  }

  private control(target: Controlled): WebAudioMediaSession['controlled'] {
    const voices = target instanceof PlayerDirective ? target.ɵvoices : undefined;
    let isPaused = false;
    const refresh = (): void => refreshControls(claim);
    const seek = (seconds: Seconds): void => {
      target.seek(Math.max(0, Math.min(seconds, target.duration())));
      refresh();
    };
    const always: Actions = {
      play: () => {
        // The system may have paused the context, and not the player.
        if (voices) tryToWake(voices.context);
        if (voices?.members.size ?? (isPaused || target.playing())) target.resume();
        else target.play();
      },
      pause: () => target.pause(),
      stop: () => target.stop(),
      nexttrack: target.next?.bind(target),
      previoustrack: target.previous?.bind(target),
    };
    const seeking: Actions = {
      ...always,
      seekto: ({seekTime}) => seek(seekTime ?? 0),
      seekforward: ({seekOffset}) => seek(target.position() + (this.skips.at(-1) ?? seekOffset ?? SKIP)),
      seekbackward: ({seekOffset}) => seek(target.position() - (this.skips[0] ?? seekOffset ?? SKIP)),
    };
    const claim = (): ControlsState =>
      untracked(() => ({
        info: {...withoutGaps(this.waMediaSession()), ...withoutGaps(target.track?.())},
        playback: target.playing() ? 'playing' : 'paused',
        position: target.position(),
        duration: target.duration(),
        rate: [...(voices?.members.keys() ?? [])].pop()?.effectiveRate ?? 1,
        actions: {...(target.duration() < Infinity ? seeking : always), ...this.ownActions},
        wantsPlayback: this.wantsPlayback,
      }));

    const subscriptions = [target.started, target.paused, target.stopped, target.ended].map((output) =>
      output.subscribe(() => {
        isPaused = output === target.paused;
        if (output === target.started) takeControls(claim);
        else refresh();
      }),
    );
    if (target.playing()) takeControls(claim);
    const release = (): void => {
      for (const subscription of subscriptions) subscription.unsubscribe();
      releaseControls(claim);
    };
    return {player: target, refresh, release};
  }
}
