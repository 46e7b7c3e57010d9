import {wavFile} from 'ngx-audio-graph/internal';

/** The options of `encodeWav`. */
export interface WavOptions {
  /** 16 stores integers, which clip at full scale. 32 stores the floats as they are. @defaultValue 16 */
  readonly bitDepth?: 16 | 32;
}

/** The samples of each channel in turn, frame by frame. */
export function interleave(channels: readonly Float32Array[], bitDepth: 16 | 32): ArrayBuffer {
  const width = bitDepth / 8;
  const step = channels.length * width;
  const view = new DataView(new ArrayBuffer(channels[0].length * step));
  channels.forEach((samples, channel) => {
    for (let frame = 0, at = channel * width; frame < samples.length; frame++, at += step) {
      if (bitDepth === 32) view.setFloat32(at, samples[frame], true);
      else view.setInt16(at, Math.max(-32768, Math.min(32767, Math.round(samples[frame] * 32768))), true);
    }
  });
  return view.buffer;
}

/**
 * Makes a WAV file of a buffer, with the buffer's channels and sample rate.
 * @throws If `bitDepth` is neither 16 nor 32.
 *
 * @example
 * async function offer(link: HTMLAnchorElement, context: OfflineAudioContext): Promise<void> {
 *   link.href = URL.createObjectURL(encodeWav(await context.startRendering()));
 * }
 */
export function encodeWav(buffer: AudioBuffer, {bitDepth = 16}: WavOptions = {}): Blob {
  if (bitDepth !== 16 && bitDepth !== 32) throw new Error(`encodeWav: bitDepth cannot be ${bitDepth}. Use 16 or 32.`);
  const {numberOfChannels: channels, sampleRate} = buffer;
  const samples = Array.from({length: channels}, (_, channel) => buffer.getChannelData(channel));
  return wavFile(new Blob([interleave(samples, bitDepth)]), {channels, sampleRate, bitDepth});
}
