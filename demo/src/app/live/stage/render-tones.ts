import {renderSoundEffect, type SoundEffectSource} from 'ngx-audio-graph/effects';
import type {EffectSound} from '../../model/board/schema';

/** In a file of its own, so that a board with no generated sound on show does not load the synthesiser. */
export function renderTones({tones}: EffectSound, sampleRate: number): Promise<AudioBuffer> {
  return renderSoundEffect(tones as SoundEffectSource, {sampleRate});
}
