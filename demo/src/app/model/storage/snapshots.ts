import type {Edit} from '../board/edits';
import type {Board} from '../board/schema';
import {type Records, sameRecords} from './records';
import {hasSnapshots, readRecords, type Snapshot, type SnapshotReason, type Transaction} from './stores';

/**
 * Days are counted, so that trying out several boards never pushes out the user's own. They are counted for each
 * reason, so that the days that merely pass do not either.
 */
const DAYS_KEPT = 3;

/** An edit that is saved only together with a snapshot of the board that it replaces. */
export type Replacement = Edit & {reason: SnapshotReason};

export function replacement(board: Board, reason: SnapshotReason): Replacement {
  return Object.assign(() => board, {reason});
}

export function isReplacement(edit: Edit): edit is Replacement {
  return 'reason' in edit;
}

/** Oldest first. */
export async function readSnapshots(transaction: Transaction): Promise<(Snapshot & {id: number})[]> {
  if (!hasSnapshots(transaction)) return [];
  const store = transaction.objectStore('snapshots');
  const [ids, snapshots] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return snapshots.map((snapshot, index) => ({...snapshot, id: ids[index]}));
}

export async function addSnapshot(transaction: Transaction, reason: SnapshotReason, records: Records): Promise<void> {
  if (!hasSnapshots(transaction)) throw new DOMException('There is no room for a snapshot.', 'QuotaExceededError');
  const store = transaction.objectStore('snapshots');
  const earlier = (await readSnapshots(transaction)).filter((snapshot) => snapshot.reason === reason);
  const others = earlier.filter((snapshot) => !sameRecords(new Map(snapshot.records), records));
  const days = [...new Set([...others.map(({time}) => dayOf(time)), dayOf(Date.now())])].slice(-DAYS_KEPT);
  const kept = others.filter(({time}) => days.includes(dayOf(time)));
  for (const snapshot of earlier) if (!kept.includes(snapshot)) await store.delete(snapshot.id);
  await store.add({time: Date.now(), reason, records: [...records]});
}

export function dayOf(time: number): string {
  return new Date(time).toDateString();
}

/** Takes a snapshot of what is stored, unless today has one. */
export async function addDailySnapshot(transaction: Transaction): Promise<void> {
  const snapshots = await readSnapshots(transaction);
  if (snapshots.some(({reason, time}) => reason === 'daily' && dayOf(time) === dayOf(Date.now()))) return;
  const records = await readRecords(transaction);
  if (records.size) await addSnapshot(transaction, 'daily', records);
}
