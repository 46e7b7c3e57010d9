import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  inject,
  input,
  signal,
  untracked,
  viewChild,
  viewChildren,
} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {BoardStore} from '../../model/board/board-store';
import type {PadVoice, Strike} from '../../model/board/pad-player';
import {padName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {PadChannel} from './pad-channel';
import {PadEffects, type Sends} from './pad-effects';
import type {PadSound} from './pad-sound';
import {readyPads} from './ready-pads';

const RECENT_PADS = 16;

/** Plays any pad of the board into the bus around it, and keeps the likely ones ready. */
@Component({
  selector: 'app-pad-rack',
  imports: [PadChannel, PadEffects],
  template: `
    @defer (when needsEffects()) {
      <app-pad-effects #effects [ducks]="hasDucking()" />
    }
    @for (pad of pads(); track pad.id) {
      <app-pad-channel [pad]="pad" [sends]="sends()" [playing]="neededIds().has(pad.id)" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadRack {
  private readonly store = inject(BoardStore);
  private readonly notices = inject(Notices);
  private readonly view = inject(ChangeDetectorRef);
  /** Latest first. */
  private readonly recentIds = signal<readonly string[]>([]);
  private ringing = false;

  /** The ids of the pads that must stay, because they sound. */
  readonly needed = input<Iterable<string>>([]);
  /** The ids of the pads to have ready, likeliest first. */
  readonly wanted = input<Iterable<string>>([]);

  readonly channels = viewChildren(PadChannel);

  private readonly channelsByPad = computed(() => new Map(this.channels().map((channel) => [channel.pad(), channel])));
  protected readonly sends = viewChild<Sends>('effects');
  protected readonly pads = computed(() => {
    const find = (ids: string[]): Pad[] => ids.flatMap((id) => this.store.pads().get(id) ?? []);
    const [latest, ...earlier] = this.recentIds();
    const pads = readyPads(find([...this.needed(), latest]), find([...earlier, ...this.wanted()]));
    // In an order that a press does not change, so that it moves nothing in the document.
    return pads.sort((a, b) => (a.id < b.id ? -1 : 1));
  });
  protected readonly neededIds = computed(() => new Set(this.needed()));
  protected readonly hasDucking = computed(() => [...this.store.pads().values()].some(({ducks}) => ducks));
  protected readonly needsEffects = computed(
    () => this.hasDucking() || this.pads().some(({echo, reverb}) => echo || reverb),
  );

  constructor() {
    // Pads that come and go would in time push the audio of those that stay, such as the next cue, out of the loader.
    afterRenderEffect(() => {
      for (const sound of this.channels().flatMap(({sounds}) => sounds())) untracked(() => sound.keepLoaded());
    });
  }

  play(pad: Pad, strike: Strike): PadVoice | undefined {
    this.remember(pad.id);
    if (pad.echo || pad.reverb) this.ring();
    const sound = this.soundOf(pad, strike) ?? this.renderSoundOf(pad, strike);
    const voice = sound?.play(strike);
    void voice?.finished.then(() => {
      const problem = sound?.problem();
      if (problem) this.notices.error(`${padName(pad)} could not be played.`, [problem]);
    });
    return voice;
  }

  cutTails(): void {
    if (this.ringing) this.sends()?.cut();
    this.ringing = false;
  }

  private ring(): void {
    this.ringing = true;
    this.sends()?.open();
  }

  private remember(padId: string): void {
    if (this.recentIds()[0] === padId) return;
    this.recentIds.update((ids) => [...new Set([padId, ...ids])].slice(0, RECENT_PADS));
  }

  /** For a pad that is not ready, or was edited a moment ago. */
  private renderSoundOf(pad: Pad, strike: Strike): PadSound | undefined {
    this.view.detectChanges();
    return this.soundOf(pad, strike);
  }

  private soundOf(pad: Pad, {sound}: Strike): PadSound | undefined {
    return this.channelsByPad()
      .get(pad)
      ?.sounds()
      .find((candidate) => candidate.sound() === sound);
  }
}
