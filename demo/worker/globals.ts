import type {Site} from '../src/app/files/site/worker-script';

/** `workerScript` puts this above the worker's code. */
declare const SITE: Site;

export const site: Site = SITE;
export const worker = self as unknown as ServiceWorkerGlobalScope;
export const {registration} = worker;
