import * as v from 'valibot';

/** One bar of sixteenths. */
export const STEPS = 16;
export const MOST_ROWS = 12;
export const BPM = {least: 60, most: 200};
/** The notes of the synth line, from high to low: A minor pentatonic, in which no note is wrong. */
export const NOTES = ['C4', 'A3', 'G3', 'E3', 'D3', 'C3', 'A2'] as const;

const within = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const bar = <T>(step: v.GenericSchema<T>): v.GenericSchema<T[]> => v.pipe(v.array(step), v.length(STEPS));

export const BeatSchema = v.object({
  bpm: within(BPM.least, BPM.most),
  swing: within(0, 1),
  brightness: within(0, 1),
  rows: v.pipe(v.array(v.object({padId: v.string(), steps: bar(v.boolean())})), v.maxLength(MOST_ROWS)),
  line: bar(v.nullable(v.picklist(NOTES))),
});

export type Beat = v.InferOutput<typeof BeatSchema>;
export type Row = Beat['rows'][number];

export function stepsOf(marks: string): boolean[] {
  return Array.from({length: STEPS}, (_, index) => marks[index] === 'x');
}

/** The beat of a first visit: on the starter board's drums, or else on the first of these pads. */
export function firstBeat(padIds: readonly string[]): Beat {
  const drums = {
    kick: 'x.....x...x.....',
    snare: '....x.......x...',
    'closed-hat': 'x.x.x.x.x.x.x.xx',
    snap: '.......x.....x..',
  };
  const others = padIds.filter((id) => !(id in drums));
  const rows = Object.entries(drums).flatMap(([id, marks]) => {
    const padId = padIds.includes(id) ? id : others.shift();
    return padId ? [{padId, steps: stepsOf(marks)}] : [];
  });
  const line: Beat['line'] = [
    'A2',
    null,
    null,
    'A2',
    null,
    null,
    'C3',
    null,
    null,
    null,
    'E3',
    null,
    'G3',
    null,
    'E3',
    'D3',
  ];
  return {bpm: 100, swing: 0.2, brightness: 0.5, rows, line};
}

/** Nothing for a text that is no beat. */
export function parseBeat(text = ''): Beat | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), BeatSchema), text);
  return result.success ? result.output : undefined;
}
