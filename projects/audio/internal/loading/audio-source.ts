export type SingleSource = string | URL | Blob | ArrayBuffer | ArrayBufferView | AudioBuffer;

/** A URL, a file, its bytes or decoded audio; or a list of alternatives, which are tried in turn. */
export type AudioSource = SingleSource | readonly (SingleSource | null | undefined)[];

export function alternativesOf(source: AudioSource): SingleSource[] {
  if (typeof source === 'string') return [source];
  return [source].flat().flatMap((one) => (one instanceof URL ? one.href : (one ?? [])));
}

/** Whether two sources hold the same alternatives: a template may make a new list on every check. */
export function sameSource(a: AudioSource | null | undefined, b: AudioSource | null | undefined): boolean {
  if (!a || !b) return !a && !b;
  const [first, second] = [alternativesOf(a), alternativesOf(b)];
  return first.length === second.length && first.every((one, index) => one === second[index]);
}

export function isAudioBuffer(source: unknown): source is AudioBuffer {
  return !!(source as Partial<AudioBuffer> | null)?.getChannelData;
}

/** What an error calls a source. */
export function nameOf(source: SingleSource): string {
  if (typeof source === 'string') return source.startsWith('data:') ? `${source.slice(0, 40)}…` : source;
  return (source as Partial<File>).name ?? 'the given data';
}
