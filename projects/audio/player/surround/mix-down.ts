import {BufferAudio, downstreamOf, type VoiceAudio} from 'ngx-audio-graph/internal';

/**
 * Web Audio mixes down 2, 4 and 6 channels, and of any other number plays only the first two. For 3.0, 5.0, 6.1 and 7.1
 * in the order of WAV and FLAC, this has the place of each channel in 5.1: left, right, centre, LFE, left and right
 * surround. The back centre of 6.1 joins the centre.
 */
const PLACES: Readonly<Record<number, string | undefined>> = {3: '012', 5: '01245', 7: '0123245', 8: '01234545'};

/** Whether the app wants the channels apart: it has speakers or a splitter for them all. */
function keepsApart(player: AudioNode, channels: number): boolean {
  return (
    player.context.destination.channelCount >= channels ||
    [...downstreamOf(player)].some((node) => (node as AudioNode).numberOfOutputs >= channels)
  );
}

/** The audio, played as 5.1 if its channels would be lost on their way from this player. */
export function withAllChannels(audio: VoiceAudio, player: AudioNode): VoiceAudio {
  const places = audio instanceof BufferAudio && PLACES[audio.buffer.numberOfChannels];
  if (!places) return audio;
  return {
    duration: audio.duration,
    play(plan) {
      if (keepsApart(player, places.length)) return audio.play(plan);
      const splitter = player.context.createChannelSplitter(places.length);
      const merger = player.context.createChannelMerger(6);
      [...places].forEach((place, channel) => splitter.connect(merger, channel, +place));
      merger.connect(plan.output);
      const onEnd = (): void => {
        merger.disconnect();
        plan.onEnd();
      };
      return audio.play({...plan, output: splitter, onEnd});
    },
  };
}
