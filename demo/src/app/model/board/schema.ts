import * as v from 'valibot';
import {BeatSchema} from './beat';
import {PAD_COLORS} from './colors';

/** The format of `board.json` and of the stored records. docs/board-format.md describes it. */
export const FORMAT_VERSION = 3;

const id = v.pipe(v.string(), v.nonEmpty());
const text = v.optional(v.string(), '');
const flag = v.optional(v.boolean(), false);
const seconds = v.pipe(v.number(), v.finite(), v.minValue(0));

function between(min: number, max: number, fallback: number): v.OptionalSchema<v.GenericSchema<number>, number> {
  return v.optional(v.pipe(v.number(), v.minValue(min), v.maxValue(max)), fallback);
}

const trim = {start: v.optional(seconds, 0), end: v.optional(v.nullable(seconds), null)};

const FileSoundSchema = v.object({
  type: v.literal('file'),
  file: id,
  name: text,
  duration: v.optional(seconds, 0),
  stream: flag,
  gain: between(0, 8, 1),
  waveform: v.optional(v.pipe(v.string(), v.regex(/^[0-9a-z]*$/)), ''),
  ...trim,
});

const EffectSoundSchema = v.object({
  type: v.literal('effect'),
  name: text,
  /** The name of one of the library's presets, or its `SoundEffect` objects. The library checks them. */
  tones: v.union([v.string(), v.array(v.record(v.string(), v.unknown()))]),
  gain: between(0, 8, 1),
  ...trim,
});

export const PadSchema = v.object({
  id,
  label: text,
  color: v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i)), PAD_COLORS.blue),
  emoji: text,
  image: v.optional(v.nullable(id), null),
  /** A chord such as 'KeyQ' or 'Control+Digit1', '' for no key, or null for the key at the pad's place in the grid. */
  key: v.optional(v.nullable(v.string()), null),
  /** Whether a chosen key works whichever bank is showing. */
  anyBank: flag,
  sounds: v.optional(v.array(v.variant('type', [FileSoundSchema, EffectSoundSchema])), () => []),
  pick: v.optional(v.picklist(['turn', 'random']), 'turn'),
  retrigger: v.optional(v.picklist(['overlap', 'restart', 'stop']), 'restart'),
  hold: v.optional(v.picklist(['none', 'play', 'repeat']), 'none'),
  repeatEvery: between(0.05, 10, 0.2),
  loop: flag,
  choke: text,
  volume: between(0, 2, 1),
  pan: between(-1, 1, 0),
  speed: between(0.25, 4, 1),
  /** Whether the speed leaves the pitch alone. */
  keepsPitch: flag,
  /** In semitones. */
  pitch: between(-24, 24, 0),
  /** Whether the other pads are turned down while it sounds. */
  ducks: flag,
  fadeIn: between(0, 60, 0),
  fadeOut: between(0, 60, 0),
  echo: between(0, 1, 0),
  reverb: between(0, 1, 0),
  /** The ids of the pads that it starts, if it is a scene. Those that are gone are passed over. */
  scene: v.optional(v.array(id), () => []),
  /** How long the scene before takes to fade out. */
  sceneFade: between(0, 60, 2),
});

export const BankSchema = v.object({
  id,
  name: text,
  hidden: flag,
  columns: v.optional(v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(10)), 6),
  pads: v.optional(v.array(PadSchema), () => []),
});

export const LONGEST_WAIT = 3600;
export const LONGEST_FADE = 60;

export const CueSchema = v.object({
  id,
  number: text,
  note: text,
  /** '' for a cue that plays nothing, and only acts on others. */
  padId: text,
  /** What it does to the cues that sound: ends them all, plays over them, or fades or stops its target. */
  action: v.optional(v.picklist(['end', 'over', 'fade', 'stop']), 'end'),
  /** The id of a cue of the same list, or '' for every cue. */
  targetId: text,
  fade: between(0, LONGEST_FADE, 3),
  wait: between(0, LONGEST_WAIT, 0),
  /** When the cue after it starts: on Go, or by itself at this one's start or end. */
  follow: v.optional(v.picklist(['go', 'start', 'end']), 'go'),
});

export const SetListSchema = v.object({
  id,
  name: text,
  advance: v.optional(v.picklist(['go', 'auto']), 'go'),
  shuffle: flag,
  repeat: flag,
  crossfade: between(0, LONGEST_FADE, 0),
  spaceIsGo: flag,
  cues: v.optional(v.array(CueSchema), () => []),
});

/** The actions that need nothing but their name. Keys, controllers, remotes and scripts all have them. */
export const PLAIN_ACTIONS = [
  'nextBank',
  'previousBank',
  'stopAll',
  'fadeAll',
  'pauseAll',
  'resumeAll',
  'togglePause',
  'go',
  'back',
  'previous',
] as const;

export const ActionSchema = v.variant('type', [
  v.object({type: v.literal('pad'), padId: id}),
  v.object({type: v.literal('bankVolume'), bankId: id}),
  v.object({type: v.picklist([...PLAIN_ACTIONS, 'volume'])}),
]);

export const BindingSchema = v.object({device: v.string(), control: v.string(), action: ActionSchema});

export const BoardSchema = v.object({
  version: v.literal(FORMAT_VERSION),
  name: text,
  banks: v.array(BankSchema),
  setLists: v.optional(v.array(SetListSchema), () => []),
  bindings: v.optional(v.array(BindingSchema), () => []),
  /** Null until it has been edited. */
  beat: v.optional(v.nullable(BeatSchema), null),
});

export type FileSound = v.InferOutput<typeof FileSoundSchema>;
export type EffectSound = v.InferOutput<typeof EffectSoundSchema>;
/** Only in banks that are never saved: an imported board must not be able to make the app call other hosts. */
export type UrlSound = Omit<FileSound, 'type' | 'file'> & {type: 'url'; url: string};
export type Sound = FileSound | EffectSound | UrlSound;
export type Pad = Omit<v.InferOutput<typeof PadSchema>, 'sounds'> & {sounds: Sound[]};
export type Bank = Omit<v.InferOutput<typeof BankSchema>, 'pads'> & {pads: Pad[]};
export type Cue = v.InferOutput<typeof CueSchema>;
export type SetList = v.InferOutput<typeof SetListSchema>;
export type Action = v.InferOutput<typeof ActionSchema>;
export type Binding = v.InferOutput<typeof BindingSchema>;
export type Board = Omit<v.InferOutput<typeof BoardSchema>, 'banks'> & {banks: Bank[]};
