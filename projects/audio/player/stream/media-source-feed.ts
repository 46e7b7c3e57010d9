// Lets a media element play a response before all of it has come.
import {listen, outsideZone} from 'ngx-audio-graph/internal';
import type {Incoming} from './incoming';

/** The most that is appended at a time. A browser holds only some megabytes, and drops what has been played. */
const PIECE_BYTES = 2 ** 18;
const RETRY_MS = 1000;

/** An iPhone has only the managed kind. */
function mediaSourceClass(): typeof MediaSource | undefined {
  return globalThis.MediaSource ?? (globalThis as {ManagedMediaSource?: typeof MediaSource}).ManagedMediaSource;
}

export function canFeed(incoming: Incoming): boolean {
  return !!mediaSourceClass()?.isTypeSupported(incoming.type);
}

function nextEvent(target: EventTarget, type: string): Promise<void> {
  return new Promise((resolve) => {
    const stop = listen(target, type, () => resolve(stop()));
  });
}

/** Waits while the buffer is full. @throws Once the element has closed it, or has refused its data. */
async function append(buffer: SourceBuffer, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  for (;;) {
    try {
      buffer.appendBuffer(bytes);
      return await nextEvent(buffer, 'updateend');
    } catch (error) {
      if ((error as Error).name !== 'QuotaExceededError') throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

async function feed(source: MediaSource, incoming: Incoming): Promise<void> {
  await nextEvent(source, 'sourceopen');
  const buffer = source.addSourceBuffer(incoming.type);
  for (let index = 0; index < incoming.chunks.length || !incoming.isComplete; index++) {
    while (index === incoming.chunks.length && !incoming.isComplete) await incoming.more();
    const chunk = incoming.chunks[index] ?? new Uint8Array();
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) await append(buffer, chunk.subarray(at, at + PIECE_BYTES));
  }
  source.endOfStream();
}

/** A media source for one element, which gets all that has come and all that comes later. */
export function feedMediaSource(incoming: Incoming, element: HTMLMediaElement): MediaSource {
  const source = new (mediaSourceClass()!)();
  // A managed one opens only with this.
  element.disableRemotePlayback = true;
  // What the element has refused, it reports itself.
  outsideZone(() => feed(source, incoming).catch(() => source.readyState === 'open' && source.endOfStream('decode')));
  return source;
}
