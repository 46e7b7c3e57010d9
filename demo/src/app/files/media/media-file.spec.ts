import {
  BufferTarget,
  EncodedAudioPacketSource,
  EncodedPacket,
  MkvOutputFormat,
  Mp4OutputFormat,
  OggOutputFormat,
  Output,
  type OutputFormat,
} from 'mediabunny';
import {withSoundTrack} from './media-file';

jest.mock('./media-element', () => ({elementDuration: async () => 0}));

const AAC_FRAME_SECONDS = 1024 / 48_000;

/** Twelve seconds of AAC, whose timestamps jump by `gap` after every two. */
async function recording(format: OutputFormat, gap: number, packet = Uint8Array.of(0, 0xc8, 0, 7)) {
  const output = new Output({format, target: new BufferTarget()});
  const audio = new EncodedAudioPacketSource('aac');
  const description = Uint8Array.of(0x11, 0x88);
  const decoderConfig = {codec: 'mp4a.40.2', numberOfChannels: 1, sampleRate: 48_000, description};
  output.addAudioTrack(audio);
  await output.start();
  for (let time = 0; time < 12; time += AAC_FRAME_SECONDS) {
    const timestamp = time + gap * Math.floor(time / 2);
    await audio.add(new EncodedPacket(packet, 'key', timestamp, AAC_FRAME_SECONDS), {
      decoderConfig,
    });
  }
  await output.finalize();
  return new Uint8Array(output.target.buffer!);
}

/** Twelve seconds of Opus in Ogg, whose pages from the sixth second on are stamped 3 s later. */
async function oggWithGap() {
  const output = new Output({format: new OggOutputFormat({maximumPageDuration: 1}), target: new BufferTarget()});
  const audio = new EncodedAudioPacketSource('opus');
  const description = Uint8Array.of(...Buffer.from('OpusHead'), 1, 1, 0, 0, 0x80, 0xbb, 0, 0, 0, 0, 0);
  const decoderConfig = {codec: 'opus', numberOfChannels: 1, sampleRate: 48_000, description};
  output.addAudioTrack(audio);
  await output.start();
  for (let frame = 0; frame < 600; frame++) {
    await audio.add(new EncodedPacket(Uint8Array.of(0xf8, 0xff, 0xfe), 'key', frame / 50, 0.02), {decoderConfig});
  }
  await output.finalize();
  const file = Buffer.from(output.target.buffer!);
  for (let page = 0, next; page < file.length; page = next) {
    next = file.indexOf('OggS', page + 1) >>> 0;
    const position = file.readUInt32LE(page + 6);
    if (position > 6 * 48_000) file.writeUInt32LE(position + 3 * 48_000, page + 6);
    file.writeUInt32LE(0, page + 22);
    const crc = withCrc([...file.subarray(page, next)], 0x104c11db7, 32).slice(-4);
    file.set(crc.reverse(), page + 22);
  }
  return new Uint8Array(file);
}

/** By long division, bit by bit, as the format's specification has it. */
function withCrc(bytes: number[], polynomial: number, width: 8 | 16 | 32) {
  let rest = BigInt(`0x${Buffer.from(bytes).toString('hex')}`) << BigInt(width);
  while (rest >> BigInt(width)) rest ^= BigInt(polynomial) << BigInt(rest.toString(2).length - width - 1);
  return [...bytes, ...Buffer.from(rest.toString(16).padStart(width / 4, '0'), 'hex')];
}

/** A FLAC of one level, half a second a frame, whose header states 12 s. */
function flac(seconds: number) {
  const info = Buffer.alloc(34);
  info.writeUInt16BE(4000, 0);
  info.writeUInt16BE(4000, 2);
  info.writeBigUInt64BE((8000n << 44n) | (15n << 36n) | (12n * 8000n), 10);
  const frames = Array.from({length: 2 * seconds}, (_, number) => {
    const header = withCrc([0xff, 0xf8, 0x74, 0x08, number, 0x0f, 0x9f], 0x107, 8);
    return withCrc([...header, 0, 0x12, 0x34], 0x18005, 16);
  });
  return new Uint8Array([...Buffer.from('fLaC'), 0x80, 0, 0, 34, ...info, ...frames.flat()]);
}

function damageAt(bytes: Uint8Array<ArrayBuffer>, decodedSeconds: number) {
  return withSoundTrack(new Blob([bytes]), (track) => track!.damageAt(decodedSeconds));
}

describe('damage', () => {
  for (const format of [MkvOutputFormat, Mp4OutputFormat]) {
    for (const gap of [0.2, 30]) {
      it(`is not a gap of ${gap} s in the timestamps of ${new format().fileExtension}, but is what does not decode`, async () => {
        const file = await recording(new format(), gap);
        expect(await withSoundTrack(new Blob([file]), (track) => track!.fallsShortAt(12))).toBe(true);
        expect(await damageAt(file, 12)).toBeUndefined();
        expect(await damageAt(file, 8)).toMatch(/^Of its 0:1[12], (3\.[89]|4\.0) s cannot be read\.$/);
      });
    }
  }

  it('is an overwritten stretch of Matroska, though it is read past like a gap', async () => {
    const file = await recording(new MkvOutputFormat(), 0, new Uint8Array(400).fill(1));
    file.fill(0xee, file.length * 0.4, file.length * 0.7);
    expect(await damageAt(file, 8)).toMatch(/ (3\.9|4\.0) s cannot be read/);
  });

  it('is not a gap between the pages of an Ogg', async () => {
    const file = await oggWithGap();
    expect(await withSoundTrack(new Blob([file]), (track) => track!.fallsShortAt(12))).toBe(true);
    expect(await damageAt(file, 12)).toBeUndefined();
    expect(await damageAt(file, 8)).toMatch(/ 4\.0 s cannot be read/);
  });

  it('is not the old length in the header of a FLAC that an editor has shortened', async () => {
    expect(await damageAt(flac(2), 2)).toBeUndefined();
    expect(await damageAt(flac(2), 1)).toBe('Of its 2.0 s, 1.0 s cannot be read.');
  });

  it('is the rest of a FLAC that ends in the middle of a frame', async () => {
    expect(await damageAt(flac(2).slice(0, -1), 1.5)).toBe('Of its 0:12, 0:10 cannot be read.');
  });
});
