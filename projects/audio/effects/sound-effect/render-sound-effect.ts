import type {Hertz} from 'ngx-audio-graph';
import {isNative, StandInBuffer} from 'ngx-audio-graph/internal';
import {buildTone, endOf} from './build-tone';
import {type SoundEffectSource, toTones} from './tones';

export interface RenderSoundEffectOptions {
  /** 48,000 by default. */
  readonly sampleRate?: Hertz;
}

/**
 * Renders a generated effect to a stereo buffer that is as long as the effect. It rejects, naming the setting, if one
 * is wrong. Where there is no Web Audio it gives an empty buffer.
 *
 * @example
 * const file = encodeWav(await renderSoundEffect({type: 'square', frequency: 220, pitchBend: 440}));
 */
export async function renderSoundEffect(
  effect: SoundEffectSource,
  {sampleRate = 48000}: RenderSoundEffectOptions = {},
): Promise<AudioBuffer> {
  const tones = toTones(effect);
  if (!isNative('OfflineAudioContext')) return new StandInBuffer({length: 0, sampleRate}) as unknown as AudioBuffer;
  const duration = tones.reduce((latest, tone) => Math.max(latest, endOf(tone)), 0);
  const context = new OfflineAudioContext(2, Math.max(1, Math.round(duration * sampleRate)), sampleRate);
  for (const tone of tones) buildTone(context, tone).connect(context.destination);
  return context.startRendering();
}
