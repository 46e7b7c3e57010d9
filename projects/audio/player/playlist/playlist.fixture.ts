import {RATE, wavOf} from '../../testing/template.fixture';
import {mountPlayer} from '../player.fixture';
import {put} from '../stream/stream.fixture';

/** Puts a tone of amplitude 0.5 on the test server. */
export const toneFile = (hertz, seconds) =>
  put(
    `/tone-${hertz}-${seconds}.wav`,
    wavOf(seconds * RATE, (n) => Math.sin((2 * Math.PI * hertz * n) / RATE) / 2),
  );

/** A playlist in a bus. `log` gets its outputs. */
export function mountPlaylist(live, tracks, inputs = '', state = {}) {
  const log = [];
  const outputs = ['started', 'paused', 'stopped', 'ended'].map((name) => `(${name})="log.push('${name}')"`);
  const template = `<div #bus="Bus" waBus>
    <div #list="Playlist" [waPlaylist]="tracks" (indexChange)="log.push($event)" ${outputs.join(' ')} ${inputs}></div>
  </div>`;
  const page = mountPlayer(template, {state: {tracks, log, ...state}, providers: live.providers});
  return {...page, log, list: page.host.ref('list'), bus: page.host.ref('bus')};
}
