import {computed, inject, type Signal} from '@angular/core';
import {AudioContextService} from 'ngx-audio-graph';
import {setListName} from '../../model/board/cues';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {bankName, padName} from '../../model/board/queries';
import {PadPictures} from '../../model/storage/pad-pictures';
import {injectSoundViews} from '../stage/sound-views';
import type {BankView, HostState} from './protocol';

const BY_CONTENT = {equal: (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)};

/** What remotes are told about this board. A part that has not changed keeps its identity. */
export function injectHostView(): Signal<HostState> {
  const performer = inject(Performer);
  const mixer = inject(Mixer);
  const soundViews = injectSoundViews();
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
  const sounds = computed(
    () => soundViews().map(({view, playback}) => ({...view, position: Math.max(0, Math.floor(playback.position()))})),
    BY_CONTENT,
  );
  const faders = computed(() => Array.from(mixer.faders(), ([bankId, volume]) => ({bankId, volume})));
  const setList = computed(() => {
    const [list, next] = [performer.setList.list(), performer.setList.next()];
    if (!list) return null;
    return {name: setListName(list), next: next ? {number: next.number, label: next.label, note: next.note} : null};
  }, BY_CONTENT);
  return computed(() => ({
    banks: banks(),
    activeBank: performer.activeBank()?.id ?? null,
    volume: performer.volume(),
    playing: playing(),
    locked: audio.state() !== 'running',
    sounds: sounds(),
    paused: mixer.paused(),
    faders: faders(),
    setList: setList(),
  }));
}
