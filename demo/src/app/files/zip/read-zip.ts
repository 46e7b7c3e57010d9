import {Inflate} from 'fflate';
import {formatBytes, LIMITS, type Limits} from '../../model/board/limits';
import {chunksOf} from './chunks';
import {crc32} from './crc32';
import type {Entry} from './entry';
import {packedBytes, readZipDirectory, type ZipRecord} from './zip-directory';

const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most about 1,000 times, which bounds how far one step can overshoot a limit. */
const INFLATE_STEP = 64 * 1024;

/** Ends a whole import, where other errors concern one file. */
export class LimitError extends Error {}

type Count = (fileBytes: number, moreBytes: number, path: string) => void;

function limitCounter({fileBytes, unpackedBytes}: Limits): Count {
  let total = 0;
  return (size, more, path) => {
    total += more;
    if (size > fileBytes) throw new LimitError(`“${path}” is over the limit of ${formatBytes(fileBytes)} a file.`);
    if (total > unpackedBytes) throw new LimitError(`It unpacks to over the limit of ${formatBytes(unpackedBytes)}.`);
  };
}

async function unpack(zip: Blob, record: ZipRecord, count: Count): Promise<Blob> {
  const {path, method} = record;
  if (record.encrypted) throw new Error(`“${path}” has a password. Pack it again without one.`);
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(`“${path}” is packed with method ${method}. Pack it again as an ordinary (Deflate) zip.`);
  }
  let [size, crc] = [0, 0];
  const check = (bytes: Uint8Array): void => {
    count((size += bytes.length), bytes.length, path);
    crc = crc32(bytes, crc);
  };
  const damaged = (cause?: unknown): Error => new Error(`“${path}” is damaged in the zip.`, {cause});

  const parts: Blob[] = [];
  try {
    const packed = await packedBytes(zip, record);
    if (method === STORED) {
      for await (const chunk of chunksOf(packed)) check(chunk);
      parts.push(packed);
    } else {
      const inflate = new Inflate((bytes) => {
        check(bytes);
        parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
      });
      for await (const chunk of chunksOf(packed, INFLATE_STEP)) inflate.push(chunk);
      inflate.push(new Uint8Array(), true);
    }
  } catch (error) {
    throw error instanceof LimitError ? error : damaged(error);
  }
  if (crc !== record.crc) throw damaged();
  return new Blob(parts);
}

/** Lists a zip's files. The limits are checked at once on the declared sizes, and again on the bytes as they unpack. */
export async function readZip(zip: Blob, limits: Limits = LIMITS): Promise<Entry[]> {
  const records = (await readZipDirectory(zip)).filter(({path}) => !path.endsWith('/'));
  const countDeclared = limitCounter(limits);
  for (const {path, size} of records) countDeclared(size, size, path);

  const count = limitCounter(limits);
  return records.map((record) => ({path: record.path, size: record.size, read: () => unpack(zip, record, count)}));
}
