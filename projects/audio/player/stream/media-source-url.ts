// The URL of the app's own MediaSource. Closing an element empties that, so one element keeps it for good.
import type {AudioLoadError} from 'ngx-audio-graph';
import {loadError, type PlayerVoice, underName} from 'ngx-audio-graph/internal';
import {ElementAudio} from './element-audio';
import {borrowElement} from './element-pool';
import type {LoadedStream, StreamOptions} from './loaded-stream';
import {attach, listenToAll} from './media-element';

/** The URL of a Blob can be fetched, and that of a MediaSource cannot. */
export async function isMediaSourceUrl(media: string | Blob): Promise<boolean> {
  if (typeof media !== 'string' || !media.startsWith('blob:')) return false;
  const response = await fetch(media).catch(() => undefined);
  void response?.body?.cancel();
  return !response;
}

/** Resolves when the app has appended enough to start. Rejects with an `AudioLoadError`. */
export async function openMediaSourceUrl(url: string, options: StreamOptions): Promise<LoadedStream> {
  const {context, host, signal, onDuration} = options;
  signal.throwIfAborted();
  const node = borrowElement(context);
  const element = node.mediaElement;
  element.preload = 'auto';
  const stops = [attach(element, url)];
  // The element does not go back to the pool: a voice may still be fading out on it.
  const close = (): void => stops.splice(0).forEach((stop) => stop());
  // A URL that has been revoked comes here too.
  const failure = (): AudioLoadError =>
    loadError(url, element.error?.code === MediaError.MEDIA_ERR_DECODE ? 'undecodable' : 'network', element.error);
  stops.push(listenToAll(signal, {abort: close}));
  await new Promise<void>((loadedmetadata, reject) => {
    stops.push(listenToAll(element, {loadedmetadata, error: () => reject(failure())}), reject);
  }).catch((error) => {
    close();
    throw error;
  });
  stops.push(
    listenToAll(element, {
      durationchange: () => onDuration(element.duration),
      error: () => host.report(underName(host.name, failure())),
    }),
  );

  let latest: PlayerVoice | undefined;
  return {
    get duration() {
      return element.duration;
    },
    audioFor(voice, _, {start, preservesPitch, faders}) {
      // The one element serves one voice.
      latest?.stop();
      latest = voice;
      if (voice.clipId) host.fail('cannot play a clip of a MediaSource', 'It plays on from the start of the clip.');
      const position = start + voice.positionAt(0);
      if (element.currentTime !== position) element.currentTime = position;
      element.preservesPitch = preservesPitch;
      element.loop = false;
      return new ElementAudio(voice, node, faders, host);
    },
  };
}
