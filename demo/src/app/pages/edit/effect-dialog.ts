import {DIALOG_DATA, DialogRef} from '@angular/cdk/dialog';
import {ChangeDetectionStrategy, Component, computed, effect, inject, signal} from '@angular/core';
import {renderSoundEffect, SOUND_EFFECTS, type SoundEffect} from 'ngx-audio-graph/effects';
import {messageOf} from '../../common/messages/notices';
import {ActionSelect} from '../../common/ui/action-select';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Icon} from '../../common/ui/icon';
import {Slider} from '../../common/ui/slider';
import {labelFrom} from '../../files/import/labels';
import {effectSound} from '../../model/board/create';
import type {EffectSound} from '../../model/board/schema';
import {Audition} from './audition';
import {TONE_SLIDERS} from './tone-sliders';

/** A slider that is being dragged is heard when it rests, not at each step. */
const REST_MS = 120;
const NEW_TONE_WAIT = 0.12;
const PRESETS = new Map(Object.entries(SOUND_EFFECTS));

function tonesOf(source: EffectSound['tones'] = []): SoundEffect[] {
  const tones: readonly SoundEffect[] | undefined = typeof source === 'string' ? PRESETS.get(source) : source;
  // A pad plays one rendering over and over, so chance would only make it differ from what was designed.
  return tones?.length ? tones.map(({randomRange, ...tone}) => tone) : [{}];
}

/** As much of a sound's trim as lies within its new design. */
async function keptTrim({start, end}: EffectSound, tones: readonly SoundEffect[]): Promise<Partial<EffectSound>> {
  if (!start && end === null) return {};
  const {duration} = await renderSoundEffect(tones);
  return {start: start < duration ? start : 0, end: end !== null && end < duration ? end : null};
}

/** Answers with a generated sound. Give it one as data to change that. */
@Component({
  selector: 'app-effect-dialog',
  imports: [ActionSelect, Audition, DialogFrame, Icon, Slider],
  templateUrl: './effect-dialog.html',
  styleUrl: './pad-section.css',
  styles: '.opening > * { flex: 1 1 14rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EffectDialog {
  private readonly original = inject<EffectSound | null>(DIALOG_DATA, {optional: true});
  private readonly firstTones = tonesOf(this.original?.tones);
  protected readonly dialog = inject<DialogRef<EffectSound>>(DialogRef);

  protected readonly sliders = TONE_SLIDERS;
  protected readonly waves = ['sine', 'triangle', 'square', 'sawtooth', 'noise'] as const;
  protected readonly presets = [...PRESETS.keys()].map((key) => ({
    name: labelFrom(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)),
    key,
  }));

  protected readonly name = signal(this.original?.name ?? '');
  protected readonly tones = signal(this.firstTones);
  protected readonly changed = computed(
    () => this.tones() !== this.firstTones || this.name() !== (this.original?.name ?? ''),
  );
  protected readonly index = signal(0);
  protected readonly tone = computed(() => this.tones()[this.index()]);
  protected readonly audio = signal<AudioBuffer | undefined>(undefined);
  protected readonly problem = signal('');
  /** Opening the dialog makes no sound; each change does. */
  protected readonly touched = signal(false);

  constructor() {
    effect((onCleanup) => {
      const tones = this.tones();
      const isFirst = tones === this.firstTones;
      const timer = setTimeout(() => void this.render(tones, !isFirst), isFirst ? 0 : REST_MS);
      onCleanup(() => clearTimeout(timer));
    });
  }

  protected startFrom(presetIndex: number): void {
    const {name, key} = this.presets[presetIndex];
    if (!this.name() || this.presets.some((preset) => preset.name === this.name())) this.name.set(name);
    this.tones.set(tonesOf(key));
    this.index.set(0);
  }

  protected change(values: SoundEffect): void {
    this.tones.update((tones) => tones.with(this.index(), {...this.tone(), ...values}));
  }

  protected addTone(): void {
    const last = this.tones().at(-1);
    this.tones.update((tones) => [...tones, {...last, wait: (last?.wait ?? 0) + NEW_TONE_WAIT}]);
    this.index.set(this.tones().length - 1);
  }

  protected removeTone(): void {
    this.tones.update((tones) => tones.toSpliced(this.index(), 1));
    this.index.update((index) => Math.max(0, index - 1));
  }

  protected async use(): Promise<void> {
    const tones = this.tones().map((tone) => ({...tone}));
    const values = {name: this.name().trim() || 'Designed sound', gain: this.original?.gain ?? 1};
    const trim = this.original && (await keptTrim(this.original, tones));
    this.dialog.close(effectSound(tones, {...values, ...trim}));
  }

  private async render(tones: readonly SoundEffect[], aloud: boolean): Promise<void> {
    try {
      const audio = await renderSoundEffect(tones);
      if (tones !== this.tones()) return;
      this.audio.set(audio);
      this.touched.set(aloud);
      this.problem.set('');
    } catch (error) {
      if (tones === this.tones()) this.problem.set(messageOf(error));
    }
  }
}
