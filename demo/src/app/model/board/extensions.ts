const UNCOMPRESSED = 'wav wave aif aifc aiff caf';
const LOSSLESS = 'flac';
const LOSSY = 'mp3 aac m4a m4b mp4 mov ogg oga opus webm weba mka mkv';

function endingIn(...extensions: string[]): RegExp {
  return new RegExp(`\\.(${extensions.join(' ').replaceAll(' ', '|')})$`, 'i');
}

// These only say what a name suggests. Whether a file plays is decided by its bytes.
export const AUDIO_FILE = endingIn(UNCOMPRESSED, LOSSLESS, LOSSY);
export const UNCOMPRESSED_FILE = endingIn(UNCOMPRESSED);
export const LOSSLESS_FILE = endingIn(LOSSLESS);
export const IMAGE_FILE = endingIn('png jpg jpeg webp gif avif');
