import {readFileSync} from 'node:fs';

const {name, exports} = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each name that users can import, with the path of its built types. */
export const ENTRY_POINTS = new Map(
  Object.entries<{types?: string}>(exports).flatMap(([path, {types}]) =>
    types ? [[name + path.slice(1), types] as [string, string]] : [],
  ),
);
