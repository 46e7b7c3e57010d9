import {type ChildProcess, spawn, spawnSync, type SpawnOptions} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {constants, getPriority, setPriority} from 'node:os';

/** How long a process may take to close its own browsers and servers. */
const GRACE_MS = 5000;
const running = new Set<ChildProcess>();

/** Signals a process that leads a group, and all that it started. Windows has no signals, and ends them. */
export function signalTree({pid}: ChildProcess, signal: NodeJS.Signals): void {
  if (!pid) return;
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
  try {
    process.kill(-pid, signal);
  } catch {
    // They have all gone.
  }
}

/**
 * Gives the leader of a new group a priority, by default that of this process. Linux first shares its time equally
 * among such groups (its "autogroups"), so there a low priority counts only if the group has it too.
 */
export function setTreePriority({pid}: ChildProcess, priority = getPriority()): void {
  if (!pid || priority <= constants.priority.PRIORITY_NORMAL) return;
  try {
    setPriority(pid, priority);
    if (process.platform === 'linux') writeFileSync(`/proc/${pid}/autogroup`, `${priority}`);
  } catch {
    // The process has gone, or the kernel has no autogroups.
  }
}

let isGuarded = false;
function endAllAtExit(): void {
  if (isGuarded) return;
  isGuarded = true;
  process.on('exit', () => running.forEach((child) => signalTree(child, 'SIGTERM')));
  // Node's own answer to a signal skips the exit handlers.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Starts a process that `end` can end with all that it started, and that does not outlive this one. */
export function start(file: string, args: string[], options: SpawnOptions): ChildProcess {
  endAllAtExit();
  const child = spawn(file, args, {...options, detached: process.platform !== 'win32'});
  setTreePriority(child);
  running.add(child);
  child.once('close', () => running.delete(child));
  return child;
}

export async function end(child: ChildProcess): Promise<void> {
  if (running.has(child)) {
    signalTree(child, 'SIGTERM');
    await within(GRACE_MS, new Promise((resolve) => child.once('close', resolve)));
  }
  signalTree(child, 'SIGKILL');
}

/** Waits for some work, but no longer than `ms`. */
export async function within(ms: number, work: Promise<unknown>): Promise<void> {
  let timer;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, ms)))]).finally(() =>
    clearTimeout(timer),
  );
}
