import {chain, noop, type Rule, schematic} from '@angular-devkit/schematics';
import {getDependency} from '@schematics/angular/utility/dependency';
import {migrate} from './migrate/migrate';
import {OLD_PACKAGE} from './migrate/names';
import {setUpTests} from './test-runner/set-up-tests';

/** As schema.json describes them. `tests` is undefined where there was no flag, and no terminal to ask in. */
export interface NgAddOptions {
  readonly tests?: boolean;
  readonly migrate?: boolean;
  readonly project?: string;
}

export function ngAdd(options: NgAddOptions): Rule {
  return chain([
    options.migrate === undefined ? askIfInstalled() : offerMigration(options),
    options.tests === false ? noop() : setUpTests(options.project, options.tests === true),
  ]);
}

/** The CLI asks all of a schematic's questions before it runs, so this question has a schematic of its own. */
function askIfInstalled(): Rule {
  return (tree) => (getDependency(tree, OLD_PACKAGE) ? schematic('offer-migration', {}) : noop());
}

export function offerMigration(options: NgAddOptions): Rule {
  return options.migrate ? migrate() : noop();
}
