const TABLE = Int32Array.from({length: 256}, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** Continues the checksum `crc`, which starts at 0. fflate writes checksums but neither checks nor exports them. */
export function crc32(bytes: Uint8Array, crc: number): number {
  let value = ~crc;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- An iterator is several times slower on gigabytes.
  for (let index = 0; index < bytes.length; index++) value = TABLE[(value ^ bytes[index]) & 0xff] ^ (value >>> 8);
  return ~value >>> 0;
}
