import type {Seconds} from 'ngx-audio-graph';
import {
  DECLICK,
  type DirectiveHost,
  type Fader,
  isAgent,
  outsideZone,
  planAlarm,
  type PlayerVoice,
  type SegmentPlan,
  type SegmentSource,
  soon,
  type VoiceAudio,
} from 'ngx-audio-graph/internal';
import {BypassWatch, levelOf} from './bypass-watch';
import {listenToAll} from './media-element';
import {endOfRangeAt} from './time-ranges';

/** After any of these, the element may have more data, less, or another time. */
const CHANGE_EVENTS = ['waiting', 'playing', 'canplay', 'seeking', 'seeked', 'progress', 'durationchange'];
/** A start that is further off than this waits for its time. */
const AT_ONCE: Seconds = 0.1;

/**
 * Lets a voice stand for a media element that the app supplies with its media. Each follows the other: the voice plays
 * when the element does, whoever has told it to.
 */
export class ElementAudio implements VoiceAudio {
  readonly isStream = true;
  /** Only the element knows when it ends. */
  readonly isGrowing = true;
  readonly #element: HTMLMediaElement;
  readonly #bypass: BypassWatch;
  readonly #unlisten: () => void;
  #latest?: SegmentSource;
  #output?: AudioNode;
  #cancelStart?: () => void;
  /** The element's own `loop` holds until the voice's changes. */
  #loops = false;

  /** @param faders Those of its player. */
  constructor(
    private readonly voice: PlayerVoice,
    private readonly node: MediaElementAudioSourceNode,
    faders: readonly Fader[],
    private readonly host: DirectiveHost,
  ) {
    const element = (this.#element = node.mediaElement);
    this.#bypass = new BypassWatch(node, host, () => levelOf(this.#output, faders, host));
    // Events come late, so each is checked against the element's present state.
    this.#unlisten = listenToAll(element, {
      ...Object.fromEntries(CHANGE_EVENTS.map((type) => [type, () => voice.setAudio(this)])),
      timeupdate: () => voice.catchUp() || voice.setAudio(this),
      play: () => element.paused || voice.resume(),
      pause: () => element.paused && !element.ended && !element.error && voice.pause(),
      ended: () => element.ended && voice.finish(),
      emptied: () => element.paused && voice.stop(),
      error: () => element.error && voice.stop(),
    });
  }

  get duration(): Seconds {
    return this.#element.duration || 0;
  }

  get isBuffering(): boolean {
    const element = this.#element;
    return !element.ended && (element.seeking || element.readyState < element.HAVE_FUTURE_DATA);
  }

  get buffered(): Seconds {
    const {buffered, currentTime} = this.#element;
    return endOfRangeAt(buffered, currentTime) ?? currentTime;
  }

  beforeSeek(position: Seconds): void {
    this.#element.currentTime = position;
  }

  play(plan: SegmentPlan): SegmentSource {
    const {node, host} = this;
    const {context} = node;
    const element = this.#element;
    node.connect((this.#output = plan.output));
    if (element.playbackRate !== plan.rate) host.attempt('rate', plan.rate, () => (element.playbackRate = plan.rate));
    if (this.#loops !== !!plan.loop) element.loop = this.#loops = !!plan.loop;
    this.#cancelStart?.();
    if (plan.time < context.currentTime + AT_ONCE) this.#start();
    else this.#cancelStart = planAlarm(context, plan.time, () => this.#start());

    let cancelEnd: (() => void) | undefined;
    let endsAt = Infinity;
    const end = (): void => {
      node.disconnect(plan.output);
      plan.onEnd();
    };
    return (this.#latest = {
      at: () => element.currentTime,
      stop(time) {
        if (time >= endsAt) return;
        cancelEnd?.();
        cancelEnd = planAlarm(context, (endsAt = time), end);
      },
    });
  }

  pause(): void {
    this.#cancelStart?.();
    this.#bypass.stop();
    // An element that has no media yet may be about to start by its own `autoplay`.
    if (!this.#element.paused) this.#element.pause();
  }

  close(): void {
    this.#unlisten();
    this.pause();
    this.#bypass.close();
    this.#latest?.stop(soon(this.node.context) + DECLICK);
  }

  #start(): void {
    // Any other refusal comes with an `error` event, or from a pause.
    const onRefusal = (cause: Error): void => {
      if (cause.name !== 'NotAllowedError') return;
      this.host.fail('cannot play, as this browser wants a gesture first', cause);
      this.voice.pause();
    };
    // It changes the element's own volume, which the user may see.
    // Safari, and every browser on an iPhone.
    if (isAgent(/Mac OS X.*AppleWebKit\/6/)) this.#bypass.start();
    outsideZone(() => this.#element.play().catch(onRefusal));
  }
}
