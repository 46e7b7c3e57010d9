// Only ever imported lazily, for the size of mediabunny.
import {
  ADTS,
  AudioSampleSink,
  BlobSource,
  EncodedPacketSink,
  FLAC,
  Input,
  type InputAudioTrack,
  type InputFormat,
  type InputTrack,
  MATROSKA,
  MP3,
  MP4,
  OGG,
  QTFF,
  WAVE,
  WEBM,
} from 'mediabunny';
import {formatTime} from '../../common/messages/words';
import {isWholeFlacFrame, mostBytesFor, spanWithoutGaps} from './held-audio';
import {elementDuration} from './media-element';

/** Without HLS, whose playlists would have the app call other hosts. */
const FORMATS = [MP4, QTFF, MATROSKA, WEBM, WAVE, OGG, FLAC, MP3, ADTS];
const HAVE_EDIT_LISTS: InputFormat[] = [MP4, QTFF];
/** An MP3's header may be a guess, and Matroska's counts the picture too. */
const STATE_THEIR_LENGTH: InputFormat[] = [...HAVE_EDIT_LISTS, FLAC];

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

/** Decoders differ by less than this in how much of an encoder's padding they keep. */
const PADDING_SECONDS = 0.5;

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
  private span?: Promise<number>;

  constructor(
    private readonly track: InputAudioTrack,
    private readonly file: Blob,
  ) {}

  /** As a user would search for it. */
  async codecName(): Promise<string> {
    const id = String((await this.track.getCodec()) ?? (await this.track.getInternalCodecId()));
    return CODEC_NAMES.find(([pattern]) => pattern.test(id))?.[1] ?? id.toUpperCase();
  }

  /** In seconds, or 0. It reads the header, which for an MP3 may be an estimate, and more only if that does not say. */
  async duration(): Promise<number> {
    return (await this.track.getDurationFromMetadata()) || this.track.computeDuration().catch(() => 0);
  }

  /** Whether it decodes to less than its header or its timestamps say. That need not be damage. */
  async fallsShortAt(seconds: number): Promise<boolean> {
    return (await this.duration()) - seconds > PADDING_SECONDS && (await this.statedSpan()) - seconds > PADDING_SECONDS;
  }

  /**
   * In the user's words, how much is lost if it decodes to only `seconds`. A decoder may stop at damage with no error.
   * A gap in the timestamps is no damage. An MP3, Ogg, WebM or WAV file that is merely cut short counts as a shorter
   * file.
   */
  async damageAt(seconds: number): Promise<string | undefined> {
    if (!(await this.fallsShortAt(seconds))) return undefined;
    const whole = await this.recordedSeconds().catch(() => this.statedSpan());
    const lost = whole - seconds;
    return lost > PADDING_SECONDS ? `Of its ${formatTime(whole)}, ${formatTime(lost)} cannot be read.` : undefined;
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

  /**
   * What a media element plays. An encoder's run-in lies before that, and what an editor has cut off on either side.
   * @param elementSeconds The length that a media element gives the file, or 0.
   */
  async *pieces(elementSeconds: number): AsyncGenerator<Piece> {
    let secondsLeft = ((await this.mayBeCutByEditList()) && elementSeconds) || Infinity;
    for await (const sample of new AudioSampleSink(this.track).samples(0)) {
      const {numberOfChannels, numberOfFrames, sampleRate, timestamp} = sample;
      const early = Math.max(0, Math.round(-timestamp * sampleRate));
      const channels = Array.from({length: numberOfChannels}, () => new Float32Array(numberOfFrames));
      try {
        channels.forEach((samples, planeIndex) => sample.copyTo(samples, {planeIndex, format: 'f32-planar'}));
      } finally {
        sample.close();
      }
      if (early >= numberOfFrames) continue;
      const count = Math.min(numberOfFrames - early, Math.round(secondsLeft * sampleRate));
      if (count <= 0) return;
      secondsLeft -= count / sampleRate;
      yield {channels: channels.map((samples) => samples.subarray(early, early + count)), sampleRate};
    }
  }

  /** The library does not see where an edit list ends. A fragmented file states no length, and an element guesses it. */
  private async mayBeCutByEditList(): Promise<boolean> {
    return (
      HAVE_EDIT_LISTS.includes(await this.track.input.getFormat()) && !!(await this.track.getDurationFromMetadata())
    );
  }

  /** From its first sound to its last, by the header where that can be trusted, and else by the timestamps. */
  private statedSpan(): Promise<number> {
    return (this.span ??= this.findSpan().catch(() => 0));
  }

  private async findSpan(): Promise<number> {
    const isStated = STATE_THEIR_LENGTH.includes(await this.track.input.getFormat());
    const end = await (isStated ? this.duration() : this.track.computeDuration());
    const played = ((await this.mayBeCutByEditList()) && (await elementDuration(this.file))) || Infinity;
    return Math.min(end, played) - Math.max(0, await this.track.getFirstTimestamp());
  }

  /** How much sound was written to the file. */
  private async recordedSeconds(): Promise<number> {
    const packets = new EncodedPacketSink(this.track);
    const span = await this.statedSpan();
    const last = await packets.getPacket(Infinity);
    if ((await this.track.input.getFormat()) !== FLAC) {
      if (await this.hasSkippedBytes(packets)) return span;
      return spanWithoutGaps(packets.packets(undefined, undefined, {metadataOnly: true}), span, last);
    }
    // An editor that copies frames keeps the old header, and ends on a whole frame. A file that was cut short does not.
    return last && isWholeFlacFrame(last.data) ? last.timestamp + last.duration : span;
  }

  /**
   * Matroska is read on after damage, which then looks like a gap. In a file of sound alone, its bytes give it away.
   * Damage of a few seconds, or in a video, can still pass for a gap.
   */
  private async hasSkippedBytes(packets: EncodedPacketSink): Promise<boolean> {
    const {input} = this.track;
    const isMatroska = [MATROSKA, WEBM].includes(await input.getFormat());
    if (!isMatroska || (await input.getTracks()).length > 1 || (await input.getMetadataTags()).images?.length)
      return false;
    return this.file.size > (await mostBytesFor(packets.packets(undefined, undefined, {metadataOnly: true})));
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
    return await use(track && new SoundTrack(track, file));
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
