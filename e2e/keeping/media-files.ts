import {
  BufferTarget,
  EncodedAudioPacketSource,
  EncodedPacket,
  EncodedVideoPacketSource,
  MkvOutputFormat,
  Mp4OutputFormat,
  Output,
} from 'mediabunny';

/** The header of a VP8 key frame of 16 by 16. */
const PICTURE = Uint8Array.of(0x10, 0x02, 0, 0x9d, 0x01, 0x2a, 16, 0, 16, 0, ...new Uint8Array(32));
/** The header of an AC-3 frame: stereo at 48 kHz. */
const DOLBY = Uint8Array.of(0x0b, 0x77, 0, 0, 0, 0x40, 0x43, ...new Uint8Array(121));

/** A Matroska video whose sound is AC-3, or that has none. Its frames are headers with nothing in them. */
export async function videoFile(seconds: number, sound: 'ac3' | 'none') {
  const output = new Output({format: new MkvOutputFormat(), target: new BufferTarget()});
  const [video, audio] = [new EncodedVideoPacketSource('vp8'), new EncodedAudioPacketSource('ac3')];
  output.addVideoTrack(video);
  if (sound === 'ac3') output.addAudioTrack(audio);
  await output.start();
  for (let second = 0; second < seconds; second++) {
    const packet = (data: Uint8Array) => new EncodedPacket(data, 'key', second, 1);
    await video.add(packet(PICTURE), {decoderConfig: {codec: 'vp8', codedWidth: 16, codedHeight: 16}});
    if (sound === 'none') continue;
    await audio.add(packet(DOLBY), {decoderConfig: {codec: 'ac-3', numberOfChannels: 2, sampleRate: 48_000}});
  }
  await output.finalize();
  return new Uint8Array(output.target.buffer!);
}

/** A frame of AAC-LC: one channel with no spectral bands, and the end mark. */
const SILENT_AAC = Uint8Array.of(0x00, 0xc8, 0x00, 0x07);
const AAC_FRAME_SECONDS = 1024 / 48_000;
export const AAC_BYTES_A_SECOND = SILENT_AAC.length / AAC_FRAME_SECONDS;

/**
 * A silent M4A with its tables first. The second that begins at `damagedAt` is overwritten. With `from`, it is as an
 * editor leaves it that trims without encoding again: all is there, and an edit list says to play it from there `to`.
 * Its timestamps jump by 3 s at `gapAt`.
 */
export async function m4aFile(seconds: number, {damagedAt = Infinity, gapAt = Infinity, from = 0, to = seconds} = {}) {
  const output = new Output({format: new Mp4OutputFormat({fastStart: 'in-memory'}), target: new BufferTarget()});
  const audio = new EncodedAudioPacketSource('aac');
  const description = Uint8Array.of(0x11, 0x88);
  const decoderConfig = {codec: 'mp4a.40.2', numberOfChannels: 1, sampleRate: 48_000, description};
  output.addAudioTrack(audio);
  await output.start();
  for (let frame = 0; frame * AAC_FRAME_SECONDS < seconds; frame++) {
    const time = frame * AAC_FRAME_SECONDS;
    const data = Math.floor(time) === damagedAt ? new Uint8Array(SILENT_AAC.length) : SILENT_AAC;
    await audio.add(new EncodedPacket(data, 'key', time - from + (time < gapAt ? 0 : 3), AAC_FRAME_SECONDS), {
      decoderConfig,
    });
  }
  await output.finalize();
  const file = Buffer.from(output.target.buffer!);
  const lengths = {elst: 12, mvhd: 20, tkhd: 24};
  for (const [box, offset] of from ? Object.entries(lengths) : []) {
    file.writeUInt32BE((to - from) * file.readUInt32BE(file.indexOf('mvhd') + 16), file.indexOf(box) + offset);
  }
  return file;
}

/** An MP3 behind an ID3v2.4 tag. */
export function tagged(mp3: Uint8Array, title: string, png: Uint8Array) {
  const sized = (head: string, flags: number, content: Buffer) => {
    const size = [21, 14, 7, 0].map((shift) => (content.length >> shift) & 0x7f);
    return Buffer.concat([Buffer.from(head), Buffer.from(size), Buffer.alloc(flags), content]);
  };
  const frames = [
    sized('TIT2', 2, Buffer.from(`\x03${title}`)),
    sized('APIC', 2, Buffer.concat([Buffer.from('\0image/png\0\x03\0'), png])),
  ];
  return Buffer.concat([sized('ID3\x04\0\0', 0, Buffer.concat(frames)), mp3]);
}
