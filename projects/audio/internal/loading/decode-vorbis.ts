import {readVorbis, withLength} from './ogg';

/** More than a block of Vorbis yields, so that the decoder trims nothing. */
const SPARE_FRAMES = 4096;

function firstFrames(buffer: AudioBuffer, length: number): AudioBuffer {
  const {numberOfChannels, sampleRate} = buffer;
  const part = new AudioBuffer({length, numberOfChannels, sampleRate});
  for (let channel = 0; channel < numberOfChannels; channel++) {
    part.copyToChannel(buffer.getChannelData(channel).subarray(0, length), channel);
  }
  return part;
}

/**
 * Chromium trims too much off the end of a short Ogg Vorbis file, and refuses one of which nothing is left. Such a file
 * is decoded again from a copy that claims to be longer, and trimmed here.
 */
export async function decodeVorbis(context: BaseAudioContext, bytes: ArrayBuffer): Promise<AudioBuffer> {
  const file = new Uint8Array(bytes);
  const stream = readVorbis(file);
  if (!stream) return context.decodeAudioData(bytes);

  const scale = context.sampleRate / stream.sampleRate;
  const length = Math.floor(stream.frames * scale);
  const plain = context.decodeAudioData(bytes.slice(0));
  const missing = length - ((await plain.catch(() => undefined))?.length ?? 0);
  // A resampler may round a frame away.
  const isWhole = missing <= (scale === 1 ? 0 : 1);
  // Far more is missing from a recording of a broadcast, whose count of frames does not start at 0.
  if (isWhole || missing > SPARE_FRAMES * scale) return plain;

  const longer = withLength(file, stream, stream.frames + SPARE_FRAMES);
  const whole = await context.decodeAudioData(longer.buffer).catch(() => undefined);
  return whole && whole.length >= length ? firstFrames(whole, length) : plain;
}
