import {
  BufferTarget,
  EncodedAudioPacketSource,
  EncodedPacket,
  EncodedVideoPacketSource,
  MkvOutputFormat,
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
