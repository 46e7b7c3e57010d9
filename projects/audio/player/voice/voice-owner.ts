import {type Seconds, type ɵDirectiveHost, ɵisLive, ɵlisten} from 'ngx-audio-graph';
import {checked} from './checks';
import {DECLICK} from './levels';
import {TapeVoice} from './tape-voice';
import {VoiceGroup} from './voice-group';
import type {VoiceOptions} from './voice-settings';

const activeOwners = /* @__PURE__ */ new WeakMap<BaseAudioContext, Set<VoiceOwner>>();

/** The owners that have voices. They are stopped when the context closes, as no source would ever end. */
function activeOwnersOf(context: BaseAudioContext): Set<VoiceOwner> {
  if (!activeOwners.has(context)) {
    const owners = new Set<VoiceOwner>();
    activeOwners.set(context, owners);
    ɵlisten(context, 'statechange', () => context.state === 'closed' && owners.forEach((owner) => owner.stop()));
  }
  return activeOwners.get(context)!;
}

/** The maker of the voices of one sound, sequence or instrument. */
export class VoiceOwner extends VoiceGroup<TapeVoice> {
  /** What all its voices share. Change them with `tune`. */
  rate = 1;
  pan = 0;
  maxVoices = 32;
  /** Told of each change of a voice's phase. */
  onChange?: (voice: TapeVoice) => void;
  readonly context: BaseAudioContext;
  /** Offline, a run's end is heard of at no certain time, so nothing is used again. */
  readonly spareGains?: GainNode[];
  private readonly active?: Set<VoiceOwner>;

  constructor(
    readonly output: AudioNode,
    readonly host: ɵDirectiveHost,
    parent?: VoiceGroup | null,
  ) {
    super(parent);
    this.context = output.context;
    if (!ɵisLive(this.context)) return;
    this.spareGains = [];
    this.active = activeOwnersOf(this.context);
  }

  /** Whether nothing that it plays could be heard any more. */
  get isGone(): boolean {
    return this.host.destroyRef.destroyed || (!!this.active && this.context.state === 'closed');
  }

  /**
   * A pending voice, which starts once it is given its tape. With a wrong option it is reported and stopped.
   * @param playable False gives a stopped voice, to return after an error.
   */
  create(options: VoiceOptions, playable = true): TapeVoice {
    const voice = new TapeVoice(this, options, playable);
    if (voice.phase === 'pending') this.makeRoomFor(voice);
    return voice;
  }

  makeRoomFor(voice: TapeVoice): void {
    if (this.members.size <= this.maxVoices) return;
    const rivals = this.soundingAt(voice.when).filter((other) => other !== voice && other.phase !== 'paused');
    const excess = Math.max(0, rivals.length + 1 - this.maxVoices);
    for (const oldest of rivals.slice(0, excess)) oldest.release(voice.when, DECLICK);
  }

  /** Voices that are planned for later, or will be over by then, do not count. */
  soundingAt(when: Seconds = 0): TapeVoice[] {
    const time = Math.max(when, this.context.currentTime);
    return [...this.members].filter((voice) => voice.soundsAt(time));
  }

  /** Applies an input to the voices that play and those to come. Null changes nothing. */
  tune(name: 'rate' | 'pan' | 'maxVoices', value: unknown): void {
    if (value == null) return;
    this.host.attempt(name, value, () => (this[name] = checked(name, value)));
    this.each((voice) => voice.update());
  }

  override note(voice: TapeVoice): void {
    super.note(voice);
    if (this.members.size) this.active?.add(this);
    else this.active?.delete(this);
    this.onChange?.(voice);
  }
}
