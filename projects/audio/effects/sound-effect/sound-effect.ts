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
 * @example
 * <button #coin="SoundEffect" waSoundEffect="coin" (click)="coin.play()">Collect</button>
 * <button #zap="SoundEffect" waSoundEffect type="square" frequency="900" pitchBend="-700" (click)="zap.play()">Zap</button>
 */
@Directive({
  selector: '[waSoundEffect]',
  exportAs: 'SoundEffect',
  outputs: ['ended'],
  providers: [provideNode(WebAudioSoundEffect)],
})
export class WebAudioSoundEffect extends VoiceGroupDirective {
  /** A preset's name, a tone or a list of tones. Left empty, it is one tone made of the other inputs. Null is silent. */
  readonly waSoundEffect = input<Binding<SoundEffectSource | ''>>('');
  readonly frequency = input<NumberBinding>();
  /** The wave. A type that belongs to the element, as in `<button type="button">`, is left to it. */
  readonly type = input<Binding<SoundEffect['type']>, Binding<SoundEffect['type'] | (typeof ELEMENT_TYPES)[number]>>(
    undefined,
    {
      transform: (type) => (ELEMENT_TYPES.some((own) => own === type) ? undefined : (type as SoundEffect['type'])),
    },
  );
  readonly attack = input<NumberBinding>();
  readonly decay = input<NumberBinding>();
  readonly wait = input<NumberBinding>();
  readonly pitchBend = input<NumberBinding>();
  readonly randomRange = input<NumberBinding>();
  readonly dissonance = input<NumberBinding>();
  readonly echo = input<Binding<EchoSettings>>();
  readonly reverb = input<Binding<ReverbSettings>>();
  readonly maxDuration = input<NumberBinding>();
  readonly pan = input<NumberBinding>();
  /** 32 by default. The oldest gives way. */
  readonly maxVoices = input<NumberBinding>();

  private readonly renditions = new RenderQueue(this.context, this.ɵhost);
  private tones?: readonly Tone[];

  /** Emits when a voice has played to its end. */
  readonly ended: OutputRef<Voice> = voiceOutput(this.ɵvoices, 'ended');

  constructor() {
    super('waSoundEffect');
    this.ɵhost.playsAs = 'effect';
  }

  play(options: PlayOptions = {}): Voice {
    const voice = this.ɵvoices.create(options);
    this.ɵhost.afterInputs(() => {
      if (!this.tones || isOver(voice)) return void voice.discard();
      this.ɵvoices.allocate(voice);
      this.renditions.take((buffer) => (buffer ? voice.setAudio(new BufferAudio(buffer)) : voice.stop()));
    });
    return voice;
  }

  /** The effect as a buffer, before the directive's own volume and pan. */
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
