import {assetFetch, type AssetFolder} from './asset-fetch';
import {serveWorkletModules} from './worklet-modules';

/** The options of `installWebAudio`. */
export interface WebAudioSetup {
  /** The folders with the files that tests load. @defaultValue `[{input: 'public'}]` */
  readonly assets?: readonly AssetFolder[];
  /**
   * The tests' global object. In Jest, call `installWebAudio` in the `setup()` of an environment, and give
   * `this.global`. A setup file does not work there.
   * @defaultValue `globalThis`
   */
  readonly global?: object;
}

/** The engine checks its arguments against Node's own classes, and Jest's sandbox has others. */
const CHECKED_BY_ENGINE = ['ArrayBuffer', 'Float32Array', 'Uint8Array'];
/** The library uses these, and jsdom lacks them. */
const LACKING_IN_JSDOM = ['Headers', 'MessageChannel', 'ReadableStream', 'Request', 'Response', 'TextDecoder'];

/**
 * Gives tests that run in Node a Web Audio engine, and the app's files. Call it before anything imports the library.
 * `ng add ngx-audio-graph --tests` writes this call.
 *
 * It puts the engine's classes on the global object, and a live context then plays to no device. It also makes `fetch`
 * answer for the page's own server, with a file or with 404. Worklets load, both the library's and those among the
 * app's files.
 *
 * @param engine All the exports of node-web-audio-api.
 * @example
 * import {installWebAudio} from 'ngx-audio-graph/test-setup';
 * import * as engine from 'node-web-audio-api';
 *
 * installWebAudio(engine);
 */
export function installWebAudio(engine: object, setup: WebAudioSetup = {}): void {
  const {assets = [{input: 'public'}], global = globalThis} = setup;
  const {AudioContext: LiveContext} = engine as Partial<typeof globalThis>;
  if (!LiveContext)
    throw new Error("installWebAudio: give it the engine of `import * as engine from 'node-web-audio-api'`.");
  const target = global as Record<string, unknown> & Partial<typeof globalThis>;
  const own = globalThis as Record<string, unknown>;

  for (const [name, value] of Object.entries(engine)) if (/^[A-Z]/.test(name)) target[name] = value;
  for (const name of CHECKED_BY_ENGINE) target[name] = own[name];
  for (const name of LACKING_IN_JSDOM) target[name] ??= own[name];

  // A live context plays to no device, so tests are silent and need no sound card.
  target.AudioContext = class extends LiveContext {
    constructor(options?: AudioContextOptions) {
      super({...options, sinkId: {type: 'none'}} as AudioContextOptions);
    }
  };

  const page = (): string => target.document?.baseURI.match(/^http.*/)?.[0] ?? 'http://localhost/';
  target.fetch = assetFetch(assets, page, target.fetch ?? fetch);

  const fetchAsset = assetFetch(assets, page, async () => Response.error());
  const readAsset = (url: string): Promise<string | undefined> =>
    fetchAsset(url).then((response) => (response.ok ? response.text() : undefined));
  if (target.AudioWorklet) serveWorkletModules(target as typeof globalThis, readAsset);
}
