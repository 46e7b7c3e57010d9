import {Component, signal, viewChild} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioOfflineContext} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {chord, EFFECTS_SECONDS, timeChain} from './effects-trials';
import {offlineContext, RATE, type Trials} from './measure';
import {withApp} from './templates';

@Component({
  imports: [WebAudioEffectsModule],
  template: `
    @if (sound(); as sound) {
      <div *waNodeOptions="options" waOfflineAudioContext>
        <ng-container waAudioBufferSourceNode [buffer]="sound" autoplay>
          <ng-container waGate>
            <ng-container waEq low="3" high="-3">
              <ng-container waDistortion>
                <ng-container waBitCrusher bits="6">
                  <ng-container waChorus>
                    <ng-container waPhaser>
                      <ng-container waTremolo>
                        <ng-container waLimiter ceiling="-12"><ng-container waAudioDestinationNode /></ng-container>
                      </ng-container>
                    </ng-container>
                  </ng-container>
                </ng-container>
              </ng-container>
            </ng-container>
          </ng-container>
        </ng-container>
      </div>
    }
  `,
})
class Chain {
  readonly options = {length: EFFECTS_SECONDS * RATE, sampleRate: RATE, numberOfChannels: 2};
  readonly sound = signal<AudioBuffer | undefined>(undefined);
  readonly context = viewChild.required(WebAudioOfflineContext);
}

export const trials: Trials = {
  chain() {
    const sound = chord();
    return withApp(Chain, AUDIO_CONTEXT, offlineContext(), (chain, app) =>
      timeChain(() => {
        chain.sound.set(sound);
        app.tick();
        return chain.context().startRendering();
      }),
    );
  },
};
