import {type Signal, signal} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type Inputs,
  isInert,
  isOver,
  listen,
  movingSignal,
  outsideZone,
  type PlayerVoice,
  positiveNumber,
  SingleVoicePlayer,
  type SoundStatus,
  toPosition,
  tryToWake,
  type VoicePool,
} from 'ngx-audio-graph/internal';
import type {ElementAudio} from '../stream/element-audio';
import {ElementLoader} from './element-loader';

const EVENTS =
  'loadstart loadedmetadata durationchange progress emptied error play playing waiting pause seeking seeked ratechange ended';
/** Firefox fails for good at a seek to the very end of a WAV file. */
const BEFORE_END: Seconds = 0.001;

/** Plays a media element, and follows what the app or the user does with that. */
export class ElementPlayer extends SingleVoicePlayer {
  readonly loader: ElementLoader;
  readonly status: Signal<SoundStatus>;
  readonly progress: Signal<number>;
  readonly duration = signal<Seconds>(0);
  readonly buffered = signal<Seconds>(0);
  readonly #time = movingSignal(
    this.context,
    () => this.element.currentTime || 0,
    () => this.element.paused === false,
  );
  override readonly position: Signal<Seconds> = this.#time.value;

  /** Missing where there is no Web Audio. */
  #node?: MediaElementAudioSourceNode;
  #Audio?: typeof ElementAudio;
  #unlisten: (() => void)[] = [];

  constructor(
    readonly element: HTMLMediaElement,
    voices: VoicePool,
  ) {
    super(voices);
    this.loader = new ElementLoader(this.context, this.host, element);
    this.status = this.loader.status.asReadonly();
    this.progress = this.loader.progress.asReadonly();
    if (isInert(this.context)) return;
    this.loader.onSettled = () => (this.loader.currentStatus === 'loaded' ? this.onLoad?.() : this.voice?.stop());
    const fail = (cause: unknown): void => this.host.later(() => this.host.fail('cannot take its element', cause));
    try {
      this.#node = new MediaElementAudioSourceNode(this.context as AudioContext, {mediaElement: element});
    } catch (cause) {
      fail(cause);
      return;
    }
    this.#unlisten = EVENTS.split(' ').map((type) => listen(element, type, (event) => this.#follow(event)));
    // A static import would put the code of streams into every app that has a `waSound`.
    const loading = outsideZone(() => import('../stream/on-demand'));
    loading.then(({ElementAudio}) => this.#begin(ElementAudio), fail);
  }

  autoplay(): void {
    this.play();
  }

  override play(when?: Seconds): void {
    if (this.loader.currentStatus === 'error') this.loader.start();
    super.play(when);
    // The voice may not have heard yet that new media has paused the element. And Safari wants this during the
    // gesture, which is over by the time that the context runs.
    if (!when && this.voice?.audio && this.element.paused)
      outsideZone(() => this.element.play().catch(() => undefined));
  }

  override seek(seconds: Seconds): void {
    const last = this.element.duration - BEFORE_END;
    if (last > 0 && seconds > last) seconds = last;
    if (this.voice?.audio) this.voice.seek(seconds);
    else this.host.attempt('seek', seconds, () => (this.element.currentTime = toPosition(seconds)));
    this.#time.refresh();
  }

  override stop(when?: Seconds): void {
    // A voice goes back to the start when it has stopped, which may be later.
    if (this.voices.stop(when) && !this.voice) this.rewind();
  }

  override rewind(): void {
    const {element} = this;
    // A live stream has no start, and after an error the app may recover in place.
    if (element.currentTime && element.duration !== Infinity && !element.error) element.currentTime = 0;
    this.#time.refresh();
  }

  override destroy(): void {
    super.destroy();
    this.#unlisten.forEach((stop) => stop());
  }

  protected apply(changed: Inputs): boolean {
    const {element} = this;
    applyInputs(this.host, changed, {
      rate: (value) => value != null && (element.defaultPlaybackRate = element.playbackRate = positiveNumber(value)),
    });
    this.#followRate();
    return false;
  }

  protected start(voice: PlayerVoice): void {
    if (!this.#node) voice.stop();
    else if (this.#Audio) voice.setAudio(new this.#Audio(voice, this.#node, this.voices.faders, this.host));
  }

  protected override nextStart(): Seconds {
    return this.element.ended ? 0 : this.element.currentTime || 0;
  }

  /** At its end it stays there, as an element does. */
  protected override onStateChange(voice: PlayerVoice): void {
    if (voice.currentState === 'stopped') this.rewind();
  }

  #begin(Audio: typeof ElementAudio): void {
    if (this.host.destroyRef.destroyed) return;
    this.#Audio = Audio;
    const {voice} = this;
    if (voice?.currentState === 'paused') this.element.pause();
    if (voice && !isOver(voice)) this.host.afterInputs(() => this.start(voice));
    this.#follow({type: 'play'});
  }

  #follow(event: Pick<Event, 'type'>): void {
    const {element} = this;
    const {buffered} = element;
    this.duration.set(element.duration || 0);
    this.buffered.set(buffered.length && buffered.end(buffered.length - 1));
    this.#time.refresh();
    this.loader.follow(event);
    this.#followRate();
    if (event.type !== 'play' || element.paused) return;
    // The page hears of no click on the element's own controls.
    tryToWake(this.context);
    if (!this.voice) this.play();
  }

  #followRate(): void {
    const rate = this.element.playbackRate / (this.voice?.rate ?? 1);
    if (rate > 0 && Math.abs(rate - this.voices.rate) > 1e-6) this.voices.configure({rate});
  }
}
