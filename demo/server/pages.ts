import type {IncomingMessage, ServerResponse} from 'node:http';
import {extname} from 'node:path';
import {pathToFileURL} from 'node:url';
import {decodePath} from './guards';
import {RENDERER, SITE} from './paths';
import {Refusal} from './refusal';
import {sendFile} from './send-file';

interface Renderer {
  reqHandler(request: Request): Promise<Response | null>;
}

/** Serves the built app: its files as they are, and its routes rendered by Angular. */
export async function servePage(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
  if (extname(url.pathname)) return sendFile(request, response, SITE, decodePath(url.pathname));
  // The page's base URL is relative, so it finds its scripts only from the top level.
  if (url.pathname.lastIndexOf('/') > 0) {
    const [, route] = /^\/([\w-]+)\/$/.exec(url.pathname) ?? [];
    if (!route) throw new Refusal(404, 'There is no such page.');
    return void response.writeHead(308, {location: `/${route}${url.search}`}).end();
  }
  const {reqHandler} = (await import(pathToFileURL(RENDERER).href)) as Renderer;
  // A page is the same for everyone, so neither the token nor any header reaches the renderer.
  const page = await reqHandler(new Request(`http://localhost${url.pathname}`));
  if (!page) throw new Refusal(404, 'There is no such page.');
  const html = await page.text();
  response.writeHead(page.status, Object.fromEntries(page.headers)).end(html);
}
