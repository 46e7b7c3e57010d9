import {Directive, input, type OnChanges, type OutputRef, type SimpleChanges} from '@angular/core';
import {
  type ɵBinding,
  type ɵFlagBinding,
  ɵholdRender,
  ɵisInert,
  ɵLazyOutput,
  type ɵNumberBinding,
  ɵoutsideZone,
  type ɵParamBinding,
  ɵprovideNode,
} from 'ngx-audio-graph';
import {type PlayOptions, type Voice, ɵBufferTape, ɵplayerClass, ɵVoiceOwner} from 'ngx-audio-graph/player';
import type {EchoSettings} from '../echo/echo-parts';
import type {ReverbSettings} from '../reverb/reverb-parts';
import {renderSoundEffect} from './render-sound-effect';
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

interface Rendition {
  readonly done: Promise<AudioBuffer | undefined>;
  buffer?: AudioBuffer;
}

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
  outputs: ['ended', 'error'],
  providers: [ɵprovideNode(WebAudioSoundEffect)],
})
export class WebAudioSoundEffect extends ɵplayerClass('waSoundEffect') implements OnChanges {
  /** A preset's name, a tone or a list of tones. Left empty, it is one tone made of the other inputs. Null is silent. */
  readonly waSoundEffect = input<ɵBinding<SoundEffectSource | ''>>();
  readonly frequency = input<ɵNumberBinding>();
  /** The wave. A type that belongs to the element, as in `<button type="button">`, is left to it. */
  readonly type = input<ɵBinding<SoundEffect['type']>, ɵBinding<SoundEffect['type'] | (typeof ELEMENT_TYPES)[number]>>(
    undefined,
    {
      transform: (type) => (ELEMENT_TYPES.some((own) => own === type) ? undefined : (type as SoundEffect['type'])),
    },
  );
  readonly attack = input<ɵNumberBinding>();
  readonly decay = input<ɵNumberBinding>();
  readonly wait = input<ɵNumberBinding>();
  readonly pitchBend = input<ɵNumberBinding>();
  readonly randomRange = input<ɵNumberBinding>();
  readonly dissonance = input<ɵNumberBinding>();
  readonly echo = input<ɵBinding<EchoSettings>>();
  readonly reverb = input<ɵBinding<ReverbSettings>>();
  readonly maxDuration = input<ɵNumberBinding>();
  /** Multiplies the volume of every tone. */
  readonly volume = input<ɵParamBinding>();
  readonly muted = input<ɵFlagBinding>();
  readonly pan = input<ɵNumberBinding>();
  /** 32 by default. The oldest gives way. */
  readonly maxVoices = input<ɵNumberBinding>();

  /** Emits when a voice has played to its end. */
  readonly ended: OutputRef<Voice>;

  private readonly voices = new ɵVoiceOwner(this, this.ɵhost, this.ɵvoices);
  private tones?: readonly Tone[];
  /** Rendered ahead, so that `play()` is heard at once and is a voice like any other. */
  private next?: Rendition;

  constructor() {
    super();
    const ended = (this.ended = new ɵLazyOutput<Voice>());
    this.voices.onChange = (voice) => voice.phase === 'ended' && this.ɵhost.later(() => ended.emit(voice));
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.ɵapplyLevel(changes);
    for (const name of ['pan', 'maxVoices'] as const) if (changes[name]) this.voices.tune(name, this[name]());
    if (!changes['waSoundEffect'] && !OVERRIDES.some((name) => changes[name])) return;
    if (this.waSoundEffect() == null) return void (this.tones = this.next = this.ɵhost.failure = undefined);
    try {
      this.choose(
        toTones(this.waSoundEffect() || {}, Object.fromEntries(OVERRIDES.map((name) => [name, this[name]()]))),
      );
    } catch (cause) {
      this.ɵhost.fail('cannot make this sound', (this.ɵhost.failure = cause as Error));
    }
  }

  play(options: PlayOptions = {}): Voice {
    const {next} = this;
    const voice = this.voices.create(options, !!next);
    if (!next || voice.phase !== 'pending') return voice;
    const start = (buffer?: AudioBuffer): void => (buffer ? voice.load(new ɵBufferTape(buffer)) : voice.stop());
    if (next.buffer) start(next.buffer);
    else
      ɵholdRender(
        this.context,
        ɵoutsideZone(() => next.done.then(start)),
      );
    if (this.tones!.some((tone) => tone.randomRange)) this.renderAhead();
    return voice;
  }

  /** The effect as a buffer, before the directive's own volume and pan. */
  render(): Promise<AudioBuffer> {
    if (!this.tones)
      return Promise.reject(this.ɵhost.failure ?? new Error('waSoundEffect: it has no effect to render.'));
    return renderSoundEffect(this.tones, {sampleRate: this.context.sampleRate});
  }

  private choose(tones: readonly Tone[]): void {
    this.ɵhost.failure = undefined;
    // A template may make a new object on every check.
    if (JSON.stringify(tones) === JSON.stringify(this.tones)) return;
    this.tones = tones;
    if (!ɵisInert(this)) this.renderAhead();
  }

  private renderAhead(): void {
    const keep = (buffer: AudioBuffer): AudioBuffer => (next.buffer = buffer);
    const fail = (cause: unknown): undefined => void this.ɵhost.fail('cannot make this sound', cause);
    const next: Rendition = (this.next = {done: ɵoutsideZone(() => this.render().then(keep, fail))});
    ɵholdRender(this.context, next.done);
  }
}
