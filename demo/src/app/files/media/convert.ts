import {encodeWav} from 'ngx-audio-graph/effects';
import type {Encoding} from './encoding';
import {toPlainWav} from './plain-wav';

type Decoder = (bytes: Uint8Array) => Promise<{channelData: Float32Array[]; sampleRate: number}>;

const DECODERS: Record<NonNullable<Encoding['convertWith']>, Decoder> = {
  wav: async (bytes) => (await import('@audio/decode-wav')).default(toPlainWav(bytes)),
  aiff: async (bytes) => (await import('@audio/decode-aiff')).default(bytes),
  caf: async (bytes) => (await import('@audio/decode-caf')).default(bytes),
};

/** Makes a WAV that every browser plays, so that a board works wherever it is exported or published to. */
export async function convertToWav(file: Blob, decoder: keyof typeof DECODERS): Promise<Blob> {
  const {channelData, sampleRate} = await DECODERS[decoder](new Uint8Array(await file.arrayBuffer()));
  const buffer = new AudioBuffer({numberOfChannels: channelData.length, length: channelData[0].length, sampleRate});
  channelData.forEach((samples, channel) => buffer.copyToChannel(samples as Float32Array<ArrayBuffer>, channel));
  return encodeWav(buffer);
}
