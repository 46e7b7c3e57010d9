import type {Page} from 'puppeteer-core';

export const PHONE = {width: 320, height: 568};
export const PHONE_ON_ITS_SIDE = {width: 740, height: 360};
/** The narrowest screen of each layout, and a wide one. */
export const SCREENS = [
  PHONE,
  {width: 568, height: 320},
  PHONE_ON_ITS_SIDE,
  {width: 768, height: 1024},
  {width: 960, height: 600},
  {width: 1152, height: 700},
  {width: 1920, height: 1080},
];

/** The boxes whose content is wider than they are. */
export function overflowing(page: Page) {
  return page.$$eval('html, header, nav, main, footer, .body, .stage', (boxes) =>
    boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => `${box.localName}.${box.className}`),
  );
}

/** How many of the elements can be seen from top to bottom, with nothing over them. */
export function countInView(page: Page, selector: string) {
  return page.$$eval(
    selector,
    (elements) =>
      elements.filter((element) => {
        const {x, width, top, bottom} = element.getBoundingClientRect();
        return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint(x + width / 2, y)));
      }).length,
  );
}
