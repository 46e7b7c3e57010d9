// What a file's packets say of how much sound it holds, whatever its header says.
import {nextTask} from './next-task';

const PACKETS_A_TURN = 1000;
const FLAC_CRC_POLYNOMIAL = 0x8005;

/**
 * The seconds in which a recording has no packets, as when it was paused or its input dropped out. Containers give that
 * time to the packet before, so a packet is taken to last no longer than most do.
 * @param span How many seconds to look at, from the first packet that plays.
 */
export async function gapsIn(packets: AsyncIterable<{timestamp: number}>, span: number): Promise<number> {
  const times: number[] = [];
  for await (const {timestamp} of packets) {
    if (timestamp < 0) continue;
    const end = (times[0] ?? timestamp) + span;
    times.push(Math.min(timestamp, end));
    if (timestamp >= end) break;
    if (times.length % PACKETS_A_TURN === 0) await nextTask();
  }
  const steps = Float64Array.from(times.slice(1), (time, index) => time - times[index]).sort();
  const usual = steps[steps.length >> 1];
  return steps.reduce((sum, step) => sum + Math.max(0, step - usual), 0);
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
