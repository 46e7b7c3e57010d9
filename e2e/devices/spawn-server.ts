import {spawn} from 'node:child_process';
import {until} from '../support/until';

export const START = ['--import', 'tsx', 'demo/server/start.ts'];
/** The server builds the app first if a source has changed. */
const BUILD_MS = 300_000;

/** Runs the server as `npm start` does, on a free port, and reads the board's link from what it prints. */
export async function spawnServer(...flags: string[]) {
  const child = spawn(process.execPath, [...START, '--port', '0', ...flags], {stdio: ['ignore', 'pipe', 'pipe']});
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (printed += data));
  const link = await until(
    'the server’s link',
    () => {
      if (child.exitCode !== null) throw new Error(`The server ended with code ${child.exitCode}:\n${printed}`);
      return /Board: +(\S+)\n/.exec(printed)?.[1];
    },
    BUILD_MS,
  );
  return {child, link: new URL(link), printed: () => printed};
}
