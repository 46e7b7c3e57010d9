import type {Tree} from '@angular-devkit/schematics';
import type {ProjectDefinition} from '@schematics/angular/utility';

/** The project whose tests are being set up. Changes to its definition are written to angular.json. */
export interface Setting {
  readonly tree: Tree;
  readonly project: ProjectDefinition;
  /** All of the workspace's. Several may share a runner's configuration. */
  readonly projects: readonly ProjectDefinition[];
  /** Says what the user has to do by hand. */
  readonly leave: (note: string) => void;
}

export interface Runner {
  readonly name: string;
  /** Tests in Node have no Web Audio of their own. */
  readonly needsEngine: boolean;
  /** It changes nothing that is in place already. */
  setUp(setting: Setting): void;
}

export const SETUP_IMPORTS = `import {installWebAudio} from 'ngx-audio-graph/test-setup';
import * as engine from 'node-web-audio-api';`;

/** A file that is there stays as it is: the user may have edited it. */
export function createOnce({tree, leave}: Setting, path: string, text: string): void {
  if (!tree.exists(path)) tree.create(path, text);
  else if (!tree.readText(path).includes('installWebAudio'))
    leave(`${path} is there already, and must call installWebAudio.`);
}
