const FOLLOWING = 4;
const DISCONNECTED = 1;

/** Content that is not in the document has no place there, and keeps the order that it was made in. */
export function inDocumentOrder(a: Node, b: Node): number {
  const position = a.compareDocumentPosition(b);
  if (!position || position & DISCONNECTED) return 0;
  return position & FOLLOWING ? -1 : 1;
}
