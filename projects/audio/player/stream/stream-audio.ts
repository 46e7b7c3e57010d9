import type {Seconds} from 'ngx-audio-graph';
import {
  isLocked,
  listenTogether,
  type PlayerVoice,
  positionInClip,
  type SegmentPlan,
  type SegmentSource,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';
import {levelOf} from './bypass-watch';
import type {DeckListener} from './deck';
import {DeckPair} from './deck-pair';
import {SEEK_NEEDS} from './download';
import {ConnectionLost} from './stream-file';
import {type StreamClip, StreamSource} from './stream-source';

/** A start this close to where the last source stopped is a resume. */
const SAME_PLACE: Seconds = 0.01;
/** Beyond these rates, browsers throw or fall silent. */
const [SLOWEST, FASTEST] = [1 / 8, 8];

/** A stretch of a file or of radio for one voice. Its sources take turns with the decks, and the voice follows those. */
export class StreamAudio implements VoiceAudio, DeckListener {
  readonly isStream = true;
  /** Made with the first source, which may be long after the play was asked for. */
  private decks?: DeckPair;
  /** Those that have not ended, oldest first. */
  private readonly sources = new Set<StreamSource>();
  /** The latest source, while the ones before it fade. */
  private waiting?: StreamSource;
  /** The position from which the decks can go on with no seek. */
  private restsAt?: Seconds;
  private wasRunning = false;
  private isRateLimited = false;
  private stopWatching?: () => void;
  private isClosed = false;

  constructor(
    private readonly voice: PlayerVoice,
    private readonly player: AudioNode,
    private readonly clip: StreamClip,
  ) {}

  get duration(): Seconds {
    const {file, start, end} = this.clip;
    return Math.max(0, Math.min(end, file.duration) - start);
  }

  get isBuffering(): boolean {
    return !!this.decks?.active.isBuffering;
  }

  get buffered(): Seconds {
    const {start} = this.clip;
    const connection = this.decks?.active.connection;
    // After a seek, the element is elsewhere until the voice plays again.
    const time = connection && this.driver && !this.waiting ? connection.time : start + this.voice.positionAt(0);
    return Math.max(0, Math.min((connection?.bufferedFrom(time) ?? time) - start, this.duration));
  }

  private get driver(): StreamSource | undefined {
    return [...this.sources].find((source) => source.hasDecks);
  }

  beforeSeek(position: Seconds): void {
    const {file, start} = this.clip;
    const {kind} = file;
    if (kind === 'live') throw new Error('Live radio cannot seek.');
    if (kind === 'unknown')
      throw new Error('Its server gives neither a length nor ranges. If it is a file, use stream="file".');
    const time = start + position;
    const needsRanges = file.isTooLarge && time > 0 && position < this.duration;
    if (needsRanges && !this.decks?.active.connection.canSeekTo(time)) throw new Error(`It needs ${SEEK_NEEDS}.`);
  }

  play(requested: SegmentPlan): SegmentSource {
    const {player, clip, driver} = this;
    const plan = {...requested, rate: this.limitRate(requested.rate)};
    const decks = (this.decks ??= new DeckPair(player, clip.file, clip.preservesPitch, this));
    this.stopWatching ??= listenTogether(player.context, 'statechange', () => this.followContext());
    const source: StreamSource = new StreamSource(decks, clip, plan, (hadDecks, error) => {
      this.sources.delete(source);
      if (hadDecks) this.rest(source);
      if (this.isClosed && !this.sources.size) this.free();
      plan.onEnd(error);
      this.next();
    });
    const continues = driver && plan.seamless && !this.waiting;
    this.sources.add(source);
    if (continues) source.continueFrom(driver);
    else this.waiting = source;
    this.next();
    return source;
  }

  close(): void {
    this.isClosed = true;
    if (!this.sources.size) this.free();
    else this.followContext();
  }

  level(): number {
    return levelOf(this.driver?.plan.output, this.clip.faders, this.clip.file.owner.host);
  }

  onChange(): void {
    const {voice, driver, decks} = this;
    // The change may be the failure that has just ended the voice.
    if (!decks) return;
    const {isRunning} = decks.active;
    if (!this.isClosed) voice.setAudio(this);
    if (isRunning !== this.wasRunning) driver?.plan.onDrift();
    this.wasRunning = isRunning;
    driver?.scheduleBoundary();
  }

  onEnded(): void {
    this.onChange();
    this.driver?.onBoundary();
  }

  onExternalChange(isPlaying: boolean): void {
    const {voice} = this;
    if (!isPlaying) return voice.pause();
    voice.resume();
    // The voice may start the element only later, and not at all while its context stands still.
    if (this.decks && !this.decks.active.shouldPlay) this.decks.pause();
  }

  onFailure(error: Error): void {
    if (this.driver) this.voice.wasCutOff = error instanceof ConnectionLost;
    this.driver?.end(error);
  }

  /** Reports once that the limit has been passed, however far a slider goes on. */
  private limitRate(requested: number): number {
    const rate = Math.max(SLOWEST, Math.min(FASTEST, requested));
    const isNews = rate !== requested && !this.isRateLimited;
    this.isRateLimited = rate !== requested;
    if (isNews)
      this.clip.file.owner.host.refuse('rate', requested, `A stream goes no further than ${rate}, and plays at that.`);
    return rate;
  }

  private next(): void {
    const {waiting, restsAt} = this;
    if (!waiting || this.isClosed || [...this.sources].some((source) => source !== waiting)) return;
    this.waiting = undefined;
    if (!this.sources.has(waiting)) return;
    waiting.start(restsAt !== undefined && Math.abs(waiting.plan.position - restsAt) < SAME_PLACE);
  }

  private rest({stoppedAt, range}: StreamSource): void {
    this.decks!.pause();
    this.restsAt = stoppedAt === undefined ? undefined : positionInClip(range, stoppedAt);
  }

  /** Firefox would let the element run on unheard while the context is suspended. */
  private followContext(): void {
    const {decks, driver} = this;
    const isStill = isLocked(this.player.context);
    // A clock that stands still would never end them.
    if (this.isClosed) return this.sources.forEach((source) => isStill && source.end());
    if (!driver) return;
    if (isStill) decks!.pause();
    else decks!.active.play();
  }

  private free(): void {
    this.stopWatching?.();
    this.decks?.close();
    this.decks = undefined;
  }
}
