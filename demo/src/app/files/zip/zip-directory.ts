/** One line of a zip's table of contents. */
export interface ZipRecord {
  path: string;
  encrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const RECORD = 0x02014b50;
const END_SIZE = 22;
const LOCATOR_SIZE = 20;
const LONGEST_COMMENT = 0xffff;
/** Stands in a 32-bit field whose value is in the Zip64 extra field. */
const SEE_ZIP_64 = 0xffffffff;
const LARGEST_DIRECTORY = 64 * 1024 * 1024;

const NOT_A_ZIP = 'It is not a zip file, or it was cut short.';

async function view(zip: Blob, start: number, length: number): Promise<DataView> {
  return new DataView(await zip.slice(start, start + length).arrayBuffer());
}

function uint64(data: DataView, offset: number): number {
  return Number(data.getBigUint64(offset, true));
}

async function findDirectory(zip: Blob): Promise<DataView> {
  const tailSize = Math.min(zip.size, LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT);
  const tail = await view(zip, zip.size - tailSize, tailSize);
  let end = tailSize - END_SIZE;
  while (tail.getUint32(end, true) !== END) end--;

  let [size, start] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (end >= LOCATOR_SIZE && tail.getUint32(end - LOCATOR_SIZE, true) === END_64_LOCATOR) {
    const end64 = await view(zip, uint64(tail, end - 12), 56);
    [size, start] = [uint64(end64, 40), uint64(end64, 48)];
  }
  if (size > LARGEST_DIRECTORY || start + size > zip.size) throw new Error(NOT_A_ZIP);
  return view(zip, start, size);
}

function readZip64(record: ZipRecord, extras: DataView): void {
  for (let at = 0; at + 4 <= extras.byteLength; at += 4 + extras.getUint16(at + 2, true)) {
    if (extras.getUint16(at, true) !== 1) continue;
    (['size', 'packedSize', 'headerOffset'] as const)
      .filter((field) => record[field] === SEE_ZIP_64)
      .forEach((field, index) => (record[field] = uint64(extras, at + 4 + 8 * index)));
  }
}

function* records(directory: DataView): Generator<ZipRecord> {
  for (let at = 0; at < directory.byteLength;) {
    if (directory.getUint32(at, true) !== RECORD) throw new Error(NOT_A_ZIP);
    const [nameSize, extrasSize, commentSize] = [28, 30, 32].map((field) => directory.getUint16(at + field, true));
    const name = new TextDecoder().decode(new DataView(directory.buffer, at + 46, nameSize));
    const record: ZipRecord = {
      // Some Windows tools write backslashes.
      path: name.replaceAll('\\', '/'),
      encrypted: (directory.getUint16(at + 8, true) & 1) === 1,
      method: directory.getUint16(at + 10, true),
      crc: directory.getUint32(at + 16, true),
      packedSize: directory.getUint32(at + 20, true),
      size: directory.getUint32(at + 24, true),
      headerOffset: directory.getUint32(at + 42, true),
    };
    readZip64(record, new DataView(directory.buffer, at + 46 + nameSize, extrasSize));
    yield record;
    at += 46 + nameSize + extrasSize + commentSize;
  }
}

/**
 * Reads the table of contents without touching the rest. fflate's own readers either take the whole zip in memory or
 * find the end of a file by searching its bytes for a signature, which long audio can hold by chance.
 */
export async function readZipDirectory(zip: Blob): Promise<ZipRecord[]> {
  try {
    return [...records(await findDirectory(zip))];
  } catch (error) {
    throw (error as Error).name === 'RangeError' ? new Error(NOT_A_ZIP) : error;
  }
}

/** A record's bytes as they are packed. */
export async function packedBytes(zip: Blob, {headerOffset, packedSize}: ZipRecord): Promise<Blob> {
  const header = await view(zip, headerOffset, 30);
  const start = headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  return zip.slice(start, start + packedSize);
}
