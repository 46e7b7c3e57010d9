import {DIALOG_DATA, DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, computed, DestroyRef, inject, signal} from '@angular/core';
import {type WaveformPlayer, type WaveformRegion, WebAudioWaveform} from 'ngx-audio-graph/visuals';
import {messageOf} from '../../common/messages/notices';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Gestures} from '../../common/ui/gestures';
import {Icon} from '../../common/ui/icon';
import {outcomeOf} from '../../common/ui/outcome';
import {SecondsField} from '../../common/ui/seconds-field';
import {onsetOf, type Outline} from '../../files/media/sound-outline';
import {BoardStore} from '../../model/board/board-store';
import {updateSound} from '../../model/board/edits';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {padName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {peaksOfWaveform} from '../../model/board/waveform';
import {UndoButtons} from '../shared/undo-buttons';
import {Trimming} from './trimming';

/** The least that trimming leaves of a sound. */
const SHORTEST_SECONDS = 0.01;
const MOST_ZOOM = 512;

export interface TrimTarget {
  pad: Pad;
  /** Of the sound in the pad. */
  index: number;
}

function toMilliseconds(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}

@Component({
  selector: 'app-trim-dialog',
  imports: [DialogFrame, Icon, SecondsField, UndoButtons, WebAudioWaveform],
  templateUrl: './trim-dialog.html',
  styleUrl: './pad-section.css',
  styles: `
    wa-waveform {
      height: min(140px, 28dvh);
      border-radius: var(--radius-small);
      background: var(--bg);
    }

    /* At either end a handle is clipped to 8 px. So each also reaches inwards, below the other. */
    wa-waveform ::ng-deep .region {
      isolation: isolate;
    }

    wa-waveform ::ng-deep .handle::before {
      position: absolute;
      z-index: -1;
      inset: 0 -16px;
      content: '';
    }

    .zoom {
      margin-inline-start: auto;
      gap: 4px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TrimDialog {
  private readonly gestures = inject(Gestures);
  private readonly store = inject(BoardStore);
  private readonly mixer = inject(Mixer);
  private readonly trimming = inject(Trimming);
  private readonly target = inject<TrimTarget>(DIALOG_DATA);
  private readonly original = this.target.pad.sounds[this.target.index];
  private readonly padId = this.target.pad.id;
  private readonly performer = inject(Performer);
  private readonly destroyRef = inject(DestroyRef);
  protected readonly dialog = inject(DialogRef);

  protected readonly name = padName(this.target.pad);
  protected readonly shortest = SHORTEST_SECONDS;
  protected readonly messageOf = messageOf;
  protected readonly zoom = signal(1);
  protected readonly outline = outcomeOf(this.read());
  protected readonly found = computed(() => this.outline()?.value);
  private readonly sound = computed(
    () => this.store.pads().get(this.padId)?.sounds.at(this.target.index) ?? this.original,
  );
  private readonly stored = 'duration' in this.original ? this.original : {duration: 0, waveform: ''};

  protected readonly length = computed(() => toMilliseconds(this.found()?.duration ?? this.stored.duration));
  protected readonly peaks = computed(() => this.found()?.peaks ?? peaksOfWaveform(this.stored.waveform));
  protected readonly region = computed<WaveformRegion>(() => {
    const {start, end} = this.sound();
    return {start, end: Math.max(start, end ?? this.length())};
  });
  protected readonly playback = computed(() =>
    this.mixer.of(this.padId).findLast(({index}) => index === this.target.index),
  );
  /** The mark, in the time of the whole file. */
  protected readonly player = computed<WaveformPlayer | undefined>(() => {
    const playback = this.playback();
    return (
      playback && {
        position: () => this.sound().start + playback.position(),
        duration: this.length,
        seek: (seconds) => playback.seek(Math.max(0, seconds - this.sound().start)),
      }
    );
  });

  protected drag(region: WaveformRegion): void {
    this.trim(region, this.gestures.group(`${this.padId} ${this.target.index} trim`));
  }

  /** A start past the end frees the end, so that a new stretch can be typed in either order. */
  protected setStart(start: number): void {
    this.trim(start < this.region().end ? {start} : {start, end: this.length()});
  }

  protected setEnd(end: number): void {
    this.trim(end > this.region().start ? {end} : {start: 0, end});
  }

  protected cutSilence(outline: Outline): void {
    this.trim({start: onsetOf(outline, this.sound().start, this.sound().end)});
  }

  protected zoomBy(factor: number): void {
    this.zoom.update((zoom) => Math.min(MOST_ZOOM, Math.max(1, zoom * factor)));
  }

  protected togglePlay(): void {
    const pad = this.store.pads().get(this.padId);
    if (this.playback()) this.performer.stopPad(this.padId);
    else if (pad) this.mixer.start(pad, {unheld: 'latched', index: this.target.index});
  }

  private trim(values: Partial<WaveformRegion>, group?: string): void {
    const {start, end} = {...this.region(), ...values};
    const from = toMilliseconds(Math.max(0, Math.min(start, this.length() - SHORTEST_SECONDS)));
    const to = toMilliseconds(Math.max(end, from + SHORTEST_SECONDS));
    const trimmed = {start: from, end: to >= this.length() ? null : to};
    if (trimmed.start === this.sound().start && trimmed.end === this.sound().end) return;
    this.store.change(`Trim ${this.name}`, updateSound(this.padId, this.target.index, trimmed), group);
  }

  private async read(): Promise<Outline & {damage?: string}> {
    const outline = await this.trimming.outline(this.original, () => this.throwIfClosed());
    // The outline is good without it.
    const damage = await this.trimming.damageOf(this.original, outline).catch(() => undefined);
    return {...outline, damage};
  }

  private throwIfClosed(): void {
    if (this.destroyRef.destroyed) throw new Error('The dialog is closed.');
  }
}
