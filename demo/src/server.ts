import {AngularAppEngine, createRequestHandler} from '@angular/ssr';

const engine = new AngularAppEngine({allowedHosts: ['localhost', '127.0.0.1']});

/** Renders one page. Both demo/server and `ng serve` call it by this name. */
export const reqHandler = createRequestHandler((request) => engine.handle(request));
