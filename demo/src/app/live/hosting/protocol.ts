/** What the server, the boards that play (hosts) and the remotes say to one another. See docs/server.md. */
import * as v from 'valibot';
import {PLAIN_ACTIONS} from '../../model/board/schema';

const text = v.string();
const FRACTION = 'it must be a number from 0 to 1';
const fraction = v.pipe(v.number(FRACTION), v.minValue(0, FRACTION), v.maxValue(1, FRACTION));
const TIME = 'it must be a number of seconds, 0 or more';
const seconds = v.pipe(v.number(TIME), v.finite(TIME), v.minValue(0, TIME));

const PadViewSchema = v.object({
  id: text,
  label: text,
  color: text,
  emoji: v.optional(text),
  /** A small picture. */
  image: v.optional(v.pipe(text, v.startsWith('data:image/'))),
});

const BankViewSchema = v.object({id: text, name: text, pads: v.array(PadViewSchema)});

const PlayingSchema = v.object({
  padId: text,
  label: text,
  bank: text,
  color: text,
  paused: v.boolean(),
  loop: v.boolean(),
  volume: fraction,
  /** In whole seconds. */
  position: seconds,
  duration: seconds,
  /** A board of an earlier version sends none. */
  speed: v.optional(v.pipe(v.number(), v.minValue(0.25), v.maxValue(4)), 1),
  waveform: text,
});

const SetListViewSchema = v.object({
  name: text,
  /** The cue that "go" plays, or null after the last. */
  next: v.nullable(v.object({number: text, label: text, note: text})),
});

const HostStateSchema = v.object({
  banks: v.array(BankViewSchema),
  activeBank: v.nullable(text),
  volume: fraction,
  /** The ids of the pads that sound. */
  playing: v.array(text),
  /** Whether the browser still waits for a click before it makes a sound. */
  locked: v.boolean(),
  // A board that has stayed open since version 0.1 sends none of the rest.
  sounds: v.optional(v.array(PlayingSchema)),
  /** Whether all that plays is paused. */
  paused: v.optional(v.boolean()),
  /** The banks whose fader is not at 1. */
  faders: v.optional(v.array(v.object({bankId: text, volume: fraction}))),
  setList: v.optional(v.nullable(SetListViewSchema)),
});

/** When a command was given, on the server's clock. */
const at = v.optional(v.number());

export const CommandSchema = v.variant('type', [
  v.object({type: v.picklist(['press', 'tap']), padId: text, level: v.optional(fraction), at}),
  v.object({type: v.picklist(['release', 'cancel']), padId: text, at}),
  v.object({type: v.picklist(['pause', 'resume', 'stop', 'fade']), padId: text, at}),
  v.object({type: v.literal('seek'), padId: text, position: seconds, at}),
  v.object({type: v.literal('padVolume'), padId: text, volume: fraction, at}),
  v.object({type: v.literal('bankVolume'), bankId: text, volume: fraction, at}),
  v.object({type: v.literal('volume'), volume: fraction, at}),
  v.object({type: v.picklist(PLAIN_ACTIONS), at}),
]);

const FolderSoundSchema = v.object({
  /** Inside the folder, with forward slashes. */
  path: text,
  size: v.number(),
  modified: v.number(),
});

const FolderBankSchema = v.object({
  /** The sub-folder, or '' for files at the top. */
  path: text,
  name: text,
  sounds: v.array(FolderSoundSchema),
});

const PairingSchema = v.object({
  token: text,
  /** Where a remote can reach the server, the likeliest first. */
  origins: v.array(text),
  lan: v.boolean(),
});

const ChangeSchema = v.object({type: v.literal('change'), change: v.partial(HostStateSchema)});
const ErrorSchema = v.object({type: v.literal('error'), status: v.number(), message: text});

export const TickSchema = v.object({type: v.literal('tick'), now: v.number()});

export const FromHostSchema = v.variant('type', [
  v.object({type: v.literal('snapshot'), state: HostStateSchema}),
  ChangeSchema,
  v.object({type: v.picklist(['claim', 'renew'])}),
]);

export const ToHostSchema = v.variant('type', [
  v.object({type: v.literal('command'), client: text, command: CommandSchema}),
  v.object({type: v.literal('pairing'), pairing: PairingSchema}),
  v.object({type: v.literal('folder'), banks: v.array(FolderBankSchema)}),
  v.object({type: v.literal('presence'), active: v.boolean(), remotes: v.number()}),
  ErrorSchema,
]);

export const ToRemoteSchema = v.variant('type', [
  v.object({type: v.literal('snapshot'), state: v.nullable(HostStateSchema)}),
  ChangeSchema,
  ErrorSchema,
]);

export type PadView = v.InferOutput<typeof PadViewSchema>;
export type BankView = v.InferOutput<typeof BankViewSchema>;
export type HostState = v.InferOutput<typeof HostStateSchema>;
export type Command = v.InferOutput<typeof CommandSchema>;
export type FolderSound = v.InferOutput<typeof FolderSoundSchema>;
export type FolderBank = v.InferOutput<typeof FolderBankSchema>;
export type Pairing = v.InferOutput<typeof PairingSchema>;
export type Tick = v.InferOutput<typeof TickSchema>;
export type FromHost = v.InferOutput<typeof FromHostSchema>;
export type ToHost = v.InferOutput<typeof ToHostSchema>;
export type ToRemote = v.InferOutput<typeof ToRemoteSchema>;

export const TICK_MS = 2000;
/** A peer that says nothing for this long is taken to be gone. */
export const SILENCE_MS = 4 * TICK_MS;
/** The close code for a socket whose token was replaced. */
export const TOKEN_REVOKED = 4401;

const STALE_MS = 2000;
const SILENCING: readonly Command['type'][] = [
  'release',
  'cancel',
  'stop',
  'fade',
  'pause',
  'stopAll',
  'fadeAll',
  'pauseAll',
];

/** Whether a command was held up for so long that its sound would surprise. Late silence is still wanted. */
export function isStale({type, at}: Command, now: number): boolean {
  return at !== undefined && now - at > STALE_MS && !SILENCING.includes(type);
}
