import {
  type AfterContentInit,
  ContentChildren,
  Directive,
  inject,
  input,
  type OnChanges,
  type QueryList,
  type Signal,
  signal,
  type SimpleChanges,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, ParamBinding} from 'ngx-audio-graph';
import {isNgTemplate, ONSET, provideNode} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import type {Instrument} from '../engine/instrument';
import {instrumentClass} from '../engine/instrument-class';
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
  outputs: ['started', 'ended', 'error'],
  providers: [provideNode(WebAudioSynth)],
})
export class WebAudioSynth extends instrumentClass('waSynth') implements Instrument, OnChanges, AfterContentInit {
  /** The wave of a synth with no template: 'sine' by default. A button's own type is passed over. */
  readonly type = input<Binding<Exclude<OscillatorType, 'custom'> | 'button' | 'submit'>>();
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
  readonly pan = input<NumberBinding>();
  readonly attack = input<NumberBinding>();
  readonly decay = input<NumberBinding>();
  readonly sustain = input<NumberBinding>();
  readonly release = input<NumberBinding>();
  /** `[attack, decay, sustain, release]`, which overrides those four. */
  readonly adsr = input<Binding<readonly number[]>>();
  /** 64 by default. The oldest gives way. */
  readonly maxVoices = input<NumberBinding>();
  readonly midiInput = input<Binding<MIDIInput | readonly MIDIInput[]>>();
  /** From 1 to 16. All by default. */
  readonly midiChannel = input<NumberBinding>();
  /** How many semitones the pitch wheel bends each way: 2 by default. */
  readonly bendRange = input<NumberBinding>();

  private readonly source = this.ɵplayFrom(new SynthSource(this.ɵhost, inject(ViewContainerRef)));

  /** A synth has nothing to load. */
  readonly status: Signal<SoundStatus> = signal<SoundStatus>('loaded').asReadonly();
  readonly progress: Signal<number> = signal(1).asReadonly();

  constructor() {
    super();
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
    if (template?.elementRef.nativeElement === this.source.template?.elementRef.nativeElement) return;
    this.source.template = template;
    this.ɵhost.onRetune?.();
  }

  override ngOnChanges(changes: SimpleChanges): void {
    if (changes['type']) this.source.setType(this.type());
    super.ngOnChanges(changes);
  }

  ngAfterContentInit(): void {
    this.source.open();
  }

  load(): Promise<void> {
    return Promise.resolve();
  }
}
