import type {ElementHandle, Page} from 'puppeteer-core';

/** Puts a finger on an element, draws it 120 px up the screen, and lifts it. */
export async function swipeUp(page: Page, element: ElementHandle) {
  await element.scrollIntoView();
  const {x, y} = await element.clickablePoint();
  const finger = await page.touchscreen.touchStart(x, y);
  for (let step = 1; step <= 4; step++) await finger.move(x, y - 30 * step);
  await finger.end();
}
