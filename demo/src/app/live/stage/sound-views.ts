import {computed, inject, type Signal} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {Mixer} from '../../model/board/mixer';
import type {Playback} from '../../model/board/playback';
import {bankName, padName} from '../../model/board/queries';
import {PadStates} from './pad-states';

/** A row of what is playing, on the board and on a remote. It holds nothing that moves with the clock. */
export interface SoundView {
  padId: string;
  label: string;
  bank: string;
  color: string;
  paused: boolean;
  loop: boolean;
  volume: number;
  /** Of the trimmed sound, or 0 where it is not known. */
  duration: number;
  speed: number;
  waveform: string;
}

/** One row a pad, however often it overlaps itself, with its latest playback. */
export function injectSoundViews(): Signal<{view: SoundView; playback: Playback}[]> {
  const store = inject(BoardStore);
  const mixer = inject(Mixer);
  const states = inject(PadStates);

  const waveformOf = ({pad, index}: Playback): string => {
    const sound = pad.sounds.at(index);
    const measured = index ? undefined : states.of(pad.id)?.waveform;
    if (measured || !sound || sound.type === 'effect') return measured ?? '';
    // What is stored is the outline of the whole file.
    const barAt = (seconds: number): number => (seconds / sound.duration) * sound.waveform.length;
    return sound.waveform.slice(Math.floor(barAt(sound.start)), Math.ceil(barAt(sound.end ?? sound.duration)));
  };
  const viewOf = (playback: Playback): SoundView => {
    const bank = store.banksByPad().get(playback.padId);
    return {
      padId: playback.padId,
      label: padName(playback.pad),
      bank: bank ? bankName(bank) : '',
      color: playback.pad.color,
      paused: playback.paused(),
      loop: playback.loops,
      volume: playback.volume,
      duration: isFinite(playback.duration()) ? playback.duration() : 0,
      speed: playback.pad.speed,
      waveform: waveformOf(playback),
    };
  };
  return computed(() => {
    const latest = new Map(mixer.playing().map((playback) => [playback.padId, playback]));
    return Array.from(latest.values(), (playback) => ({view: viewOf(playback), playback}));
  });
}
