// Only ever imported lazily, for the size of mediabunny.
import {
  ADTS,
  AudioSampleSink,
  BlobSource,
  FLAC,
  Input,
  type InputAudioTrack,
  type InputTrack,
  MATROSKA,
  MP3,
  MP4,
  OGG,
  QTFF,
  WAVE,
  WEBM,
} from 'mediabunny';

/** Without HLS, whose playlists would have the app call other hosts. */
const FORMATS = [MP4, QTFF, MATROSKA, WEBM, WAVE, OGG, FLAC, MP3, ADTS];

/** By the library's name for a codec, or else the container's. */
const CODEC_NAMES: [id: RegExp, name: string][] = [
  [/^(a_)?(eac3|ec-3)/i, 'Dolby Digital Plus (E-AC-3)'],
  [/^(a_)?ac-?3/i, 'Dolby AC-3'],
  [/truehd|mlpa/i, 'Dolby TrueHD'],
  [/dts/i, 'DTS'],
  [/alac/i, 'Apple Lossless'],
  [/^opus$/, 'Opus'],
  [/^vorbis$/, 'Vorbis'],
];

export interface Tags {
  title?: string;
  cover?: Blob;
}

export interface Piece {
  channels: Float32Array[];
  sampleRate: number;
}

/** A file's sound, as its container describes it. */
export class SoundTrack {
  constructor(private readonly track: InputAudioTrack) {}

  /** As a user would search for it. */
  async codecName(): Promise<string> {
    const id = String((await this.track.getCodec()) ?? (await this.track.getInternalCodecId()));
    return CODEC_NAMES.find(([pattern]) => pattern.test(id))?.[1] ?? id.toUpperCase();
  }

  /** In seconds, or 0. It reads the header, which for an MP3 may be an estimate, and more only if that does not say. */
  async duration(): Promise<number> {
    return (await this.track.getDurationFromMetadata()) || this.track.computeDuration().catch(() => 0);
  }

  /** Whether `pieces` works. But for plain samples it takes WebCodecs, which needs a secure context. */
  canDecode(): Promise<boolean> {
    return this.track.canDecode();
  }

  /** Whether a media element would play a video's picture and leave out this sound, which it does with no error. */
  async wouldBeMuted(): Promise<boolean> {
    if (!(await this.track.input.getVideoTracks()).length) return false;
    const {mimeType} = await this.track.input.getFormat();
    const codec = (await this.track.getCodecParameterString()) ?? (await this.track.getInternalCodecId());
    return !new Audio().canPlayType(`${mimeType}; codecs="${String(codec)}"`);
  }

  async *pieces(): AsyncGenerator<Piece> {
    for await (const sample of new AudioSampleSink(this.track).samples()) {
      const {numberOfChannels, numberOfFrames, sampleRate} = sample;
      const channels = Array.from({length: numberOfChannels}, () => new Float32Array(numberOfFrames));
      try {
        channels.forEach((samples, planeIndex) => sample.copyTo(samples, {planeIndex, format: 'f32-planar'}));
      } finally {
        sample.close();
      }
      yield {channels, sampleRate};
    }
  }
}

function open(file: Blob): Input {
  // A failed read-ahead matters only if that part is asked for, and it fails again then.
  return new Input({formats: FORMATS, source: new BlobSource(file, {handleUnhandledError: () => undefined})});
}

/**
 * Lends `use` the file's sound track, or nothing if the container is not known, which the browser may still play.
 * @throws if it is a video without one.
 */
export async function withSoundTrack<T>(file: Blob, use: (track?: SoundTrack) => Promise<T>): Promise<T> {
  const input = open(file);
  try {
    const tracks: InputTrack[] = await input.getTracks().catch(() => []);
    const track = tracks.find((candidate) => candidate.isAudioTrack());
    if (!track && tracks.some((candidate) => candidate.isVideoTrack())) throw new Error('This video has no sound.');
    return await use(track && new SoundTrack(track));
  } finally {
    input.dispose();
  }
}

/** Tags that cannot be read count as none. */
export async function readTags(file: Blob): Promise<Tags> {
  const input = open(file);
  try {
    const {title, images = []} = await input.getMetadataTags();
    const image = images.find(({kind}) => kind === 'coverFront') ?? images.at(0);
    return {title: title?.trim(), cover: image && new Blob([image.data.slice()], {type: image.mimeType})};
  } catch {
    return {};
  } finally {
    input.dispose();
  }
}
