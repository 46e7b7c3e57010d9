import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioGain, WebAudioOutput, WebAudioParamPipe, WebAudioWaveShaper} from 'ngx-audio-graph';
import {WebAudioBus, WebAudioSound} from 'ngx-audio-graph/player';
import {Preferences} from '../../common/browser/preferences';
import {BoardStore} from '../../model/board/board-store';
import {PADS_AT_A_TIME} from '../../model/board/limits';
import {Mixer} from '../../model/board/mixer';
import type {PadPlayer, PadVoice, Rest, Strike} from '../../model/board/pad-player';
import {Performer} from '../../model/board/performer';
import type {Pad} from '../../model/board/schema';
import {Outputs} from '../outputs/outputs';
import {CEILING_DB, Master} from './master';
import {MasterEffects} from './master-effects';
import {PadRack} from './pad-rack';
import {PageControl} from './page-control';
import {PadStates} from './pad-states';
import {restOf} from './rest';

/** The next cue, and those that may follow on from it. */
const READY_CUES = 4;

/**
 * The board's audio graph.
 *
 *     waSound (one for each sound of a pad) ─┬──────────────────────┬─ waBus ─ limiter ─┬─ main output
 *                                            ├─ send ─ waEcho ──────┤                   ├─ monitor, if asked for
 *                                            └─ send ─ waReverb ────┘                   └─ meter
 */
@Component({
  selector: 'app-stage',
  imports: [
    MasterEffects,
    Outputs,
    PadRack,
    WebAudioBus,
    WebAudioGain,
    WebAudioOutput,
    WebAudioParamPipe,
    WebAudioSound,
    WebAudioWaveShaper,
  ],
  templateUrl: './stage.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Stage implements PadPlayer {
  private readonly context = inject(AUDIO_CONTEXT);
  private readonly store = inject(BoardStore);
  private readonly states = inject(PadStates);
  private readonly master = inject(Master);
  private readonly page = inject(PageControl);
  private readonly mixer = inject(Mixer);
  private readonly view = inject(ChangeDetectorRef);
  private readonly rack = viewChild.required<PadRack>('rack');
  private readonly previewRack = viewChild<PadRack>('previewRack');
  private readonly bus = viewChild.required<AudioNode>('master');
  private readonly limited = viewChild.required<AudioNode>('limited');
  private readonly hushSound = viewChild.required(WebAudioSound);
  protected readonly performer = inject(Performer);
  protected readonly preferences = inject(Preferences).all;
  /** Too faint to hear. It times the waits of cues. */
  protected readonly hush = signal<AudioBuffer | undefined>(undefined);

  /** The bus of a page that makes sound of its own. It is paused and stopped with the pads. */
  readonly guest = input<WebAudioBus>();

  // Naming the component's class here would bring its code into the first load.
  protected readonly effects = viewChild<{entry(): AudioNode | undefined}>('masterEffects');
  /** The seconds in which the sound crosses over to the effects. */
  protected readonly handOver = 0.02;
  protected readonly ceiling = 10 ** (CEILING_DB / 20);
  /** Set at the first sign of a user, which mostly comes before the first press. */
  protected readonly isInUse = signal(false);
  private readonly anyBankIds = computed(() =>
    [...this.store.pads().values()].filter(({anyBank}) => anyBank).map(({id}) => id),
  );
  protected readonly wanted = computed(() => {
    if (this.store.status() !== 'ready') return [];
    const cues = this.performer.setList.coming().slice(0, READY_CUES);
    return [
      cues.flatMap(({padId}) => [padId, ...(this.store.pads().get(padId)?.scene ?? [])]),
      this.anyBankIds(),
      this.store.board().bindings.flatMap(({action}) => (action.type === 'pad' ? action.padId : [])),
      (this.performer.activeBank()?.pads ?? []).slice(0, PADS_AT_A_TIME).map(({id}) => id),
      [...this.states.onScreen()],
    ].flat();
  });

  constructor() {
    afterNextRender(() => {
      const hush = new AudioBuffer({length: 1024, sampleRate: this.context.sampleRate});
      hush.getChannelData(0).fill(1e-9);
      this.hush.set(hush);
      this.view.detectChanges();
      for (const type of ['pointermove', 'pointerdown', 'keydown']) {
        addEventListener(type, () => this.isInUse.set(true), {once: true, capture: true});
      }
      this.master.input.set(this.bus());
      this.master.output.set(this.limited());
      this.page.bus.set(this.guest());
      this.mixer.page.set(this.page);
      this.performer.attach(this);
    });
    inject(DestroyRef).onDestroy(() => this.performer.attach(undefined));
    afterRenderEffect(() => {
      const channels = this.rack().channels();
      this.states.follow(new Map(channels.map(({pad, state}) => [untracked(pad).id, state])));
    });
  }

  now(): number {
    return this.context.currentTime;
  }

  canSound(): boolean {
    return this.context.state === 'running';
  }

  play(pad: Pad, strike: Strike): PadVoice | undefined {
    this.isInUse.set(true);
    // A hidden tab, played from a controller or a phone, may be a second behind with its rendering.
    if (document.hidden) this.view.detectChanges();
    return this.rack().play(pad, strike);
  }

  rest(seconds: number): Rest {
    return restOf(this.hushSound().play({loop: true, duration: seconds}), this.context);
  }

  preview(pad: Pad, strike: Strike): PadVoice | undefined {
    return this.previewRack()?.play(pad, strike);
  }

  endRest(fadeSeconds: number): void {
    if (fadeSeconds) return this.page.fadeOut(fadeSeconds);
    this.page.stop();
    this.rack().cutTails();
    this.previewRack()?.cutTails();
  }
}
