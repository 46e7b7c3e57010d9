import * as v from 'valibot';
import {type Command, CommandSchema, type FromHost, FromHostSchema} from '../src/app/live/hosting/protocol';
import {Refusal} from './refusal';

export const parseCommand = (value: unknown): Command => validate(CommandSchema, value);
export const parseHostMessage = (value: unknown): FromHost => validate(FromHostSchema, value);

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
