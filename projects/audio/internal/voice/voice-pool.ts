import {isLive, soon} from '../clock/clock';
import type {DirectiveHost} from '../directive/directive-host';
import {listenTogether} from '../platform/listen-together';
import {checked} from './checks';
import {PlayerVoice, type VoiceOwner} from './player-voice';
import {isOver, VoiceGroup} from './voice-group';
import {VoiceLimits} from './voice-limits';
import type {VoiceOptions} from './voice-settings';

/** The inputs that all the voices of an owner share, as a template may give them. */
export type VoiceTuning = Readonly<Partial<Record<'rate' | 'pan' | 'maxVoices', unknown>>>;

/** The maker of the voices of one sound, sequence, instrument or score. */
export class VoicePool extends VoiceGroup<PlayerVoice> implements VoiceOwner {
  /** Change them with `tune`. */
  rate = 1;
  pan = 0;
  readonly context: BaseAudioContext;
  /** Offline, a source's end is heard of at no certain time, so nothing is used again. */
  readonly spareGains?: GainNode[];
  private tuning: VoiceTuning = {};
  private stopWatching?: () => void;

  /** @param limits Another owner's, where the voices of both count together. */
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

  /** Whether nothing that it plays could be heard any more. */
  get isGone(): boolean {
    return this.host.destroyRef.destroyed || (isLive(this.context) && this.context.state === 'closed');
  }

  /** A pending voice, which starts once it is given its audio. With a wrong option it is reported and stopped. */
  create(options: VoiceOptions): PlayerVoice {
    return new PlayerVoice(this, options);
  }

  /**
   * Lets a voice for now take its place among the others, even if it still has to wait for its audio.
   * @returns The voice itself, or the one that `retrigger` lets play instead.
   */
  admit(voice: PlayerVoice): PlayerVoice {
    const isForNow = !isOver(voice) && (!voice.when || voice.when <= soon(this.context));
    const instead = isForNow && this.limits.allocate(voice);
    if (instead) voice.discard();
    return instead || voice;
  }

  /** Applies what differs from the last call, to the voices that play and those to come. Null changes nothing. */
  tune(tuning: VoiceTuning): void {
    const last = this.tuning;
    this.tuning = tuning;
    for (const name of ['rate', 'pan', 'maxVoices'] as const) {
      const value = tuning[name];
      if (value == null || Object.is(value, last[name])) continue;
      this.host.attempt(name, value, () => {
        if (name === 'maxVoices') this.limits.maxVoices = checked(name, value);
        else this[name] = checked(name, value);
        this.each((voice) => voice.update());
      });
    }
  }

  override note(voice: PlayerVoice): void {
    super.note(voice);
    if (this.members.size) {
      // In a closed context no source would ever end.
      this.stopWatching ??= listenTogether(this.context, 'statechange', () => this.isGone && this.stop());
    } else {
      this.stopWatching?.();
      this.stopWatching = undefined;
    }
  }
}
