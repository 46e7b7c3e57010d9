import {getTransport, Player, PolySynth, Sequence, setContext, Synth} from 'tone';
import {ENVELOPE, musicTrials, NOTE_SECONDS} from './music-trials';

/** It disposes of the context before, whose clock would go on ticking at Tone's cost. */
const use = ({context}: AudioNode): void => setContext(context as AudioContext, true);

/** After a stall, a player refuses the second of two late steps. Uncaught, that would cost Tone the steps after it too. */
function hit(player: Player, time: number): void {
  try {
    player.start(time);
  } catch (error) {
    if (time > player.immediate()) throw error;
  }
}

export const trials = musicTrials({
  async patterns(output, clip, count, bpm, steps) {
    use(output);
    getTransport().bpm.value = bpm;
    const events = steps.map((isHit) => isHit || null);
    for (let made = 0; made < count; made++) {
      const player = new Player(clip).connect(output);
      new Sequence((time) => hit(player, time), events, '16n').start(0);
    }
    getTransport().start();
  },
  async synth(output) {
    use(output);
    const synth = new PolySynth(Synth, {oscillator: {type: 'triangle'}, envelope: ENVELOPE}).connect(output);
    synth.maxPolyphony = 64;
    return (note, when) => synth.triggerAttackRelease(440 * 2 ** ((note - 69) / 12), NOTE_SECONDS, when);
  },
});
