/** `crypto.randomUUID` would do, but a page served over plain HTTP on a LAN does not have it. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
