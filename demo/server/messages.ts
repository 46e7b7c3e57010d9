import * as v from 'valibot';
import {type Command, type FromHost, PLAIN_COMMANDS} from '../src/app/live/hosting/protocol';
import {Refusal} from './refusal';

const text = v.string();
const FRACTION = 'it must be a number from 0 to 1';
const fraction = v.pipe(v.number(FRACTION), v.minValue(0, FRACTION), v.maxValue(1, FRACTION));
const at = v.optional(v.number());

const command = v.variant('type', [
  v.object({type: v.picklist(['press', 'tap']), padId: text, level: v.optional(fraction), at}),
  v.object({type: v.literal('release'), padId: text, at}),
  v.object({type: v.literal('volume'), volume: fraction, at}),
  v.object({type: v.picklist(PLAIN_COMMANDS), at}),
]);

const pad = v.object({
  id: text,
  label: text,
  color: text,
  emoji: v.optional(text),
  image: v.optional(v.pipe(text, v.startsWith('data:image/'))),
});

const state = v.object({
  banks: v.array(v.object({id: text, name: text, pads: v.array(pad)})),
  activeBank: v.nullable(text),
  volume: fraction,
  playing: v.array(text),
  locked: v.boolean(),
});

const fromHost = v.variant('type', [
  v.object({type: v.literal('snapshot'), state}),
  v.object({type: v.literal('change'), change: v.partial(state)}),
  v.object({type: v.picklist(['claim', 'renew'])}),
]);

export const parseCommand = (value: unknown): Command => validate(command, value);
export const parseHostMessage = (value: unknown): FromHost => validate(fromHost, value);

export function parseObject(json: string): object {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new Refusal(400, 'The message is not valid JSON.');
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new Refusal(400, 'The message must be a JSON object.');
}

function validate<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, {abortEarly: true});
  if (result.success) return result.output;
  const [issue] = result.issues;
  const reason = issue.input === undefined ? 'it is missing' : issue.message.slice(0, 200);
  throw new Refusal(400, `Bad "${v.getDotPath(issue) ?? 'message'}": ${reason}.`);
}
