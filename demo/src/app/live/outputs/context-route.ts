import {ChangeDetectionStrategy, Component, computed, effect, inject, signal, viewChild} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioDestination, WebAudioGain} from 'ngx-audio-graph';
import {AudioDevices} from './audio-devices';
import type {Route} from './route';

type MovableContext = AudioContext & {setSinkId(id: string): Promise<void>};

/**
 * The short way to the main device: the whole context moves there, which spares pads the delay of a bus with a device
 * of its own. It has no entry until the context has arrived.
 */
@Component({
  selector: 'app-context-route',
  imports: [WebAudioDestination, WebAudioGain],
  template: `
    @if (arrived()) {
      <ng-container #entry="AudioNode" waGainNode><ng-container waAudioDestinationNode /></ng-container>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ContextRoute implements Route {
  protected readonly arrived = signal(false);

  readonly entry = viewChild<AudioNode>('entry');

  constructor() {
    const context = inject(AUDIO_CONTEXT) as MovableContext;
    const devices = inject(AudioDevices);
    const deviceId = computed(() => devices.presentId('main'));
    effect((onCleanup) => {
      const id = deviceId();
      let wanted = true;
      onCleanup(() => (wanted = false));
      this.arrived.set(false);
      devices.setFailure('main');
      // Without its device the context waits on the default one, where nothing reaches it, and keeps the monitor going.
      context.setSinkId(id ?? '').then(
        () => {
          if (wanted) this.arrived.set(!!id);
          // The browser suspends a context whose device fails.
          if (context.state === 'suspended' && navigator.userActivation.hasBeenActive) void context.resume();
        },
        (error: unknown) => {
          if (wanted) void devices.reportOutputError('main', error);
        },
      );
    });
  }
}
