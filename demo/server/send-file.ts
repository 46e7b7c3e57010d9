import type {IncomingMessage, ServerResponse} from 'node:http';
import send from 'send';
import {Refusal} from './refusal';

/** Sends a file from under `root`, with ranges and revalidation. */
export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  root: string,
  path: string,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const notFound = (): void => reject(new Refusal(404, 'There is no such file.'));
    response.on('close', resolve);
    send(request, encodeURIComponent(path), {root, index: false, cacheControl: false})
      .on('directory', notFound)
      .on('error', ({status, message}: Error & {status: number}) => {
        if (status === 404) notFound();
        else reject(new Refusal(status, status < 500 ? `${message}.` : 'The file cannot be read.'));
      })
      .pipe(response);
  });
}
