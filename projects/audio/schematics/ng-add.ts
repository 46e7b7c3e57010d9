import {chain, type Rule} from '@angular-devkit/schematics';
import {migrate} from './migrate/migrate';
import {setUpTests} from './test-runner/set-up-tests';

/** As schema.json describes them. */
export interface NgAddOptions {
  readonly tests: boolean;
  readonly migrate: boolean;
  readonly project?: string;
}

export function ngAdd(options: NgAddOptions): Rule {
  return chain([...(options.migrate ? [migrate()] : []), ...(options.tests ? [setUpTests(options.project)] : [])]);
}
