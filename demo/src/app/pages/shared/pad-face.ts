import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import {WebAudioWaveform} from 'ngx-audio-graph/visuals';
import {Icon} from '../../common/ui/icon';
import {KeyNames} from '../../common/ui/key-names';
import {PadStates} from '../../live/stage/pad-states';
import {BoardStore} from '../../model/board/board-store';
import type {PadKey} from '../../model/board/key-layout';
import {Performer} from '../../model/board/performer';
import {isScene, padName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {peaksOfWaveform} from '../../model/board/waveform';
import {longestWord} from './label-fit';
import {PadImage} from './pad-image';

/** How a pad looks. What pressing it does is up to the grid around it. */
@Component({
  selector: 'button[appPad]',
  imports: [Icon, PadImage, WebAudioWaveform],
  templateUrl: './pad-face.html',
  styleUrl: './pad-face.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    type: 'button',
    '[attr.aria-label]': 'name()',
    '[attr.aria-keyshortcuts]': 'key()?.lostTo ? null : keyName()?.replace("Ctrl", "Control")',
    '[attr.title]': 'problem() ?? conflict() ?? name()',
    '[style.--pad]': 'pad().color',
    '[style.--letters]': 'letters()',
    '[class.playing]': 'playing()',
    '[class.loading]': 'state()?.loading',
    '[class.broken]': '!!problem()',
    '[class.holds]': 'pad().hold !== "none"',
  },
})
export class PadFace {
  private readonly performer = inject(Performer);
  private readonly store = inject(BoardStore);
  private readonly states = inject(PadStates);
  private readonly keyNames = inject(KeyNames);

  readonly pad = input.required<Pad>({alias: 'appPad'});
  readonly key = input<PadKey>();

  protected readonly name = computed(() => padName(this.pad()));
  protected readonly state = computed(() => this.states.of(this.pad().id));
  protected readonly letters = computed(() => longestWord(this.name()));
  protected readonly isScene = computed(() => isScene(this.pad()));
  protected readonly problem = computed(() => {
    const {sounds, scene} = this.pad();
    return sounds.length || scene.some((id) => this.store.pads().has(id)) ? this.state()?.problem : 'It has no sound.';
  });
  protected readonly playing = computed(() => this.performer.playingPadIds().has(this.pad().id));
  protected readonly playback = computed(() => this.performer.playing().findLast(({padId}) => padId === this.pad().id));
  /** Without `seek`, which would put a slider inside the button. */
  protected readonly mark = computed(() => {
    const playback = this.playback();
    return playback && {position: playback.position, duration: playback.duration};
  });

  protected readonly keyName = computed(() => {
    const key = this.key();
    return key && this.keyNames.of(key.code);
  });

  protected readonly conflict = computed(() => {
    const winner = this.key()?.lostTo;
    return winner && `${this.keyName()} plays ${padName(winner)} instead.`;
  });

  private readonly waveform = computed(() => {
    const sound = this.pad().sounds.at(0);
    const stored = sound && 'waveform' in sound ? sound.waveform : '';
    return this.state()?.waveform || stored;
  });
  protected readonly peaks = computed(() => peaksOfWaveform(this.waveform()));

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => destroyRef.onDestroy(this.states.watch(host, this.pad().id)));
  }
}
