// The engine reads a worklet's module from the disk or from one of Node's Blobs. An app names a file that it serves, and
// the library makes a Blob, which under a test is jsdom's. Replacing that class would break the app's own uses of it.
import {node} from './node';

type Global = typeof globalThis;

function textOf(blob: Blob, {FileReader}: Global): Promise<string> {
  // Older versions of jsdom have no other way.
  if (blob.text) return blob.text();
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsText(blob);
  });
}

/** @returns The Blob of each URL that `global` has made and not revoked. */
function trackBlobs({URL}: Global): ReadonlyMap<string, Blob> {
  const blobs = new Map<string, Blob>();
  const {createObjectURL, revokeObjectURL} = URL;
  URL.createObjectURL = (blob) => {
    // jsdom has neither method.
    const url = createObjectURL?.(blob) ?? `blob:${crypto.randomUUID()}`;
    blobs.set(url, blob as Blob);
    return url;
  };
  URL.revokeObjectURL = (url) => {
    blobs.delete(url);
    revokeObjectURL?.(url);
  };
  return blobs;
}

/** The engine's own `addModule`. Jest installs anew for each test file, in the same engine. */
const originals = new WeakMap<Worklet, Worklet['addModule']>();

/** Lets `addModule` take the URL of a Blob, or of one of the app's files. Any other is left to the engine. */
export function serveWorkletModules(global: Global, readFile: (url: string) => Promise<string | undefined>): void {
  const {prototype} = global.AudioWorklet;
  const addModule = originals.get(prototype) ?? prototype.addModule;
  originals.set(prototype, addModule);
  const blobs = trackBlobs(global);

  prototype.addModule = async function (url) {
    const blob = blobs.get(`${url}`);
    const code = await (blob ? textOf(blob, global) : readFile(`${url}`));
    if (code === undefined) return addModule.call(this, url);
    const {Blob} = node().getBuiltinModule('buffer');
    const {URL} = node().getBuiltinModule('url');
    const readable = URL.createObjectURL(new Blob([code]));
    await addModule.call(this, readable).finally(() => URL.revokeObjectURL(readable));
  };
}
