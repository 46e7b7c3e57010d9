import {
  BitCrusher,
  Chorus,
  Distortion,
  EQ3,
  Gate,
  getDestination,
  Limiter,
  OfflineContext,
  Phaser,
  Player,
  setContext,
  Tremolo,
} from 'tone';
import {chord, EFFECTS_SECONDS, timeChain} from './effects-trials';
import {RATE, type Trials} from './measure';

export const trials: Trials = {
  chain() {
    const sound = chord();
    return timeChain(async () => {
      const context = new OfflineContext(2, EFFECTS_SECONDS, RATE);
      setContext(context);
      const effects = [
        new Gate(-40),
        new EQ3(3, 0, -3),
        new Distortion(0.4),
        new BitCrusher(6),
        new Chorus({frequency: 0.8, depth: 0.5}).start(0),
        // As many filters on each side as waPhaser has. Its default is 10.
        new Phaser({frequency: 0.5, stages: 2}),
        new Tremolo(5, 0.5).start(0),
        new Limiter(-12),
      ];
      new Player(sound).chain(...effects, getDestination()).start(0);
      return (await context.render(false)).get()!;
    });
  },
};
