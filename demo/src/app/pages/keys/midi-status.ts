import {ChangeDetectionStrategy, Component, computed, inject} from '@angular/core';
import {MidiService} from 'ngx-audio-graph/instrument';

@Component({
  selector: 'app-midi-status',
  template: `
    @if (midi.status() === 'idle' || midi.status() === 'denied') {
      <button type="button" class="button" (click)="midi.connect()">Use a MIDI keyboard</button>
    }
    <p role="status" class="hint grow" [class.error]="midi.status() === 'denied'">{{ text() }}</p>
  `,
  host: {class: 'row'},
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MidiStatus {
  protected readonly midi = inject(MidiService);

  protected readonly text = computed(() => {
    const names = this.midi.inputs().map(({name}) => name || 'an unnamed device');
    return {
      idle: '',
      asking: 'Waiting for your permission…',
      denied: 'The browser refused MIDI. Allow it in the site’s settings and try again.',
      unsupported: 'MIDI is not available here. It needs Chrome, Edge or Firefox, on HTTPS or localhost.',
      ready: names.length ? `Listening to ${names.join(', ')}.` : 'MIDI is on. Plug in a keyboard.',
    }[this.midi.status()];
  });
}
