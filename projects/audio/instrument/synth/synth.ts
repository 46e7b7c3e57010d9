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
 * it, or else the speakers.
 *
 * @example
 * <ng-container #lead="Instrument" waSynth release="0.3">
 *   <ng-template let-note>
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
  /** The wave of a synth with no template: 'sine' by default. A button's own type is passed over. */
  readonly type = input<Binding<Exclude<OscillatorType, 'custom'> | 'button' | 'submit'>>();
  /** In seconds. With it, even at 0, one note is heard at a time, and the pitch takes this long to slide to the next. */
  readonly glide = input<NumberBinding>();

  /** A synth has nothing to load. */
  readonly status: Signal<SoundStatus> = signal<SoundStatus>('loaded').asReadonly();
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
