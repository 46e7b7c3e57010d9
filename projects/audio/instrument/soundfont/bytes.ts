export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A few bytes as text, a character for each. */
export function textAt(bytes: Uint8Array, start: number, length = 4): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** The kind of a RIFF file, such as 'sfbk'. */
export function riffKindOf(bytes: Uint8Array): string | undefined {
  return textAt(bytes, 0) === 'RIFF' ? textAt(bytes, 8) : undefined;
}

/** The chunks of a RIFF file or list, by name. A list goes by its kind. One that is cut short has what is there. */
export function chunksOf(list: Uint8Array, most = 256): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  for (let start = 0; start + 8 <= list.length && most--;) {
    const name = textAt(list, start);
    const size = viewOf(list).getUint32(start + 4, true);
    const body = list.subarray(start + 8, (start += 8 + size));
    if (name === 'LIST') chunks.set(textAt(body, 0), body.subarray(4));
    else chunks.set(name, body);
    // An odd length is to be padded with a zero, which the writers of SF3 leave out.
    if (size % 2 && !list[start]) start++;
  }
  return chunks;
}

/** A plain view of the same memory: a `Buffer` of Node's has methods that differ. @throws If the value is wrong. */
export function toBytes(data: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data?.byteLength === undefined) throw new TypeError('Give it bytes: an ArrayBuffer or a Uint8Array.');
  return new Uint8Array(data);
}
