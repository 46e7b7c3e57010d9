import {ChangeDetectionStrategy, Component, computed, inject, signal} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {Slider} from '../../common/ui/slider';
import {bankName, padName} from '../../model/board/queries';
import {UndoButtons} from '../shared/undo-buttons';
import {Undoer} from '../shared/undoer';
import {Band} from './band';
import {BPM, MOST_ROWS, NOTES, STEPS} from '../../model/board/beat';
import {BeatStore} from './beat-store';
import {Kit} from './kit';
import {LoopExport} from './loop-export';
import {StepRow} from './step-row';

/** A step grid over the board's sounds, and a synth line. */
@Component({
  selector: 'app-beat-maker',
  imports: [Band, Icon, LoopExport, Slider, StepRow, UndoButtons],
  providers: [BeatStore, Kit],
  templateUrl: './beat-maker.html',
  styleUrl: './beat-maker.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'stack', '(document:keydown)': 'undoer.onShortcut($event)'},
})
export class BeatMaker {
  protected readonly undoer = inject(Undoer);
  protected readonly store = inject(BeatStore);
  protected readonly beat = this.store.beat;

  protected readonly bpm = BPM;
  protected readonly half = STEPS / 2;
  protected readonly halfStart = signal(0);
  protected readonly bankName = bankName;
  protected readonly padName = padName;
  protected readonly canAddRow = computed(() => this.beat().rows.length < MOST_ROWS && this.store.pads().size > 0);
  protected readonly noteRows = computed(() =>
    NOTES.map((note) => ({note, steps: this.beat().line.map((other) => other === note)})),
  );

  protected removeRow(index: number): void {
    if (this.store.removeRow(index)) this.undoer.offer('undo', 'The row was removed.');
  }

  protected clear(): void {
    if (this.store.clear()) this.undoer.offer('undo', 'The steps were cleared.');
  }
}
