import {headOf} from './download';

/** Decodes a file to its full length. It takes the bytes over. */
export function decode(context: BaseAudioContext, bytes: ArrayBuffer): Promise<AudioBuffer> {
  const plainly = (): Promise<AudioBuffer> => context.decodeAudioData(bytes);
  if (!/^OggS[^]{25}vorbis/.test(headOf(bytes))) return plainly();
  // An app with no such file never downloads this part. One that cannot get it still plays the file.
  return import('./decode-vorbis').then(({decodeVorbis}) => decodeVorbis(context, bytes), plainly);
}
