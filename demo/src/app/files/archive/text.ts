function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, text gives UTF-16 away by the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Undefined unless it is UTF-8 or UTF-16. */
export function unicodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), {fatal: true}).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads JSON as any editor may have saved it. Errors begin with `name`. */
export async function readJson(file: Blob, name: string): Promise<unknown> {
  const text = unicodeText(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) {
    throw new Error(`${name} is neither UTF-8 nor UTF-16 text. Save it again with the encoding UTF-8.`);
  }
  try {
    // `trim` also takes a doubled byte-order mark; DOS tools end a file with Ctrl+Z.
    return JSON.parse(text.split('\x1a')[0].trim());
  } catch (error) {
    throw new Error(`${name} is not valid JSON: ${(error as Error).message}`, {cause: error});
  }
}
