import {type AudioBufferService, AudioLoadError, type AudioSource} from 'ngx-audio-graph';
import {decode} from 'ngx-audio-graph/internal';
import {byDistance} from '../notes/notes';
import {inlineBytes, soundfontError} from '../soundfont/parse-soundfont';
import {onsetOf, type Sample} from './sample';

export interface BankContents {
  readonly sources: ReadonlyMap<number, AudioSource>;
  /** Whether to skip the silence that an encoder put before each note. */
  readonly padded: boolean;
}

/** The notes of one file or map. Each is decoded once, when it is first asked for. */
export class SampleBank {
  /** Why each note that failed did. */
  readonly failures = new Map<number, unknown>();
  private readonly samples = new Map<number, Promise<Sample | undefined>>();

  constructor(
    private readonly name: string,
    private readonly contents: BankContents,
    private readonly context: BaseAudioContext,
    private readonly loader: AudioBufferService,
    private readonly signal: AbortSignal,
  ) {}

  get notes(): number[] {
    return [...this.contents.sources.keys()];
  }

  /** Why it is silent, where none of its notes has loaded. */
  get failure(): AudioLoadError {
    const last = [...this.failures.values()].at(-1);
    const problem = 'this browser can decode none of its notes. It is damaged, or needs another format';
    return last instanceof AudioLoadError ? last : soundfontError(this.name, 'undecodable', problem);
  }

  /** The nearest sample that decodes, if any does. */
  async nearest(note: number): Promise<Sample | undefined> {
    for (const candidate of byDistance(this.notes, note)) {
      if (this.signal.aborted) break;
      if (!this.samples.has(candidate)) this.samples.set(candidate, this.load(candidate));
      const sample = await this.samples.get(candidate);
      if (sample) return sample;
    }
    return undefined;
  }

  private async load(note: number): Promise<Sample | undefined> {
    const {context, signal, contents} = this;
    const source = contents.sources.get(note)!;
    try {
      // Not through the loader: a content security policy may forbid fetching `data:`, and a fetcher may not know it.
      const bytes = typeof source === 'string' ? inlineBytes(source) : undefined;
      const buffer = await (bytes ? decode(context, bytes) : this.loader.fetch(source, {context, signal}));
      return {buffer, note, start: contents.padded ? onsetOf(buffer) : 0};
    } catch (error) {
      this.failures.set(note, error);
      return undefined;
    }
  }
}
