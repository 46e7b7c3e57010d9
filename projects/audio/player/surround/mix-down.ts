import {type BufferAudio, downstreamOf, type VoiceAudio} from 'ngx-audio-graph/internal';

/**
 * Web Audio mixes down 2, 4 and 6 channels, and of any other number plays only the first two. For 3.0, 5.0, 6.1 and 7.1
 * in the order of WAV and FLAC, this has the place of each channel in 5.1: left, right, centre, LFE, left and right
 * surround. The back centre of 6.1 joins the centre.
 */
const PLACES: Readonly<Record<number, string | undefined>> = {3: '012', 5: '01245', 7: '0123245', 8: '01234545'};

/** Whether the app wants the channels apart: it has speakers or a splitter for them all. */
function keepsApart(player: AudioNode, channels: number): boolean {
  const speakers = player.context.destination.channelCount;
  // Four and six have a layout, in which a smaller file's channels would come to the wrong speakers.
  const hasLayout = speakers === 4 || speakers === 6;
  return (
    (speakers >= channels && !hasLayout) ||
    [...downstreamOf(player)].some((node) => (node as AudioNode).numberOfOutputs >= channels)
  );
}

/** Whether some of this many channels would be lost on their way from this player. */
export function needsMixDown(channels: number, player: AudioNode): boolean {
  return !!PLACES[channels] && !keepsApart(player, channels);
}

export interface MixDown {
  readonly input: AudioNode;
  disconnect(): void;
}

/** Plays its input into `output` as 5.1. */
export function mixDown(channels: number, output: AudioNode): MixDown {
  const input = output.context.createChannelSplitter(channels);
  const merger = output.context.createChannelMerger(6);
  [...PLACES[channels]!].forEach((place, channel) => input.connect(merger, channel, +place));
  merger.connect(output);
  return {input, disconnect: () => merger.disconnect()};
}

/** Decoded audio, played as 5.1 where it needs that. */
export function withAllChannels(audio: VoiceAudio, player: AudioNode): VoiceAudio {
  const channels = (audio as Partial<BufferAudio>).buffer?.numberOfChannels ?? 0;
  if (!PLACES[channels]) return audio;
  return {
    duration: audio.duration,
    play(plan) {
      if (!needsMixDown(channels, player)) return audio.play(plan);
      const mix = mixDown(channels, plan.output);
      const onEnd = (): void => {
        mix.disconnect();
        plan.onEnd();
      };
      return audio.play({...plan, output: mix.input, onEnd});
    },
  };
}
