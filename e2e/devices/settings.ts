import assert from 'node:assert/strict';
import type {ElementHandle, Page} from 'puppeteer-core';
import {rendered} from '../support/app';
import {type Ear, EAR_RATE, peakOf, toneLevel} from '../support/ear';
import {until} from '../support/until';

/** Polls, because Puppeteer's own wait does not notice a change of text alone. */
export function byXPath(page: Page, path: string) {
  return until(path, () => page.$(`xpath/${path}`), 30_000);
}

/** A `<select>` or `<input>`, by the start of the label around it. */
export async function field(page: Page, label: string) {
  const path = `//label[starts-with(normalize-space(), "${label}")]/*[self::select or self::input]`;
  return (await byXPath(page, path)) as ElementHandle<HTMLSelectElement | HTMLInputElement>;
}

export async function choose(page: Page, label: string, text: string) {
  const list = (await field(page, label)) as ElementHandle<HTMLSelectElement>;
  const find = () => list.evaluate(({options}, wanted) => [...options].find(({text}) => text === wanted)?.value, text);
  await list.select(await until(`“${text}” under “${label}”`, find));
}

/** Chooses in a list that waits for its button, and presses that. */
export async function chooseAndConfirm(page: Page, label: string, text: string) {
  await choose(page, label, text);
  await page.locator(`app-action-select button[aria-label="${label}"]`).click();
}

export async function setSlider(page: Page, label: string, value: number) {
  await (
    await field(page, label)
  ).evaluate((input, to) => {
    input.value = String(to);
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type));
  }, value);
  await rendered(page);
}

/** Puppeteer's own click does not scroll clear of the transport bar that covers the foot of the page. */
export async function press(target: ElementHandle | Promise<ElementHandle | null>) {
  const element = (await target)!;
  await element.evaluate((node) => node.scrollIntoView({block: 'center'}));
  await element.click();
}

export function pressButton(page: Page, text: string) {
  return press(byXPath(page, `//*[self::button or self::a][not(@disabled)][normalize-space()="${text}"]`));
}

/** Does something, and checks that of `tones` exactly one sounds. Returns its level. */
export async function hearOnly(ear: Ear, hertz: number, tones: readonly number[], act: () => Promise<unknown>) {
  ear.clear();
  await act();
  await ear.hears(hertz);
  await ear.silence(hertz, 0.1);
  const heard = ear.heard();
  const level = toneLevel(heard, hertz);
  assert.deepEqual(
    tones.filter((tone) => toneLevel(heard, tone) > level / 4),
    [hertz],
  );
  return usualPeak(heard);
}

/** The median peak of the stretches of 5 ms that sound, which a dropout on a busy machine does not change. */
function usualPeak(samples: Float32Array) {
  const size = EAR_RATE / 200;
  const peaks = Array.from({length: samples.length / size}, (_, at) =>
    peakOf(samples.subarray(at * size, (at + 1) * size)),
  );
  const sounding = peaks.filter((peak) => peak > 0.005).sort((a, b) => a - b);
  return sounding[sounding.length >> 1];
}

export function assertNear(actual: number, expected: number) {
  assert.ok(Math.abs(actual / expected - 1) < 0.1, `${actual} should be near ${expected}`);
}
