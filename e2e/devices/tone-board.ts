import type {Page} from 'puppeteer-core';
import type {App} from '../support/app';
import {boardZip, importBoard, toneFile, writeFiles} from '../support/boards';

/** The pitch of the pad "Tone n". */
export const tone = (n: number) => 300 + 100 * n;
export const DRONE = tone(21);
export const TONES = Array.from({length: 21}, (_, index) => tone(index + 1));

/** Twenty short red tones, the second with a green picture, and a second bank whose drone sounds while it is held. */
export async function importToneBoard(app: Pick<App, 'folder'>, page: Page) {
  const picture = await page.evaluate(() => {
    const pen = Object.assign(document.createElement('canvas'), {width: 40, height: 30}).getContext('2d')!;
    pen.fillStyle = '#00ff00';
    pen.fillRect(0, 0, 40, 30);
    return pen.canvas.toDataURL().split(',')[1];
  });
  const pads = TONES.map((hertz, index) => ({
    id: `tone-${index + 1}`,
    label: `Tone ${index + 1}`,
    color: '#ff0000',
    image: index === 1 ? 'images/green.png' : null,
    retrigger: 'overlap',
    sounds: [{type: 'file', file: `audio/${hertz}.wav`}],
  }));
  const drone = {...pads.pop(), id: 'drone', label: 'Drone', hold: 'play', loop: true};
  const zip = boardZip(
    {
      name: 'Tones',
      setLists: [{id: 'show', name: 'Show', cues: [{padId: 'tone-12'}, {padId: 'tone-11'}]}],
      banks: [
        {id: 'tones', name: 'Tones', pads},
        {id: 'held', name: 'Held', pads: [drone]},
      ],
    },
    {
      'images/green.png': Buffer.from(picture, 'base64'),
      ...Object.fromEntries(TONES.map((hertz) => [`audio/${hertz}.wav`, toneFile(hertz, 0.2)])),
    },
  );
  await importBoard(page, writeFiles(app, {'tones.zip': zip})[0]);
}
