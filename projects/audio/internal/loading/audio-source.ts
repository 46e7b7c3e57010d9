import {AudioLoadError, loadError} from './audio-load-error';

export type SingleSource =
  string | URL | Blob | ArrayBuffer | ArrayBufferView | AudioBuffer | Response | ReadableStream<Uint8Array>;

type Alternatives = SingleSource | readonly (SingleSource | null | undefined)[];

/**
 * Audio to load.
 *
 * - A URL, as a string or a `URL`. Another origin must allow CORS.
 * - A `Blob`, a `File`, an `ArrayBuffer` or a typed array. It is cached by identity. Your bytes are copied, not
 *   consumed.
 * - An `AudioBuffer`, which is used as it is.
 * - A `Response`, or a `ReadableStream` of bytes. It is decoded once it has all come, unless a player streams it.
 * - A list of these alternatives. A type error calls one item a `SingleSource`.
 * - A promise of any of these. Plays wait for it, and a rejection is a failure of the kind `'network'`. Keep the
 *   promise in a field: a new one is a new source.
 *
 * **Alternatives.** A list gives the first of its files that loads and decodes, even if a later one is already cached.
 * When the first has failed, directives and `SoundService` keep to the one that worked, for as long as it is cached.
 *
 * **Surround.** Web Audio mixes down 2, 4 and 6 channels, and of any other number plays only the first two. A
 * `waAudioBufferSourceNode` and an instrument's samples follow that rule. `waSound`, `waSequence` and `SoundService`
 * play these files as 5.1, so that every channel but the LFE is heard:
 *
 * | Channels | Taken as |
 * | --- | --- |
 * | 3 | Left, right, centre |
 * | 5 | Left, right, centre, two surround |
 * | 7 | Left, right, centre, LFE, back (which joins the centre), two side |
 * | 8 | Left, right, centre, LFE, two back, two side |
 *
 * The channels stay apart where the context's destination has as many and is not quad or 5.1. They also do where the
 * sound feeds a `waChannelSplitterNode` with an output for each.
 *
 * The channels of a stream are counted as it starts, so only left and right may be heard for the first few tens of
 * milliseconds. Firefox scrambles a streamed WAV of 5 or 7 channels, though not a FLAC. WebKitGTK streams 6.1 and 7.1
 * in an order of its own, which loses a channel.
 */
export type AudioSource = Alternatives | Promise<Alternatives>;

/** What the promises that `resolveSource` has waited for have given. */
const resolved = /* @__PURE__ */ new WeakMap<Promise<unknown>, unknown>();

export function isPromise(source: unknown): source is Promise<unknown> {
  return !!(source as Partial<Promise<unknown>> | null)?.then;
}

/** Waits for a promised source. Rejects with an `AudioLoadError`, or with the signal's reason. */
export function resolveSource<T>(source: Promise<T>, signal?: AbortSignal): Promise<T> {
  const name = 'the promised source';
  return new Promise<T>((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    const fail = (cause: Error): void =>
      reject(
        new AudioLoadError(`Cannot load ${name}: ${cause?.message ?? cause}`, name, 'network', undefined, {cause}),
      );
    const arrive = (value: T): void =>
      value ? resolve((resolved.set(source, value), value)) : reject(loadError(name, 'empty'));
    signal?.addEventListener('abort', abort);
    void source.then(arrive, fail).then(() => signal?.removeEventListener('abort', abort));
  });
}

/** A promise has none until `resolveSource` has waited for it. */
export function alternativesOf(source: AudioSource): SingleSource[] {
  if (typeof source === 'string') return [source];
  const known = (isPromise(source) ? resolved.get(source) : source) as Alternatives | undefined;
  return [known].flat().flatMap((one) => (one instanceof URL ? one.href : (one ?? [])));
}

/** Equal for sources that start alike. */
export function keyOfSource(source: AudioSource): unknown {
  return isPromise(source) ? source : alternativesOf(source)[0];
}

/** Whether two sources hold the same alternatives: a template may make a new list on every check. */
export function sameSource(a: AudioSource | null | undefined, b: AudioSource | null | undefined): boolean {
  if (!a || !b) return !a && !b;
  if (isPromise(a) || isPromise(b)) return a === b;
  const [first, second] = [alternativesOf(a), alternativesOf(b)];
  return first.length === second.length && first.every((one, index) => one === second[index]);
}

/** Whether its bytes are still to come. */
export function isResponse(source: unknown): source is Response | ReadableStream<Uint8Array> {
  return 'ok' in Object(source) || 'getReader' in Object(source);
}

export function isAudioBuffer(source: unknown): source is AudioBuffer {
  return !!(source as Partial<AudioBuffer> | null)?.getChannelData;
}

/** What an error calls a source. */
export function nameOf(source: SingleSource): string {
  if (typeof source === 'string') return source.startsWith('data:') ? `${source.slice(0, 40)}…` : source;
  return (source as Partial<File>).name ?? ((source as Partial<Response>).url || 'the given data');
}
