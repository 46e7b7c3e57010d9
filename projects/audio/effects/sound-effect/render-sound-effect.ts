import type {Hertz} from 'ngx-audio-graph';
import {isNative, StandInBuffer} from 'ngx-audio-graph/internal';
import {buildTone, endOf} from './build-tone';
import {type SoundEffectSource, toTones} from './tones';

/** The options of `renderSoundEffect`. */
export interface RenderSoundEffectOptions {
  /** The sample rate of the buffer. @defaultValue 48000 */
  readonly sampleRate?: Hertz;
}

/**
 * Renders a generated sound to a stereo buffer that is as long as the sound. If a setting is wrong or unknown, it
 * rejects with an error that names the setting. Where there is no Web Audio, as on a server, the buffer is empty.
 *
 * @example
 * async function jumpAsFile(): Promise<Blob> {
 *   return encodeWav(await renderSoundEffect('jump'));
 * }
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
