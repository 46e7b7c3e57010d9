const HALF_POWER = Math.SQRT1_2;

/** How much of a channel reaches the left and the right speaker. */
const SHARES: Record<string, [left: number, right: number]> = {
  left: [1, 0],
  right: [0, 1],
  centre: [HALF_POWER, HALF_POWER],
  lfe: [0, 0],
  rearLeft: [HALF_POWER, 0],
  rearRight: [0, HALF_POWER],
  quadLeft: [0.5, 0],
  quadRight: [0, 0.5],
};

/** Web Audio's rules for 4 and 6 channels, and the player's for the others. */
const LAYOUTS: Record<number, string | undefined> = {
  3: 'left right centre',
  4: 'quadLeft quadRight quadLeft quadRight',
  5: 'left right centre rearLeft rearRight',
  6: 'left right centre lfe rearLeft rearRight',
  7: 'left right centre lfe centre rearLeft rearRight',
  8: 'left right centre lfe rearLeft rearRight rearLeft rearRight',
};

/** Audio as it leaves two speakers. One channel stays one, since both play it in full. */
export function asHeard(channels: readonly Float32Array[]): Float32Array[] {
  const layout = LAYOUTS[channels.length]?.split(' ');
  if (!layout) return channels.slice(0, 2);
  return [0, 1].map((side) => {
    const mix = new Float32Array(channels[0].length);
    channels.forEach((samples, channel) => {
      const share = SHARES[layout[channel]][side];
      if (share) for (let index = 0; index < mix.length; index++) mix[index] += share * samples[index];
    });
    return mix;
  });
}
