/**
 * Makes members of `original` act on a changing list of its like: a write or a call reaches all, a read the last.
 * `native` is the prototype that has the real members.
 */
export function mirror(
  original: object,
  keys: readonly string[],
  native: object,
  copies: () => readonly object[],
): void {
  for (const key of keys) {
    const read = (): unknown => Reflect.get(native, key, copies().at(-1));
    const member = read();
    const call = (...args: unknown[]): object => {
      for (const copy of copies()) Reflect.apply(member as () => void, copy, args);
      return original;
    };
    const write = (value: unknown): void => copies().forEach((copy) => Reflect.set(native, key, value, copy));
    Object.defineProperty(original, key, typeof member === 'function' ? {value: call} : {get: read, set: write});
  }
}
