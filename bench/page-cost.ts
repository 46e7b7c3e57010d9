import {readFileSync} from 'node:fs';
import type {CDPSession, Connection} from 'puppeteer-core';
import type {App} from '../e2e/support/app';

export const MEMORY_TARGET_MB = 500;

export async function peakMegabytes(app: App, kind: 'renderer' | 'browser'): Promise<number> {
  return peakOfProcesses(await app.browser.target().createCDPSession(), kind);
}

/** The most that any process of a kind has had in memory, from Linux's own record, which misses no peak. */
export async function peakOfProcesses(browser: CDPSession | Connection, kind: 'renderer' | 'browser'): Promise<number> {
  const {processInfo} = await browser.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({type}) => type === kind)
    .map(({id}) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]) / 1024);
  return Math.round(Math.max(...peaks));
}

export async function secondsFor(work: () => Promise<unknown>): Promise<string> {
  const start = performance.now();
  await work();
  return `${((performance.now() - start) / 1000).toFixed(0)} s`;
}
