import {node} from './node';

/** A folder that the app serves, as in the `assets` of angular.json. */
export interface AssetFolder {
  /** Its path from the workspace's root. */
  readonly input: string;
  /** The path in a URL that it is served under. @defaultValue The root */
  readonly output?: string;
}

/** `ng test` also runs in a folder below the root. */
function workspaceRoot(): string {
  const fs = node().getBuiltinModule('fs');
  const {dirname, resolve} = node().getBuiltinModule('path');
  for (let folder = node().cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    if (fs.existsSync(resolve(folder, 'angular.json'))) return folder;
  }
  return node().cwd();
}

const namesIn = (path: string): string[] => path.split(/[/\\]/).filter((name) => name && name !== '.');

function readAsset(assets: readonly AssetFolder[], url: URL): Uint8Array<ArrayBuffer> | undefined {
  const fs = node().getBuiltinModule('fs');
  const {resolve} = node().getBuiltinModule('path');
  // A percent sign may also stand for itself.
  const names = namesIn(url.pathname.replace(/(%[\da-f]{2})+/gi, decodeURIComponent));
  if (names.includes('..')) return undefined;
  for (const {input, output = ''} of assets) {
    const prefix = namesIn(output);
    if (prefix.some((name, index) => name !== names[index])) continue;
    const file = resolve(workspaceRoot(), input, ...names.slice(prefix.length));
    if (fs.existsSync(file) && fs.statSync(file).isFile()) return fs.readFileSync(file);
  }
  return undefined;
}

/** A `fetch` that answers for the page's own server, which a test in Node does not have. The rest goes to `others`. */
export function assetFetch(assets: readonly AssetFolder[], page: () => string, others: typeof fetch): typeof fetch {
  return async (resource, init) => {
    const isRead = (init?.method ?? 'GET').toUpperCase() === 'GET';
    if (!isRead || (typeof resource === 'object' && 'url' in resource)) return others(resource, init);
    const url = new URL(resource, page());
    if (!url.href.startsWith(new URL('/', page()).href)) return others(resource, init);
    const bytes = readAsset(assets, url);
    return new Response(bytes, {status: bytes ? 200 : 404});
  };
}
