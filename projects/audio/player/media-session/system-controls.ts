// The page has one set of media controls. They belong to the player that played last and still exists.
import type {Seconds} from 'ngx-audio-graph';
import {outsideZone, setWantsPlayback} from 'ngx-audio-graph/internal';
import {chaptersOf, type MediaInfo} from '../playlist/track';
import {SilentElement} from './silent-element';

export type Actions = Partial<Record<MediaSessionAction, MediaSessionActionHandler>>;

export interface ControlsState {
  readonly info: MediaInfo;
  readonly playback: MediaSessionPlaybackState;
  readonly position: Seconds;
  readonly duration: Seconds;
  readonly rate: number;
  readonly actions: Actions;
  /** Whether to ask Safari for the audio session that goes on in the background. */
  readonly wantsPlayback: boolean;
}

/** Gives the state of a player that the controls can show and operate. */
export type ControlsOwner = () => ControlsState;

/** The system advances the position by itself. It is updated this often, for seeks and loops. */
const UPDATE_MS = 500;

/** The last one has the controls. */
let owners: ControlsOwner[] = [];
let shown: {readonly info?: string; readonly actions: Actions} = {actions: {}};
let silence: SilentElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** `URL.canParse` is newer than the oldest browsers that Angular supports. */
function isUrl(text: string): boolean {
  try {
    return !!new URL(text, document.baseURI);
  } catch {
    return false;
  }
}

function showInfo(session: MediaSession, info?: MediaInfo): string | undefined {
  const {title, artist, album, artwork} = info ?? {};
  const pictures = typeof artwork === 'string' ? [{src: artwork}] : (artwork ?? []);
  const init = {
    title: title ?? '',
    artist: artist ?? '',
    album: album ?? '',
    // One that is no URL would make the browser refuse the rest.
    artwork: pictures.filter(({src}) => src && isUrl(src)),
    chapterInfo: chaptersOf(info).map(({start, title}) => ({startTime: start, title: title ?? ''})),
  };
  // Setting the same again makes some systems fetch the picture anew.
  const key = info && JSON.stringify(init);
  if (key !== shown.info) session.metadata = info ? new MediaMetadata(init) : null;
  return key;
}

function showActions(session: MediaSession, actions: Actions): void {
  for (const name of Object.keys({...shown.actions, ...actions}) as MediaSessionAction[]) {
    if (actions[name] === shown.actions[name]) continue;
    try {
      session.setActionHandler(name, actions[name] ?? null);
    } catch {
      // This browser does not know the action.
    }
  }
}

function showPosition(session: MediaSession, state?: ControlsState): void {
  // Not every browser takes the endless length of radio.
  if (!state || !(state.duration > 0 && state.duration < Infinity)) return session.setPositionState?.();
  const {duration, position, rate} = state;
  session.setPositionState?.({duration, position: Math.min(position, duration), playbackRate: rate});
}

function show(): void {
  const session = navigator.mediaSession;
  const state = owners.at(-1)?.();
  const actions = state?.actions ?? {};
  setWantsPlayback(!!state?.wantsPlayback);
  showActions(session, actions);
  shown = {info: showInfo(session, state?.info), actions};
  showPosition(session, state);

  if (state) {
    silence ??= new SilentElement(() => shown.actions.pause?.({action: 'pause'}));
    silence.follow(state.playback === 'playing');
  } else {
    silence?.close();
    silence = undefined;
  }
  // After the element, whose pause sets this too in WebKit.
  session.playbackState = state?.playback ?? 'none';
  clearTimeout(timer);
  if (state?.playback === 'playing') timer = outsideZone(() => setTimeout(show, UPDATE_MS));
}

export function hasSystemControls(): boolean {
  return !!globalThis.navigator?.mediaSession;
}

export function takeControls(owner: ControlsOwner): void {
  owners = [...owners.filter((other) => other !== owner), owner];
  show();
}

/** Call it when an owner's state has changed. */
export function refreshControls(owner: ControlsOwner): void {
  if (owners.at(-1) === owner) show();
}

/** Gives the controls back to their previous owner. */
export function releaseControls(owner: ControlsOwner): void {
  const wasCurrent = owners.at(-1) === owner;
  owners = owners.filter((other) => other !== owner);
  if (wasCurrent) show();
}
