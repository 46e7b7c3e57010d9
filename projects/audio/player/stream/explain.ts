import {AudioLoadError} from 'ngx-audio-graph';
import {loadError} from 'ngx-audio-graph/internal';
import {isHls} from './probe';

/** A media element gives one error for every cause, so the server is asked. */
export async function explain(
  media: string | Blob,
  name: string,
  cause: unknown,
  signal: AbortSignal,
): Promise<AudioLoadError> {
  if (typeof media !== 'string') return loadError(name, media.size ? 'undecodable' : 'empty', cause);
  try {
    const {ok, status, headers, body} = await fetch(media, {signal});
    void body?.cancel();
    if (!ok) return loadError(name, 'status', cause, status);
    if (headers.get('content-length') === '0') return loadError(name, 'empty', cause);
    if (isHls(media, headers)) {
      const message = `Cannot load ${name}: it is an HLS playlist, which this browser cannot play. Use hls.js, with waMediaPlayer.`;
      return new AudioLoadError(message, name, 'undecodable', undefined, {cause});
    }
    return loadError(name, headers.get('content-type')?.startsWith('text/html') ? 'html' : 'undecodable', cause);
  } catch (failure) {
    return loadError(name, 'network', failure);
  }
}
