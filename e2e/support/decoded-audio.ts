import type {Page} from 'puppeteer-core';
import {until} from './until';

/** What the loader keeps by default. */
export const MEMORY_BUDGET_MB = 256;

/** Counts the decodes that a page begins, and keeps a weak hold on what they give. Run it before the app. */
export const WATCH_DECODES = `{
  const {decodeAudioData} = BaseAudioContext.prototype;
  globalThis.decodes = {begun: 0, ended: 0, buffers: []};
  BaseAudioContext.prototype.decodeAudioData = async function (bytes) {
    decodes.begun++;
    const buffer = await decodeAudioData.call(this, bytes).finally(() => decodes.ended++);
    decodes.buffers.push(new WeakRef(buffer));
    return buffer;
  };
}`;

const READING = `({
  begun: decodes.begun,
  megabytes: decodes.buffers.map((held) => held.deref()).filter(Boolean)
    .reduce((sum, buffer) => sum + buffer.length * buffer.numberOfChannels * 4, 0) / 2 ** 20,
})`;

/**
 * How many decodes there have been, and how much of their audio something still holds. A decode that ends after the
 * garbage is collected pushes out a buffer that would still be counted, so such a reading is taken again. Chromium only.
 */
export async function decodedAudio(page: Page) {
  const session = await page.createCDPSession();
  return until('the decoding to rest', async () => {
    const endedBefore = await page.evaluate('decodes.ended');
    await session.send('HeapProfiler.collectGarbage');
    const {begun, megabytes} = (await page.evaluate(READING)) as {begun: number; megabytes: number};
    return begun === endedBefore ? {decodes: begun, megabytes} : undefined;
  }).finally(() => session.detach());
}
