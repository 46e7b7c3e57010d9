import {Directive, input, type OutputRef} from '@angular/core';
import type {Binding, NumberBinding} from 'ngx-audio-graph';
import {
  BufferAudio,
  type Inputs,
  isInert,
  isOver,
  provideNode,
  VoiceGroupDirective,
  voiceOutput,
} from 'ngx-audio-graph/internal';
import type {PlayOptions, Voice} from 'ngx-audio-graph/player';
import type {EchoSettings} from '../echo/echo-parts';
import type {ReverbSettings} from '../reverb/reverb-parts';
import {renderSoundEffect} from './render-sound-effect';
import {RenderQueue} from './render-queue';
import type {SoundEffect} from './sound-effect-settings';
import {type SoundEffectSource, type Tone, toTones} from './tones';

/** The inputs that change every tone. */
const OVERRIDES = [
  'frequency',
  'type',
  'attack',
  'decay',
  'wait',
  'pitchBend',
  'randomRange',
  'dissonance',
  'echo',
  'reverb',
  'maxDuration',
] as const;

/** The types of the elements that are pressed to make a sound. Angular hands their attribute to the input as well. */
const ELEMENT_TYPES = ['button', 'submit', 'reset', 'checkbox', 'radio'] as const;

/**
 * A game sound with no file. It feeds the nodes nested in it, or else the speakers.
 *
 * Each setting of a tone (a `SoundEffect`) is also an input, which replaces that setting in every tone. The inputs
 * `wait`, `volume` and `pan` act on the effect as a whole instead.
 *
 * The effect is rendered ahead of time, so a play is a `Voice`, and a bus stops and pauses it like any other. An effect
 * with a `randomRange` is rendered again after each play. At most eight plays render at once, and further ones wait
 * their turn. If inputs change several times during a render, only the latest values are rendered next.
 *
 * @example
 * <button #coin="SoundEffect" waSoundEffect="coin" (click)="coin.play()">Collect</button>
 * <button #zap="SoundEffect" waSoundEffect frequency="900" pitchBend="-700" (click)="zap.play()">Zap</button>
 */
@Directive({
  selector: '[waSoundEffect]',
  exportAs: 'SoundEffect',
  outputs: ['ended'],
  providers: [provideNode(WebAudioSoundEffect)],
})
export class WebAudioSoundEffect extends VoiceGroupDirective {
  /** A preset's name, a tone or a list of tones. With no value, the other inputs describe one tone. Null is silent. */
  readonly waSoundEffect = input<Binding<SoundEffectSource | ''>>('');
  /**
   * Where the pitch starts, from 1 to 24,000 Hz. For noise, it is the cutoff of a low-pass filter.
   * @defaultValue Each tone's own, or else 440
   */
  readonly frequency = input<NumberBinding>();
  /**
   * The wave: `sine`, `triangle`, `square`, `sawtooth` or `noise`.
   *
   * `type` is an attribute of `<button>` and `<input>` too, so `button`, `submit`, `reset`, `checkbox` and `radio` are
   * left to the element. A browser treats a button whose type is a wave as a submit button. So in a form, write
   * `type="button" [waSoundEffect]="{type: 'square'}"`.
   * @defaultValue Each tone's own, or else `'sine'`
   */
  readonly type = input<Binding<SoundEffect['type']>, Binding<SoundEffect['type'] | (typeof ELEMENT_TYPES)[number]>>(
    undefined,
    {
      transform: (type) => (ELEMENT_TYPES.some((own) => own === type) ? undefined : (type as SoundEffect['type'])),
    },
  );
  /** The seconds that a tone takes to reach its volume, from 0 to 60. @defaultValue Each tone's own, or else 0.005 */
  readonly attack = input<NumberBinding>();
  /**
   * The seconds that a tone takes to fall silent after `attack`, from 0 to 60.
   * @defaultValue Each tone's own, or else 0.3
   */
  readonly decay = input<NumberBinding>();
  /** Delays the whole effect by this many seconds, from 0 to 60. @defaultValue 0 */
  readonly wait = input<NumberBinding>();
  /**
   * How far the pitch has moved by the end, from -24,000 to 24,000 Hz. A positive value bends up.
   * @defaultValue Each tone's own, or else 0
   */
  readonly pitchBend = input<NumberBinding>();
  /**
   * Each play starts at a random pitch in a range this many hertz wide around `frequency`.
   * @defaultValue Each tone's own, or else 0
   */
  readonly randomRange = input<NumberBinding>();
  /** Adds two tones, this many hertz above and below. @defaultValue Each tone's own, or else 0 */
  readonly dissonance = input<NumberBinding>();
  /** Adds an echo, as `waEcho` does. @defaultValue Each tone's own, or else none */
  readonly echo = input<Binding<EchoSettings>>();
  /** Adds a reverb, as `waReverb` does. @defaultValue Each tone's own, or else none */
  readonly reverb = input<Binding<ReverbSettings>>();
  /**
   * A tone is cut this many seconds after its start, echo and reverb included. From 0.001 to 60.
   * @defaultValue Each tone's own, or else 10
   */
  readonly maxDuration = input<NumberBinding>();
  /** Pans the whole effect, from -1, left, to 1, right. @defaultValue 0 */
  readonly pan = input<NumberBinding>();
  /** How many plays may sound at once. Beyond that, the oldest stops. @defaultValue 32 */
  readonly maxVoices = input<NumberBinding>();

  private readonly renditions = new RenderQueue(this.context, this.ɵhost);
  private tones?: readonly Tone[];

  /** Emits when a voice has played to its end. */
  readonly ended: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'ended');

  constructor() {
    super('waSoundEffect');
    this.ɵhost.playsAs = 'effect';
  }

  /** Plays the effect, over any plays that still sound. If it has not been rendered yet, the voice waits for that. */
  play(options: PlayOptions = {}): Voice {
    const voice = this.ɵvoices.create(options);
    this.ɵhost.afterInputs(() => {
      if (!this.tones || isOver(voice)) return void voice.discard();
      this.ɵvoices.allocate(voice);
      this.renditions.take((buffer) => (buffer ? voice.setAudio(new BufferAudio(buffer)) : voice.stop()));
    });
    return voice;
  }

  /**
   * Renders the effect to a buffer, without the directive's own `volume` and `pan`. It rejects if there is no effect.
   */
  async render(): Promise<AudioBuffer> {
    if (!this.ɵhost.hasInputs) await this.ɵhost.withInputs(() => undefined);
    if (!this.tones) throw this.ɵhost.failure ?? new Error('waSoundEffect: it has no effect to render.');
    return renderSoundEffect(this.tones, {sampleRate: this.context.sampleRate});
  }

  protected ɵconfigure(inputs: Inputs): void {
    this.ɵvoices.configure(inputs);
    if (['waSoundEffect', ...OVERRIDES].some((name) => name in inputs)) this.chooseTones();
  }

  private chooseTones(): void {
    const {ɵhost: host} = this;
    const effect = this.waSoundEffect();
    const overrides = Object.fromEntries(OVERRIDES.map((name) => [name, this[name]()]));
    try {
      const tones = effect == null ? undefined : toTones(effect || {}, overrides);
      host.failure = undefined;
      // A template may make a new object on every check.
      if (JSON.stringify(tones) === JSON.stringify(this.tones)) return;
      this.tones = tones;
      if (!isInert(this)) this.renditions.prepare(tones);
    } catch (cause) {
      host.fail('cannot make this sound', (host.failure = cause as Error));
    }
  }
}
