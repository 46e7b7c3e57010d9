import {ChangeDetectionStrategy, Component, computed} from '@angular/core';
import {Slider} from '../../common/ui/slider';
import type {Pad} from '../../model/board/schema';
import {PadSection} from './pad-section';

@Component({
  selector: 'app-pad-behaviour',
  imports: [Slider],
  template: `
    <h3>Pressing</h3>
    <div class="pair">
      <label class="field">
        Second press
        <select #retrigger (change)="adjust({retrigger: retriggers[retrigger.selectedIndex].value})">
          @for (option of retriggers; track option) {
            <option [value]="option.value" [selected]="option.value === pad().retrigger">{{ option.name }}</option>
          }
        </select>
      </label>
      <label class="field">
        Plays
        <select #hold (change)="adjust({hold: holds[hold.selectedIndex].value})">
          @for (option of holds; track option) {
            <option [value]="option.value" [selected]="option.value === pad().hold">{{ option.name }}</option>
          }
        </select>
      </label>
    </div>
    @if (pad().hold === 'repeat') {
      <app-slider
        label="Repeat every"
        unit="seconds"
        min="0.05"
        max="4"
        [value]="pad().repeatEvery"
        (valueChange)="adjust({repeatEvery: $event})"
      />
    } @else {
      <label class="check"
        ><input #loop type="checkbox" [checked]="pad().loop" (change)="setLoop(loop.checked)" /> Loop</label
      >
    }
    <label class="field">
      Choke group
      <input
        #choke
        list="choke-groups"
        placeholder="Pads in a group cut each other off"
        [value]="pad().choke"
        (input)="adjust({choke: choke.value})"
      />
    </label>
    <datalist id="choke-groups">
      @for (group of chokeGroups(); track group) {
        <option [value]="group"></option>
      }
    </datalist>

    <h3>Mix</h3>
    <div class="pair">
      <app-slider label="Volume" max="2" [value]="pad().volume" (valueChange)="adjust({volume: $event})" />
      <app-slider
        label="Pan"
        unit="pan"
        min="-1"
        step="0.05"
        [value]="pad().pan"
        (valueChange)="adjust({pan: $event})"
      />
      <app-slider
        label="Fade in"
        unit="seconds"
        max="10"
        step="0.05"
        [value]="pad().fadeIn"
        (valueChange)="adjust({fadeIn: $event})"
      />
      <app-slider
        label="Fade out"
        unit="seconds"
        max="10"
        step="0.05"
        [value]="pad().fadeOut"
        (valueChange)="adjust({fadeOut: $event})"
      />
      <app-slider label="Echo" [value]="pad().echo" (valueChange)="adjust({echo: $event})" />
      <app-slider label="Reverb" [value]="pad().reverb" (valueChange)="adjust({reverb: $event})" />
    </div>
    <app-slider
      label="Speed"
      unit="times"
      min="0.25"
      max="4"
      step="0.05"
      [value]="pad().speed"
      (valueChange)="adjust({speed: $event})"
    />
    <label class="check"
      ><input #keeps type="checkbox" [checked]="pad().keepsPitch" (change)="set({keepsPitch: keeps.checked})" /> Speed
      keeps the pitch</label
    >
    <app-slider
      label="Pitch shift"
      unit="semitones"
      min="-12"
      max="12"
      step="1"
      [value]="pad().pitch"
      (valueChange)="adjust({pitch: $event})"
    />
    @if (pad().pitch && streams()) {
      <p class="hint">A sound of over a minute streams, and so keeps its own pitch.</p>
    }
    <label class="check"
      ><input #ducks type="checkbox" [checked]="pad().ducks" (change)="set({ducks: ducks.checked})" /> Duck the other
      pads</label
    >
  `,
  styleUrl: './pad-section.css',
  styles: 'h3:not(:first-child) { margin-top: 8px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadBehaviour extends PadSection {
  protected readonly retriggers: {value: Pad['retrigger']; name: string}[] = [
    {value: 'restart', name: 'Restarts'},
    {value: 'overlap', name: 'Overlaps'},
    {value: 'stop', name: 'Stops'},
  ];
  protected readonly holds: {value: Pad['hold']; name: string}[] = [
    {value: 'none', name: 'To the end'},
    {value: 'play', name: 'While held'},
    {value: 'repeat', name: 'Repeats, held'},
  ];
  protected readonly streams = computed(() => this.pad().sounds.some((sound) => 'stream' in sound && sound.stream));
  protected readonly chokeGroups = computed(
    () => new Set(Array.from(this.store.pads().values(), ({choke}) => choke).filter(Boolean)),
  );

  /** A loop has no end, so its own pad had better stop it. */
  protected setLoop(loop: boolean): void {
    this.set(loop && this.pad().hold === 'none' ? {loop, retrigger: 'stop'} : {loop});
  }
}
