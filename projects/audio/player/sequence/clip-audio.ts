// An engine resamples each buffer by itself where its sample rate, or the rate of playing, calls for that. This keeps
// the edges of such clips from being heard where they meet.
import type {Seconds} from 'ngx-audio-graph';
import {BufferAudio, isFirefox, type VoiceAudio} from 'ngx-audio-graph/internal';
import {withAllChannels} from '../surround/mix-down';

/** How many frames Firefox's resampler looks to either side, at most. */
const REACH = 32;

/** Left to run out, a resampled buffer plays one sample more, on top of the next clip's first. */
function stoppedAtEnd(audio: VoiceAudio, hasOtherSampleRate: boolean): VoiceAudio {
  return {
    duration: audio.duration,
    play(plan) {
      const source = audio.play(plan);
      if (!hasOtherSampleRate && plan.rate === 1) return source;
      // A hair less, or a rounding error could let an end that falls on a sample play that sample too.
      const end = plan.time + plan.length / plan.rate - 1e-9;
      source.stop(end);
      return {at: source.at, stop: (time) => source.stop(Math.min(time, end))};
    },
  };
}

/**
 * Firefox's resampler rings before and after a clip, and the ringing of neighbours cancels out. It plays none before a
 * start, though, so the clip is played from a copy that begins in silence.
 */
function withLeadIn(audio: VoiceAudio, buffer: AudioBuffer, start: Seconds, player: AudioNode): VoiceAudio {
  const {numberOfChannels, sampleRate} = buffer;
  const [first, frames] = [start, audio.duration].map((time) => Math.round(time * sampleRate));
  return {
    duration: audio.duration,
    play(plan) {
      const time = plan.time - REACH / sampleRate / plan.rate;
      if (plan.position || time < player.context.currentTime) return audio.play(plan);
      const copy = new AudioBuffer({numberOfChannels, sampleRate, length: frames + 2 * REACH});
      for (let channel = 0; channel < numberOfChannels; channel++) {
        buffer.copyFromChannel(copy.getChannelData(channel).subarray(REACH, REACH + frames), channel, first);
      }
      return withAllChannels(new BufferAudio(copy), player).play({...plan, time, length: copy.duration});
    },
  };
}

/** A stretch of a buffer, as one part of a sequence. @param player The sequence's own node. */
export function clipAudio(buffer: AudioBuffer, start: Seconds, end: Seconds, player: AudioNode): VoiceAudio {
  const audio = withAllChannels(new BufferAudio(buffer, start, end), player);
  const hasOtherSampleRate = buffer.sampleRate !== player.context.sampleRate;
  if (!isFirefox()) return stoppedAtEnd(audio, hasOtherSampleRate);
  return hasOtherSampleRate ? withLeadIn(audio, buffer, start, player) : audio;
}
