import {buildIfStale} from './build';
import {HELP, parseOptions, type ServerOptions, warningFor} from './options';
import {APP_PAGES} from './pages';
import {type RunningServer, startServer} from './server';

function announce({url, pairing}: RunningServer, options: ServerOptions): void {
  const {token, origins} = pairing();
  const query = `?token=${encodeURIComponent(token)}`;
  console.log(`\n  Board:   ${url}${query}`);
  for (const origin of origins) console.log(`  Remote:  ${origin}/remote${query}`);
  if (options.sounds) console.log(`  Sounds:  ${options.sounds}`);
  console.log(`  Token:   ${token}\n`);
  if (!options.lan) console.log('  Only this computer can connect. For a phone, run: npm start -- --lan\n');
}

async function main(): Promise<void> {
  // npm runs scripts in the package's root, and keeps the folder where the command was typed in INIT_CWD.
  const options = parseOptions(process.argv.slice(2), process.env['INIT_CWD'] ?? process.cwd());
  if (options === 'help') return console.log(HELP);
  buildIfStale();
  await APP_PAGES.renderAll();
  const server = await startServer(options, () => announce(server, options));
  // First, because whoever reads the link may send a signal at once.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
  announce(server, options);
  const warning = warningFor(options);
  if (warning) console.warn(`  ${warning}\n`);
}

main().catch((error: unknown) => {
  console.error(`${error instanceof Error ? error.message : error}\nSee the options with: npm start -- --help`);
  process.exitCode = 1;
});
