/** The part of `send` that this server uses. The package has no types of its own. */
declare module 'send' {
  import type {IncomingMessage} from 'node:http';
  import type {Stream} from 'node:stream';

  export default function send(
    request: IncomingMessage,
    encodedPath: string,
    options: {root: string; index: false; cacheControl: boolean},
  ): Stream;
}
