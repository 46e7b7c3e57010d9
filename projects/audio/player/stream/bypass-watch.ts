// Safari plays live radio and HLS straight to the speakers, past the source node (WebKit bug 195043).
import type {Seconds} from 'ngx-audio-graph';
import {
  BUS_VOICES,
  clamp,
  type DirectiveHost,
  type Fader,
  outsideZone,
  timelineOf,
  type VoicePool,
  warn,
  type Warning,
} from 'ngx-audio-graph/internal';

const POLL_MS = 50;
/** A little more than a poll's worth. */
const WINDOW = 4096;
/** How long the element may play with no signal in the graph before it gets the volume, and before the warning. */
const VOLUME_AFTER: Seconds = 0.3;
const WARN_AFTER: Seconds = 3;

const BYPASSED: Warning = {
  title: 'The graph gets no signal',
  advice:
    'Unless the stream is silent, this browser plays it past Web Audio, as Safari does with live radio and HLS. ' +
    'Mute, pause and stop work, and volume does except on iOS. Effects, meters, pan and sinkId do not.',
};

/**
 * How loud a voice is to be by the next poll, with its buses.
 * @param gain The node that carries the voice's own level.
 * @param faders Those of its player.
 */
export function levelOf(gain: AudioNode | undefined, faders: readonly Fader[], host: DirectiveHost): number {
  if (host.destroyRef.destroyed) return 0;
  if (!gain) return 1;
  const time = gain.context.currentTime + POLL_MS / 1000;
  const all = [...faders];
  for (let bus = host.injector.get(BUS_VOICES, null); bus; bus = bus.parent ?? null)
    all.push(...(bus as VoicePool).faders);
  const param = (gain as GainNode).gain;
  return all
    .flatMap(({levels}) => levels)
    .reduce((product, level) => product * level.valueAt(time), timelineOf(param)?.valueAt(time) ?? param.value);
}

/** Until the graph has had a signal from an element, it gives that element the mute and the volume of its player. */
export class BypassWatch {
  #analyser?: AnalyserNode;
  #timer?: ReturnType<typeof setInterval>;
  #isClosed = false;
  #silentFor: Seconds = 0;
  /** The element's own volume, and what it was set to here. */
  #volume?: {readonly own: number; readonly set: number};
  #hasMuted = false;

  constructor(
    private readonly node: MediaElementAudioSourceNode,
    private readonly host: DirectiveHost,
    private readonly level: () => number,
  ) {}

  /** Call it as the element is told to play. */
  start(): void {
    if (this.#isClosed || this.#timer) return;
    const {context, mediaElement: element} = this.node;
    const analyser = (this.#analyser ??= this.node.connect(
      new AnalyserNode(context, {fftSize: WINDOW}),
    ) as AnalyserNode);
    const samples = new Float32Array(WINDOW);
    let lastTime = element.currentTime;
    const check = (): void => {
      analyser.getFloatTimeDomainData(samples);
      if (samples.some(Boolean)) return this.close();
      if (!element.muted && element.volume && element.currentTime !== lastTime) this.#silentFor += POLL_MS / 1000;
      lastTime = element.currentTime;
      this.#apply(this.level());
    };
    this.#timer = outsideZone(() => setInterval(check, POLL_MS));
    check();
  }

  /** Call it as the element is paused. */
  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  /** Gives the element back its own mute and volume, for good. */
  close(): void {
    this.stop();
    this.#apply(1);
    this.#isClosed = true;
    if (this.#analyser) this.node.disconnect(this.#analyser);
    this.#analyser = undefined;
  }

  #apply(level: number): void {
    const {context, mediaElement: element} = this.node;
    if (this.#isClosed) return;
    if (level ? this.#hasMuted : !element.muted) element.muted = this.#hasMuted = !level;
    if (this.#silentFor < VOLUME_AFTER) return;
    // An engine may round what it was given.
    const isAsSet = this.#volume && Math.abs(element.volume - this.#volume.set) < 1e-3;
    const own = isAsSet ? this.#volume!.own : element.volume;
    element.volume = clamp(own * (level || 1));
    this.#volume = {own, set: element.volume};
    if (ngDevMode && this.#silentFor > WARN_AFTER) warn(context, this.host, BYPASSED);
  }
}
