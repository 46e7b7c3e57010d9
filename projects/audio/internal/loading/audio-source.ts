import {AudioLoadError, loadError} from './audio-load-error';

export type SingleSource =
  string | URL | Blob | ArrayBuffer | ArrayBufferView | AudioBuffer | Response | ReadableStream<Uint8Array>;

type Alternatives = SingleSource | readonly (SingleSource | null | undefined)[];

/**
 * A URL, a file, its bytes, a response or a stream of those, or decoded audio; a list of alternatives, which are tried in
 * turn; or a promise of either.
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
