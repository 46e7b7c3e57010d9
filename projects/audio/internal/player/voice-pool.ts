import {isLive, soon} from '../clock/clock';
import {isClosed, reportIfClosed} from '../directive/closed-context';
import type {DirectiveHost} from '../directive/directive-host';
import {applyInputs, type Inputs} from '../directive/inputs';
import type {NodeDirective} from '../directive/node-host';
import {listenTogether} from '../platform/listen-together';
import {numberWithin, positiveNumber, toNumber} from '../platform/numbers';
import {isInert} from '../platform/stand-ins';
import type {Seconds} from '../platform/units';
import {PlayerVoice, type VoiceOptions, type VoiceOwner} from '../voice/player-voice';
import {isOver} from '../voice/voice';
import type {Fader} from './fader';
import {BUS_VOICES, VoiceGroup} from './voice-group';
import {VoiceLimits} from './voice-limits';

/** Makes the voices of one sound, sequence, instrument or score, and holds what they share. */
export class VoicePool extends VoiceGroup<PlayerVoice> implements VoiceOwner {
  /** Change them with `configure`. */
  rate = 1;
  pan = 0;
  readonly context: BaseAudioContext;
  /** Offline, a source's end is heard of at no certain time, so nothing is used again. */
  readonly spareGains?: GainNode[];
  readonly faders: Fader[] = [];
  /** For a voice whose own output is a directive in a bus, that bus. */
  #busOf?: WeakMap<PlayerVoice, VoiceGroup | null | undefined>;
  #stopListening?: () => void;

  /** @param limits Another pool's, where the voices of both count together. */
  constructor(
    readonly output: AudioNode,
    readonly host: DirectiveHost,
    parent?: VoiceGroup | null,
    readonly limits: VoiceLimits<PlayerVoice> = new VoiceLimits(output.context),
  ) {
    super(parent);
    this.context = output.context;
    if (isLive(this.context)) this.spareGains = [];
  }

  get canPlay(): boolean {
    const {context} = this;
    return !isInert(context) && !this.host.destroyRef.destroyed && !isClosed(context);
  }

  /** A pending voice, which starts once it is given its audio. */
  create(options: VoiceOptions): PlayerVoice {
    reportIfClosed(this.context, this.host);
    return new PlayerVoice(this, options);
  }

  /**
   * Counts a voice that starts now towards the limits, even if it still has to wait for its audio.
   * @returns The voice itself, or the one that `retrigger` lets play instead.
   */
  allocate(voice: PlayerVoice): PlayerVoice {
    const startsNow = !isOver(voice) && (!voice.when || voice.when <= soon(this.context));
    const instead = startsNow && this.limits.allocate(voice);
    if (instead) voice.discard();
    return instead || voice;
  }

  /** Applies `rate`, `pan` and `maxVoices`, to the voices that play and those to come. Null changes nothing. */
  configure(inputs: Inputs): void {
    const setter = (set: (value: unknown) => number) => (value: unknown) => {
      if (value == null) return;
      set(value);
      this.each((voice) => voice.updateMix());
    };
    applyInputs(this.host, inputs, {
      rate: setter((value) => (this.rate = positiveNumber(value))),
      pan: setter((value) => (this.pan = toNumber(value))),
      maxVoices: setter((value) => (this.limits.maxVoices = value === Infinity ? value : positiveNumber(value))),
    });
  }

  /** @returns False for a wrong time, which it has reported. */
  override stop(when?: Seconds): boolean {
    return this.host.attempt('when', when, () => super.stop(numberWithin(when ?? 0, 0)));
  }

  onVoiceChange(voice: PlayerVoice): void {
    this.onStateChange(voice);
    if (voice.output) this.#followOutput(voice);
    if (this.members.size) {
      // In a closed context no source would ever end.
      this.#stopListening ??= listenTogether(this.context, 'statechange', () => this.canPlay || this.stop());
    } else {
      this.#stopListening?.();
      this.#stopListening = undefined;
    }
  }

  /** A voice with an output of its own follows the faders that it passes by, and joins the bus that it plays into. */
  #followOutput(voice: PlayerVoice): void {
    for (const {followers} of this.faders) followers[isOver(voice) ? 'delete' : 'add'](voice);
    const buses = (this.#busOf ??= new WeakMap());
    if (!buses.has(voice))
      buses.set(voice, (voice.output as Partial<NodeDirective>).ɵhost?.injector.get(BUS_VOICES, null));
    buses.get(voice)?.onStateChange(voice);
  }
}
