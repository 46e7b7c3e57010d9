/** What the server, the boards that play (hosts) and the remotes say to one another. See docs/server.md. */
import * as v from 'valibot';

const text = v.string();
const FRACTION = 'it must be a number from 0 to 1';
const fraction = v.pipe(v.number(FRACTION), v.minValue(0, FRACTION), v.maxValue(1, FRACTION));

const PadViewSchema = v.object({
  id: text,
  label: text,
  color: text,
  emoji: v.optional(text),
  /** A small picture. */
  image: v.optional(v.pipe(text, v.startsWith('data:image/'))),
});

const BankViewSchema = v.object({id: text, name: text, pads: v.array(PadViewSchema)});

const HostStateSchema = v.object({
  banks: v.array(BankViewSchema),
  activeBank: v.nullable(text),
  volume: fraction,
  /** The ids of the pads that sound. */
  playing: v.array(text),
  /** Whether the browser still waits for a click before it makes a sound. */
  locked: v.boolean(),
});

/** When a command was given, on the server's clock. */
const at = v.optional(v.number());

export const CommandSchema = v.variant('type', [
  v.object({type: v.picklist(['press', 'tap']), padId: text, level: v.optional(fraction), at}),
  v.object({type: v.literal('release'), padId: text, at}),
  v.object({type: v.literal('volume'), volume: fraction, at}),
  v.object({type: v.picklist(['stopAll', 'fadeAll', 'go', 'nextBank', 'previousBank']), at}),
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

/** Whether a command was held up for so long that its sound would surprise. Late silence is still wanted. */
export function isStale({type, at}: Command, now: number): boolean {
  return at !== undefined && now - at > STALE_MS && type !== 'release' && type !== 'stopAll' && type !== 'fadeAll';
}
