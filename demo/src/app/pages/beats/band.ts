import {booleanAttribute, ChangeDetectionStrategy, Component, computed, inject, input, viewChild} from '@angular/core';
import {WebAudioBiquadFilter, WebAudioDestination, WebAudioOscillator, WebAudioParamPipe} from 'ngx-audio-graph';
import {WebAudioSynth, WebAudioVoice} from 'ngx-audio-graph/instrument';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';
import {BeatStore} from './beat-store';
import {Kit} from './kit';

/** The sound of the beat, in whatever context it is put: the page has one to hear, and another to render. */
@Component({
  selector: 'app-band',
  imports: [
    WebAudioBiquadFilter,
    WebAudioDestination,
    WebAudioOscillator,
    WebAudioParamPipe,
    WebAudioPattern,
    WebAudioSound,
    WebAudioSynth,
    WebAudioTransport,
    WebAudioVoice,
  ],
  template: `
    <ng-container waTransport loop [bpm]="beat().bpm" [swing]="beat().swing" [autoplay]="autoplay()">
      @for (drum of kit.drums(); track drum.row) {
        <ng-container
          [waSound]="drum.source"
          [waPattern]="drum.steps"
          [volume]="drum.pad.volume * drum.pad.sounds[0].gain"
          [pan]="drum.pad.pan"
          [rate]="drum.pad.speed"
          [retrigger]="drum.pad.retrigger === 'overlap' ? 'overlap' : 'restart'"
          (error)="kit.report(drum.pad, $event)"
        />
      }
      <ng-container #line="Pattern" waSynth volume="0.25" attack="0.005" release="0.15" [waPattern]="beat().line">
        <ng-template waVoice let-note>
          <ng-container waOscillatorNode type="sawtooth" [frequency]="note.frequency" autoplay>
            <ng-container
              waBiquadFilterNode
              Q="6"
              frequency="1600"
              [frequency]="300 | waAudioParam: 0.25"
              [detune]="filterCents()"
            >
              <ng-container waAudioDestinationNode />
            </ng-container>
          </ng-container>
        </ng-template>
      </ng-container>
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {hidden: ''},
})
export class Band {
  protected readonly beat = inject(BeatStore).beat;
  protected readonly kit = inject(Kit);
  private readonly line = viewChild<WebAudioPattern>('line');

  readonly autoplay = input(false, {transform: booleanAttribute});

  readonly transport = viewChild(WebAudioTransport);
  /** The step being heard, or -1. */
  readonly step = computed(() => this.line()?.step() ?? -1);
  /** Two octaves each way. */
  protected readonly filterCents = computed(() => 4800 * (this.beat().brightness - 0.5));
}
