// Builds small apps against the built library. The soundboard's first load is measured by an end-to-end test.
import assert from 'node:assert/strict';
import {it} from 'node:test';
import {addedKb, CEILINGS, songKb} from '../../bench/sizes';

for (const [what, ceiling, measure] of [
  ['a tone', CEILINGS.tone, () => addedKb('tone-ours')],
  ['waSound', CEILINGS.sound, () => addedKb('sound-ours')],
  ['SF2 and MIDI files', CEILINGS.song, () => songKb().first + songKb().lazy],
] as const) {
  it(`adds at most ${ceiling} kB of gzipped script for ${what}`, (test) => {
    const kB = measure();
    test.diagnostic(`${kB.toFixed(2)} kB`);
    assert.ok(kB > 0 && kB <= ceiling, `It adds ${kB.toFixed(2)} kB.`);
  });
}
