import type {Page} from 'puppeteer-core';
import type {App} from './app';
import {boardZip, importBoard, writeFiles} from './boards';

const BANKS = [
  'Act one',
  'Act two',
  'Ambience',
  'Weather',
  'Doors',
  'Crowds',
  'Music',
  'Stingers',
  'Voices',
  'Interval',
];
const THINGS = [
  'Thunderstorm',
  'Harbour bell',
  'Marketplace',
  'Footsteps',
  'Telephone',
  'Steam train',
  'Orchestra',
  'Wolves',
  'Fireplace',
  'Cathedral',
];
const MANNERS = [
  'far away at night',
  'approaching slowly',
  'with heavy rain',
  'behind the wall',
  'fading to nothing',
  'on the gravel path',
];
const EMOJI = [...'🌧🔔🧺👣📞🚂🎻🐺🔥⛪'];
const SAMPLES = ['loop_tabla', 'ambi_choir', 'loop_mika', 'ambi_glass_rub', 'drum_roll', 'loop_perc2', 'perc_door'];
const COLORS = ['#f2726b', '#f59e4c', '#e8c547', '#6cc979', '#3ec9b8', '#5aa9f5', '#a08cf7', '#ec7fc0'];

/** As much as a real show has: 60 long labels ten wide, 10 banks and 40 cues. Its first row loops. */
export async function importFullBoard(app: Pick<App, 'folder'>, page: Page) {
  const pads = Array.from({length: 60}, (_, index) => ({
    id: `pad-${index}`,
    label: `${THINGS[index % 10]} ${MANNERS[Math.floor(index / 10 + index) % 6]}`,
    emoji: EMOJI[index % 10],
    color: COLORS[index % 8],
    loop: index < 10,
    retrigger: 'stop',
    sounds: [{type: 'file', file: `samples/${SAMPLES[index % 7]}.flac`}],
  }));
  const cues = pads.slice(10, 50).map(({id}, index) => ({
    id,
    number: `${index + 1}`,
    padId: index % 8 === 5 ? '' : id,
    note: index % 2 ? '' : 'On “Who goes there?”, as she reaches the top of the stairs',
    ...(index % 8 === 5
      ? {action: 'fade', targetId: `pad-${index + 9}`}
      : {action: 'over', wait: index % 8 === 2 ? 2 : 0}),
  }));
  const board = {
    version: 2,
    name: 'The Lighthouse',
    banks: BANKS.map((name, index) => ({id: name, name, columns: 10, pads: index ? [] : pads})),
    setLists: [
      {id: 'show', name: 'Evening show', cues},
      {id: 'house', name: 'House music', advance: 'auto', cues: cues.slice(0, 5)},
    ],
  };
  await importBoard(page, writeFiles(app, {'full.zip': boardZip(board, {})})[0]);
}
