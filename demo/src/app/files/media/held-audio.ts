// What a file's packets say of how much sound it holds, whatever its header says.
import type {EncodedPacket} from 'mediabunny';
import {nextTask} from './next-task';

const PACKETS_A_TURN = 1000;
/** Matroska rounds timestamps to a millisecond. */
const ROUNDING_SECONDS = 0.0015;
/** More than a Matroska writer puts before all packets, and around each. */
const [HEADER_BYTES, PACKET_BYTES] = [16_384, 32];
const FLAC_CRC_POLYNOMIAL = 0x8005;

/**
 * A track's span less the time in which it has no packets, as when a recording was paused or its input dropped out.
 * @param span In seconds, from the first packet that plays.
 * @param last The track's last packet, as a seek finds it.
 */
export async function spanWithoutGaps(
  packets: AsyncIterable<EncodedPacket>,
  span: number,
  last: EncodedPacket | null,
): Promise<number> {
  const times: number[] = [];
  let hiddenGaps = 0;
  for await (const {timestamp, sequenceNumber} of packets) {
    if (timestamp < 0) continue;
    const end = (times[0] ?? timestamp) + span;
    times.push(Math.min(timestamp, end));
    if (timestamp >= end) break;
    // Ogg's packets follow on without a gap when they are read in turn, so the last comes earlier than by a seek.
    if (sequenceNumber === last?.sequenceNumber) hiddenGaps = last.timestamp - timestamp;
    if (times.length % PACKETS_A_TURN === 0) await nextTask();
  }
  // Other containers give a gap to the packet before, so a packet is taken to last no longer than most do.
  const steps = Float64Array.from(times.slice(1), (time, index) => time - times[index]).sort();
  const usual = steps[steps.length >> 1];
  const gaps = steps.map((step) => step - usual).filter((gap) => gap > ROUNDING_SECONDS);
  return gaps.reduce((rest, gap) => rest - gap, span - hiddenGaps);
}

/** How large a Matroska file can be that holds these packets and nothing else. */
export async function mostBytesFor(packets: AsyncIterable<EncodedPacket>): Promise<number> {
  let bytes = HEADER_BYTES;
  for await (const {byteLength} of packets) bytes += byteLength + PACKET_BYTES;
  return bytes;
}

/** A frame ends in a checksum that brings its CRC-16 to zero. */
export function isWholeFlacFrame(frame: Uint8Array): boolean {
  let crc = 0;
  for (const byte of frame) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? FLAC_CRC_POLYNOMIAL : 0)) & 0xffff;
  }
  return crc === 0;
}
