import {mkdirSync, rmSync, writeFileSync} from 'node:fs';
import {EFFECTS_SECONDS} from './apps/trials/effects-trials';
import {compete} from './arena';
import {kilobytes, type Row, timeRow} from './row';
import {addedKb} from './sizes';

const EFFECTS = ['Eq', 'Distortion', 'BitCrusher', 'Chorus', 'Phaser', 'Tremolo', 'Limiter', 'Gate', 'Ducker', 'Lfo'];
const LIMIT_KB = 1.5;
/** The apps differ only in their effects, so they are written for the run. */
const FOLDER = 'bench/apps/size/effects';

/**
 * From making the chain to the end of its offline render, with the loading of worklets: gate, EQ, distortion, bit
 * crusher, chorus, phaser, tremolo and limiter. Tone.js has its effects of those names, with two stages in its phaser.
 * They do not sound the same. A silent last second fails the run.
 */
export async function effectsRender(rounds: number): Promise<Row[]> {
  const contenders = ['our effects', 'Tone.js effects'] as const;
  const [ours, theirs] = await compete(
    contenders.map((contender) => ({contender, trial: 'chain', count: 1, runs: 2})),
    rounds,
  );
  return [
    timeRow(`render ${EFFECTS_SECONDS} s of stereo through a chain of eight effects`, 1, ours, {'Tone.js': theirs}),
  ];
}

/** Writes an app that has waSound and these effects. @returns Its name. */
function appWith(...effects: string[]): string {
  const classes = effects.map((name) => `WebAudio${name}`);
  const elements = effects.map((name) => `<ng-container wa${name} />`).join('');
  const name = effects.join('-') || 'none';
  writeFileSync(
    `${FOLDER}/${name}.ts`,
    `import {Component} from '@angular/core';
    import {bootstrapApplication} from '@angular/platform-browser';
    import {${classes}} from 'ngx-audio-graph/effects';
    import {WebAudioSound} from 'ngx-audio-graph/player';
    @Component({
      selector: 'app-root',
      imports: [WebAudioSound, ${classes}],
      template: '<button #kick="Sound" waSound="kick.wav" (click)="kick.play()">Play${elements}</button>',
    })
    class App {}
    void bootstrapApplication(App);`,
  );
  return `effects/${name}`;
}

/** The four effects that have a worklet each count the code that loads it, which an app has only once. */
export function effectsSize(): Row[] {
  mkdirSync(FOLDER, {recursive: true});
  try {
    const echo = appWith('Echo');
    const sizes = EFFECTS.map((name) => addedKb(appWith('Echo', name), echo));
    const together = addedKb(appWith(...EFFECTS), appWith());
    return [
      {
        work: 'each effect, added to an app with waSound and waEcho',
        target: `≤ ${LIMIT_KB} kB`,
        result: `at most ${kilobytes(Math.max(...sizes))}`,
        details: EFFECTS.map((name, index) => `wa${name} ${sizes[index].toFixed(1)}`).join(', '),
        met: sizes.every((kB) => kB <= LIMIT_KB),
      },
      {
        work: `all ${EFFECTS.length}, added to an app with waSound alone`,
        target: `≤ ${LIMIT_KB} kB each`,
        result: kilobytes(together),
        met: together <= LIMIT_KB * EFFECTS.length,
      },
    ];
  } finally {
    rmSync(FOLDER, {recursive: true});
  }
}
