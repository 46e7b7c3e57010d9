import {ChangeDetectionStrategy, Component, input, type Signal, signal, viewChild} from '@angular/core';
import {WebAudioDestination, WebAudioGain, WebAudioOutput, WebAudioParamPipe} from 'ngx-audio-graph';
import {WebAudioDucker, WebAudioEcho, WebAudioReverb} from 'ngx-audio-graph/effects';

export interface Sends {
  readonly echo: Signal<AudioNode | undefined>;
  readonly reverb: Signal<AudioNode | undefined>;
  /** For the pads that duck, and for all others. Neither is there unless the board has such a pad. */
  readonly ducking: Signal<AudioNode | undefined>;
  readonly ducked: Signal<AudioNode | undefined>;
  /** Call it before a voice that feeds them starts. */
  open(): void;
  /** Ends what still rings. */
  cut(): void;
}

/** Long enough for the mute to be rendered, and for the stopped voices to fall silent. */
const CLEAR_AFTER_MS = 150;

/** The one echo, reverb and ducker that all pads share: a convolver for each pad would cost too much. */
@Component({
  selector: 'app-pad-effects',
  imports: [
    WebAudioDestination,
    WebAudioDucker,
    WebAudioEcho,
    WebAudioGain,
    WebAudioOutput,
    WebAudioParamPipe,
    WebAudioReverb,
  ],
  template: `
    <!-- A tail cannot be taken out of a node, so each cut brings new ones. -->
    @for (generation of [{cuts: cuts()}]; track generation.cuts) {
      <ng-container #wet="AudioNode" waGainNode [gain]="(muted() ? 0 : 1) | waAudioParam: 0.02 : 'linear'">
        <ng-container waAudioDestinationNode />
      </ng-container>
      <ng-container #echo="AudioNode" waEcho delayTime="0.26" feedback="0.42" mix="1">
        <ng-container [waOutput]="wet" />
      </ng-container>
      <ng-container #reverb="AudioNode" waReverb duration="2.4" mix="1"><ng-container [waOutput]="wet" /></ng-container>
    }
    @if (ducks()) {
      <ng-container #ducking="AudioNode" waGainNode><ng-container waAudioDestinationNode /></ng-container>
      <ng-container #ducked="AudioNode" waDucker threshold="-50" hold="0.5" [by]="ducking">
        <ng-container waAudioDestinationNode />
      </ng-container>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadEffects implements Sends {
  protected readonly cuts = signal(0);
  protected readonly muted = signal(false);

  readonly ducks = input(false);

  readonly ducking = viewChild<AudioNode>('ducking');
  readonly ducked = viewChild<AudioNode>('ducked');
  readonly echo = viewChild<AudioNode>('echo');
  readonly reverb = viewChild<AudioNode>('reverb');

  open(): void {
    if (!this.muted()) return;
    this.muted.set(false);
    this.cuts.update((count) => count + 1);
  }

  cut(): void {
    this.muted.set(true);
    setTimeout(() => this.open(), CLEAR_AFTER_MS);
  }
}
