// The page has one set of media controls. They belong to whoever played last, and has not gone.
import type {Seconds} from 'ngx-audio-graph';
import {outsideZone} from 'ngx-audio-graph/internal';
import type {MediaInfo} from '../playlist/track';
import {SilentElement} from './silent-element';

export type Actions = Partial<Record<MediaSessionAction, MediaSessionActionHandler>>;

export interface ControlsState {
  readonly info: MediaInfo;
  readonly playback: MediaSessionPlaybackState;
  readonly position: Seconds;
  readonly duration: Seconds;
  readonly rate: number;
  readonly actions: Actions;
}

/** Something that the controls can show and drive. */
export type Claim = () => ControlsState;

/** The system moves the position on by itself. It is told again this often, for seeks and loops, in milliseconds. */
const CORRECTION = 500;

/** The latest last. */
let claims: Claim[] = [];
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
  const state = claims.at(-1)?.();
  const actions = state?.actions ?? {};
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
  if (state?.playback === 'playing') timer = outsideZone(() => setTimeout(show, CORRECTION));
}

export function hasSystemControls(): boolean {
  return !!globalThis.navigator?.mediaSession;
}

export function takeControls(claim: Claim): void {
  claims = [...claims.filter((other) => other !== claim), claim];
  show();
}

/** Call it when what a claim gives has changed. */
export function refreshControls(claim: Claim): void {
  if (claims.at(-1) === claim) show();
}

/** Hands them back to the one who had them before. */
export function releaseControls(claim: Claim): void {
  const hadThem = claims.at(-1) === claim;
  claims = claims.filter((other) => other !== claim);
  if (hadThem) show();
}
