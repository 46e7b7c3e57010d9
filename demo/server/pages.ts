import type {IncomingMessage, ServerResponse} from 'node:http';
import {extname} from 'node:path';
import {pathToFileURL} from 'node:url';
import {PAGE_PATHS} from '../src/app/common/browser/page-paths';
import {decodePath} from './guards';
import {RENDERER, SITE} from './paths';
import {Refusal} from './refusal';
import {sendFile} from './send-file';

interface Renderer {
  reqHandler(request: Request): Promise<Response | null>;
}

async function renderWithAngular(path: string): Promise<string> {
  const {reqHandler} = (await import(pathToFileURL(RENDERER).href)) as Renderer;
  // A page is the same for everyone, so neither the token nor any header reaches the renderer.
  const page = await reqHandler(new Request(`http://localhost/${path}`));
  if (!page?.ok) throw new Error(`The page /${path} could not be rendered.`);
  return page.text();
}

/** Serves the built app: its files as they are, and its pages, each rendered once. */
export class Pages {
  private readonly rendered = new Map<string, Promise<string>>();

  constructor(private readonly render: (path: string) => Promise<string> = renderWithAngular) {}

  /** Rendering holds up the thread that carries presses, so it is best done before there are any. */
  async renderAll(): Promise<void> {
    for (const path of PAGE_PATHS) await this.html(path);
  }

  async serve(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    const path = decodePath(url.pathname);
    if (extname(path)) return sendFile(request, response, SITE, path);
    // The page's base URL is relative, so it finds its scripts only from the top level.
    if (path.lastIndexOf('/') > 0) {
      const [, route] = /^\/([\w-]+)\/$/.exec(path) ?? [];
      if (!route) throw new Refusal(404, 'There is no such page.');
      return void response.writeHead(308, {location: `/${route}${url.search}`}).end();
    }
    if (!PAGE_PATHS.includes(path.slice(1))) return void response.writeHead(302, {location: '/'}).end();
    const html = await this.html(path.slice(1));
    response.writeHead(200, {'content-type': 'text/html;charset=UTF-8'}).end(html);
  }

  private html(path: string): Promise<string> {
    let html = this.rendered.get(path);
    if (!html) {
      this.rendered.set(path, (html = this.render(path)));
      html.catch(() => this.rendered.delete(path));
    }
    return html;
  }
}

export const APP_PAGES = new Pages();
