import {readFileSync} from 'node:fs';

const {name, exports} = JSON.parse(readFileSync('package.json', 'utf8'));

const ALL = new Map(
  Object.entries<{types?: string}>(exports).flatMap(([path, {types}]) =>
    types ? [[name + path.slice(1), types] as [string, string]] : [],
  ),
);

/** The built types of what the entry points share. */
export const INTERNAL_TYPES = ALL.get(`${name}/internal`)!;

/** Each name that users can import, with the path of its built types. */
export const ENTRY_POINTS = new Map([...ALL].filter(([, types]) => types !== INTERNAL_TYPES));
