import {AudioLoadError, type Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, joinErrors, underName} from 'ngx-audio-graph/internal';
import {explain} from './explain';
import type {Media} from './media-element';

/** 'unknown' has neither a length nor ranges: it counts as radio unless it comes to a proper end. */
export type StreamKind = 'file' | 'live' | 'unknown';

export interface Alternative {
  readonly media: string | Blob;
  readonly name: string;
}

export interface StreamInfo {
  /** The data itself, where that came quickly from a server that lets no element seek. */
  readonly media: Media;
  readonly kind: StreamKind;
  /** Infinity where it is not known. */
  readonly duration: Seconds;
  /** Whether an element knows a length from the start. Otherwise it may give that of what has come so far. */
  readonly hasKnownLength?: boolean;
  /** Whether it has no ranges, and is too large to download for a seek. */
  readonly isTooLarge?: boolean;
  /** Whether it is a playlist of HTTP Live Streaming. */
  readonly isHls?: boolean;
  /** For a stream of unknown kind, and a response that is still coming: the file that it turns out to be, or nothing. */
  readonly lateCheck?: Promise<StreamInfo | undefined>;
}

export interface StreamOwner {
  readonly host: DirectiveHost;
  /** Aborts when the sound releases its source. */
  readonly signal: AbortSignal;
  readonly onDuration: (duration: Seconds) => void;
}

/** The only failure after which a new play goes on from the same position. */
export class ConnectionLost extends AudioLoadError {}

/** What is known of a stream. Its voices share it, and add what they find out. */
export class StreamFile {
  media: Media;
  kind: StreamKind;
  duration: Seconds;
  /** Set for as long as a stream of unknown kind may still turn out to be a file. */
  lateCheck?: Promise<void>;
  readonly isTooLarge: boolean;
  readonly isHls: boolean;
  private hasKnownLength: boolean;

  /** @param untried For radio, which is not opened before it plays: all its alternatives, until one has played. */
  constructor(
    private name: string,
    info: StreamInfo,
    readonly owner: StreamOwner,
    public untried: readonly Alternative[] = [],
  ) {
    ({media: this.media, kind: this.kind, duration: this.duration} = info);
    this.hasKnownLength = !!info.hasKnownLength;
    this.isTooLarge = !!info.isTooLarge;
    this.isHls = !!info.isHls;
    this.lateCheck = info.lateCheck?.then((file) => {
      this.lateCheck = undefined;
      if (!file) return;
      this.media = file.media;
      this.endAt(file.duration);
    });
  }

  choose({media, name}: Alternative): void {
    this.media = media;
    this.name = name;
    this.untried = [];
  }

  /** Takes an element's new estimate of the length. */
  estimate(duration: Seconds): void {
    const isKnown = this.duration < Infinity;
    const isBetter = isKnown ? this.hasKnownLength || duration > this.duration : this.media instanceof Blob;
    if (isBetter && duration > 0 && duration < Infinity) this.setDuration(duration);
  }

  /** Its end has been seen, which is better than any estimate. */
  endAt(duration: Seconds): void {
    this.kind = 'file';
    this.hasKnownLength = false;
    this.setDuration(duration);
  }

  failure(problem: string, cause?: unknown, Kind = AudioLoadError): Error {
    const {name, owner} = this;
    return new Kind(`${owner.host.name}: Cannot play ${name}: ${problem}.`, name, 'network', undefined, {cause});
  }

  /** Why none of the untried alternatives plays. */
  async explainUntried(cause: unknown): Promise<Error> {
    const {host, signal} = this.owner;
    const errors = await Promise.all(this.untried.map(({media, name}) => explain(media, name, cause, signal)));
    return underName(host.name, joinErrors(errors));
  }

  private setDuration(duration: Seconds): void {
    this.owner.onDuration((this.duration = duration));
  }
}
