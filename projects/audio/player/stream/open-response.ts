import {AudioLoadError} from 'ngx-audio-graph';
import {loadError, nameOf, underName} from 'ngx-audio-graph/internal';
import {explain} from './explain';
import {Incoming} from './incoming';
import {measure} from './measure';
import {canFeed} from './media-source-feed';
import {StreamFile, type StreamInfo, type StreamOwner} from './stream-file';

/** Enough to tell its type by. */
const HEAD_BYTES = 3;

function brokeOff(name: string, cause: unknown): AudioLoadError {
  const reason = `${(cause as Error).message ?? cause}`.replace(/\.$/, '');
  return new AudioLoadError(`Cannot load all of ${name}: ${reason}.`, name, 'network', undefined, {cause});
}

/**
 * Makes a response ready to stream: as soon as it can start where a media source takes its type, and else once it has
 * all come. One that breaks off is reported, and what came still plays. Rejects with an `AudioLoadError`.
 */
export async function openResponse(
  source: Response | ReadableStream<Uint8Array>,
  owner: StreamOwner,
): Promise<StreamFile> {
  const {host, signal} = owner;
  const name = nameOf(source);
  if ('ok' in source && !source.ok) throw loadError(name, 'status', source, source.status);
  let incoming: Incoming;
  try {
    incoming = Incoming.of(source, signal);
  } catch (cause) {
    throw new AudioLoadError(`Cannot load ${name}: it has been read already.`, name, 'empty', undefined, {cause});
  }
  const measureWhole = async (): Promise<StreamInfo> => {
    const whole = await incoming.whole;
    signal.throwIfAborted();
    return measure(whole, true, signal).catch(async (cause) => {
      throw incoming.failure ? brokeOff(name, incoming.failure) : await explain(whole, name, cause, signal);
    });
  };

  while (incoming.size < HEAD_BYTES && !incoming.isComplete) await incoming.more();
  signal.throwIfAborted();
  // A media source may refuse a file of a type that it takes: an MP4 that is not in fragments, for one.
  const early =
    !incoming.isComplete && canFeed(incoming) && (await measure(incoming, true, signal).catch(() => false as const));
  const info = early ? {...early, lateCheck: measureWhole().catch(() => undefined)} : await measureWhole();
  void incoming.whole.then(() => {
    if (incoming.failure && !signal.aborted) host.report(underName(host.name, brokeOff(name, incoming.failure)));
  });
  return new StreamFile(name, info, owner);
}
