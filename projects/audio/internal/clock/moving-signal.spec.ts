import {ChangeDetectionStrategy, Component, signal, ViewChild} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {bufferOf, collect, offline, RATE, until} from '../../testing/template.fixture';

describe('position()', () => {
  const buffer = bufferOf(10 * RATE, () => 0);

  for (const [attributes, play] of [
    ['#it="Sound" [waSound]="buffer"', (sound) => sound.play()],
    ['#it="Sequence" [waSequence]="[buffer]"', (sequence) => (sequence.play(), sequence)],
  ]) {
    it(`changes only with a notification, while the signal of a sibling changes: <i ${attributes}>`, async () => {
      // A running clock that has moved at every reading, so that two checks of a view can never agree by luck.
      const {context, provider} = offline();
      let time = 0;
      Object.defineProperties(context, {currentTime: {get: () => (time += 1e-4)}, state: {value: 'running'}});

      const count = signal(0);
      class Sibling {
        count = count;
      }
      Component({selector: 'app-sibling', template: '{{ count() }}'})(Sibling);
      class Host {
        buffer = buffer;
        song = signal(undefined);
      }
      ViewChild('it')(Host.prototype, 'it');
      Component({
        template: `<i ${attributes}>{{ song()?.position() }}</i><app-sibling />`,
        imports: [WebAudioPlayerModule, Sibling],
        changeDetection: ChangeDetectionStrategy.Default,
      })(Host);

      const errors = [];
      TestBed.configureTestingModule({providers: [provider, collect(errors)]});
      const fixture = TestBed.createComponent(Host);
      await fixture.whenStable();
      fixture.componentInstance.song.set(play(fixture.componentInstance.it));
      const shown = new Set();
      await until(() => {
        count.update((value) => value + 1);
        TestBed.tick();
        return shown.add(fixture.nativeElement.querySelector('i').textContent).size > 5;
      });
      expect(errors).toEqual([]);
    });
  }
});
