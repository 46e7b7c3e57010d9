import {computed, inject, type Signal} from '@angular/core';
import {AudioContextService} from 'ngx-audio-graph';
import {Performer} from '../../model/board/performer';
import {bankName, padName} from '../../model/board/queries';
import {PadPictures} from '../../model/storage/pad-pictures';
import type {BankView, HostState} from './protocol';

/** What remotes are told about this board. A part that has not changed keeps its identity. */
export function injectHostView(): Signal<HostState> {
  const performer = inject(Performer);
  const pictures = inject(PadPictures);
  const audio = inject(AudioContextService);
  const banks = computed<BankView[]>(() =>
    performer.banks().map((bank) => ({
      id: bank.id,
      name: bankName(bank),
      pads: bank.pads.map((pad) => ({
        id: pad.id,
        label: padName(pad),
        color: pad.color,
        emoji: pad.emoji || undefined,
        image: pictures.get(pad.image)?.dataUrl,
      })),
    })),
  );
  const playing = computed(() => [...performer.playingPadIds()]);
  return computed(() => ({
    banks: banks(),
    activeBank: performer.activeBank()?.id ?? null,
    volume: performer.volume(),
    playing: playing(),
    locked: audio.state() !== 'running',
  }));
}
