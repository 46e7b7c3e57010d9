import {computed, effect, inject, Injectable, signal, untracked} from '@angular/core';
import {AUDIO_CONTEXT, type AudioSource} from 'ngx-audio-graph';
import type {PatternStep} from 'ngx-audio-graph/transport';
import {Notices} from '../../common/messages/notices';
import {originOf} from '../../live/stage/ready-pads';
import {problemOf, sourceOf} from '../../live/stage/sound-source';
import {padName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {BoardFiles} from '../../model/storage/board-files';
import {BeatStore} from './beat-store';

/** A row of the beat, ready to play. */
export interface Drum {
  /** Its place in the beat. */
  readonly row: number;
  readonly pad: Pad;
  /** Undefined until it has been found, and null if it cannot be. */
  readonly source: AudioSource | null | undefined;
  readonly steps: readonly PatternStep[];
}

/** Finds the audio of the beat's rows: the first sound of each one's pad. */
@Injectable()
export class Kit {
  private readonly store = inject(BeatStore);
  private readonly files = inject(BoardFiles);
  private readonly notices = inject(Notices);
  private readonly sampleRate = inject(AUDIO_CONTEXT).sampleRate;
  /** By a sound's origin. */
  private readonly sources = signal(new Map<string, Drum['source']>());
  private readonly rows = computed(() => this.store.beat().rows);

  readonly drums = computed(() =>
    this.rows().flatMap(({padId, steps}, row): Drum[] => {
      const pad = this.store.pads().get(padId);
      if (!pad) return [];
      const [sound] = pad.sounds;
      const hit = {clip: {start: sound.start, end: sound.end ?? undefined}};
      return [{row, pad, source: this.sources().get(originOf(sound)), steps: steps.map((isOn) => isOn && hit)}];
    }),
  );
  readonly isReady = computed(() => this.drums().every(({source}) => source !== undefined));

  constructor() {
    effect(() => {
      for (const {pad} of this.drums()) untracked(() => void this.find(pad));
    });
  }

  report(pad: Pad, error: unknown): void {
    this.notices.error(`“${padName(pad)}” cannot be played.`, [problemOf(error)]);
  }

  private async find(pad: Pad): Promise<void> {
    const [sound] = pad.sounds;
    const origin = originOf(sound);
    if (this.sources().has(origin)) return;
    const keep = (source: Drum['source']): void => this.sources.update((known) => new Map(known).set(origin, source));
    keep(undefined);
    try {
      keep(await sourceOf(sound, this.files, this.sampleRate));
    } catch (error) {
      keep(null);
      this.report(pad, error);
    }
  }
}
