/**
 * The `reason` of an `AudioLoadError`.
 *
 * - `'status'`: the server answered with an error.
 * - `'network'`: the request failed, CORS refused it, or a promised source was rejected.
 * - `'html'`: the server sent a page, often `index.html` for an unknown path.
 * - `'empty'`: the file has no bytes.
 * - `'undecodable'`: the file is damaged, or this browser lacks its codec.
 */
export type AudioLoadFailure = 'status' | 'network' | 'html' | 'empty' | 'undecodable';

/** Why a sound did not load. For a list of alternatives, the message covers all and the fields are the last one's. */
export class AudioLoadError extends Error {
  /** Tells it from other errors, as `instanceof` does. */
  override readonly name = 'AudioLoadError';

  /** The loader makes these. Make one yourself to fake a failure in a test. */
  constructor(
    message: string,
    /** The URL, or the name of a file. */
    readonly url: string,
    /** The kind of failure, for code to act on. */
    readonly reason: AudioLoadFailure,
    /** The HTTP status, where that is the reason. */
    readonly status?: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const CAUSES = {
  status: 'the server answered',
  network: 'the request failed',
  html: 'it is an HTML page',
  empty: 'it is empty',
  undecodable: 'this browser cannot decode it',
};

const ADVICE: Partial<Record<AudioLoadFailure, string>> = {
  network: ' Check the network, and that another origin allows CORS.',
  html: ' Check the path: servers often answer an unknown one with index.html.',
  undecodable: ' It is damaged, or needs an alternative in another format.',
};

function adviceOn(url: string, reason: AudioLoadFailure): string {
  const isOgg = reason === 'undecodable' && /\.(og[ga]|sf3)($|[?#])/i.test(url);
  return (ADVICE[reason] ?? '') + (isOgg ? ' Safari decodes Ogg Vorbis only from 18.4.' : '');
}

export function loadError(url: string, reason: AudioLoadFailure, cause?: unknown, status?: number): AudioLoadError {
  const message = `Cannot load ${url}: ${CAUSES[reason]}${status ? ` ${status}` : ''}.${ngDevMode ? adviceOn(url, reason) : ''}`;
  return new AudioLoadError(message, url, reason, status, {cause});
}

/** One error for alternatives that all failed. */
export function joinErrors(errors: readonly AudioLoadError[]): AudioLoadError {
  const last = errors.at(-1) ?? loadError('a list of alternatives', 'empty');
  if (errors.length < 2) return last;
  const message = errors.map((error) => error.message).join('\n');
  return new AudioLoadError(message, last.url, last.reason, last.status, {cause: errors});
}

/** The same error, saying who wanted the sound. Several directives may share one failed load. */
export function underName(name: string, {message, url, reason, status, cause}: AudioLoadError): AudioLoadError {
  return new AudioLoadError(`${name}: ${message}`, url, reason, status, {cause});
}
