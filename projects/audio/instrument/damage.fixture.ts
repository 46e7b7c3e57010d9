import fc from 'fast-check';

/** Copies of files that are cut, spliced with one another, and changed in a few bytes. */
export function damaged(files) {
  const file = fc.constantFrom(...files.map((bytes) => new Uint8Array(bytes)));
  const place = fc.noBias(fc.nat(2 ** 30));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff));
  const cut = fc.tuple(file, place).map(([bytes, end]) => bytes.slice(0, end % bytes.length));
  const spliced = fc.tuple(cut, file, place).map(([head, other, start]) => {
    const tail = other.subarray(start % other.length);
    const both = new Uint8Array(head.length + tail.length);
    both.set(head);
    both.set(tail, head.length);
    return both;
  });
  const changed = fc
    .tuple(file, fc.array(fc.tuple(place, byte), {minLength: 1, maxLength: 12}))
    .map(([bytes, changes]) => {
      const copy = bytes.slice();
      // A bank has its tables in its last part.
      for (const [at, value] of changes) copy[copy.length - 1 - (at % Math.min(copy.length, 40_000))] = value;
      return copy;
    });
  return fc.oneof(cut, spliced, {arbitrary: changed, weight: 4});
}

/** Gives what `read` does, or nothing where it refuses the file as the library does. Any other error goes on. */
export async function unlessRefused(read) {
  try {
    return await read();
  } catch (error) {
    // What a slip of ours would leave in the message.
    if (error.name !== 'AudioLoadError' || /undefined|bounds|not a function|Invalid/.test(error.message)) throw error;
    return undefined;
  }
}
