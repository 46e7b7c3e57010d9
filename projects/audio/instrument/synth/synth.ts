import {
  type AfterContentInit,
  ContentChildren,
  Directive,
  inject,
  input,
  type QueryList,
  type Signal,
  signal,
  TemplateRef,
} from '@angular/core';
import type {Binding, NumberBinding} from 'ngx-audio-graph';
import {type Inputs, isNgTemplate, ONSET, provideNode} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import type {Instrument} from '../engine/instrument';
import {InstrumentDirective} from '../engine/instrument-directive';
import {DEFAULT_MAX_VOICES} from '../engine/instrument-engine';
import {SynthSource} from './synth-source';
import type {VoiceTemplate} from './voice-template';

/**
 * An instrument whose voice is the `ng-template` inside it, or else one oscillator. It feeds the other nodes nested in
 * it, or else the speakers or the `waBus` around it. A note with no `duration` sounds until it is stopped. An
 * oscillator is at full scale, so lower `volume` for chords.
 *
 * Each note gets a view of the template, up to a second before it is due, and loses it after its release. In that view:
 *
 * - `let-note` is a `SynthNote`, and `waVoice` gives it that type.
 * - A source or a sound with `autoplay` starts at the note's time.
 * - A param's first automation starts at the note's time. So does one that replaces it before then.
 * - Other bindings stay live in the notes that sound.
 * - `waAudioDestinationNode` leads to the note's envelope.
 * - The pitch wheel adds to the `detune` of each oscillator and buffer source.
 *
 * A note that is resumed, or whose `rate` or `pan` is changed, may get a new view, in which the first automations begin
 * again. The views are destroyed with the synth. Stop it and let it fade before you remove it, or its notes end with a
 * click.
 *
 * @example
 * <ng-container #lead="Instrument" waSynth release="0.3">
 *   <ng-template waVoice let-note>
 *     <ng-container waOscillatorNode [frequency]="note.frequency" autoplay>
 *       <ng-container waAudioDestinationNode />
 *     </ng-container>
 *   </ng-template>
 * </ng-container>
 */
@Directive({
  selector: '[waSynth]',
  exportAs: 'Instrument',
  providers: [provideNode(WebAudioSynth)],
})
export class WebAudioSynth extends InstrumentDirective<SynthSource> implements Instrument, AfterContentInit {
  /** The waveform of a synth with no template. A button's own `type` is ignored. @defaultValue `'sine'` */
  readonly type = input<Binding<Exclude<OscillatorType, 'custom'> | 'button' | 'submit'>>();
  /**
   * Makes the synth play one note at a time, and sets the seconds that the pitch takes to slide to the next. 0 is one
   * voice with no slide, and `null` gives chords again. A change applies to new notes. While it is set, `maxVoices` is
   * not used.
   *
   * | A note starts | Its pitch | Its attack |
   * | --- | --- | --- |
   * | While another is held | Slides | None: it takes over the other's envelope and view |
   * | Just as another is released, as a pattern's steps do | Slides | New |
   * | After a gap | Does not slide | New. It cuts the release of the other |
   *
   * When the newest note is released, the pitch slides back to the newest that is still held. Each note keeps its own
   * `Voice`, velocity, pan and release.
   *
   * The slide is even in semitones. It adds to `detune` as the pitch wheel does, so the template's `note` stays the one
   * that started the view.
   * @defaultValue `null`
   */
  readonly glide = input<NumberBinding>();

  /** Always `'loaded'`: a synth has nothing to load. */
  readonly status: Signal<SoundStatus> = signal<SoundStatus>('loaded').asReadonly();
  /** Always 1. */
  readonly progress: Signal<number> = signal(1).asReadonly();

  constructor() {
    super('waSynth', SynthSource);
    const host = this.ɵhost;
    const {adopt} = host;
    // The outermost nodes of a note are nested in the synth too, but come before it in the signal's way.
    host.adopt = (cable) => inject(ONSET, {optional: true}) === host.onset && adopt!(cable);
  }

  /** Not a signal query, which would search the views of all notes again for each new one. */
  @ContentChildren(TemplateRef)
  protected set ɵtemplates(templates: QueryList<VoiceTemplate>) {
    const template = templates.find(isNgTemplate);
    // A query gives a new object for the same template each time.
    if (template?.elementRef.nativeElement === this.ɵsource.template?.elementRef.nativeElement) return;
    this.ɵsource.template = template;
    this.ɵhost.onRetune?.();
  }

  ngAfterContentInit(): void {
    this.ɵsource.open();
  }

  /** Resolves at once. */
  load(): Promise<void> {
    return Promise.resolve();
  }

  protected override ɵconfigure(inputs: Inputs): void {
    super.ɵconfigure(inputs);
    if (!('glide' in inputs || 'maxVoices' in inputs)) return;
    // A limit of 1 would end the notes that a slide starts from and goes back to.
    if (this.ɵsource.glide !== undefined) super.ɵconfigure({maxVoices: DEFAULT_MAX_VOICES});
    else if (!('maxVoices' in inputs)) super.ɵconfigure({maxVoices: this.maxVoices()});
  }
}
