// Renders the same notes with the library and with FluidSynth, and prints how far apart they are.
// docs/soundfonts.md has the results and an outline of the method. programs.ts and conformance.ts have its detail.
import {readFileSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {compareConformance} from './conformance';
import {comparePrograms} from './programs';

const {values, positionals} = parseArgs({allowPositionals: true, options: {conformance: {type: 'string'}}});
const [bank, ...programs] = positionals;
if (!bank) {
  console.error('Usage: npm run test:fluidsynth -- BANK [PROGRAM… | --conformance sf_spec_test.mid]');
  process.exit(2);
}

if (values.conformance) await compareConformance(bank, readFileSync(values.conformance));
else await comparePrograms(bank, programs.length ? programs.map(Number) : [...Array(128).keys()]);
