import {existsSync, mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {start} from './processes';
import {findProgram} from './programs';

export interface SoundServer {
  /** Points a child process at this server. */
  env: Record<string, string>;
  stop(): void;
}

/**
 * Starts a private PulseAudio whose null sinks stand for output devices; the first is the default.
 * Firefox keeps a live context suspended unless it has one.
 */
export async function startSoundServer(sinks = ['speakers']): Promise<SoundServer> {
  const home = mkdtempSync(join(tmpdir(), 'pulse-'));
  const socket = join(home, 'socket');
  const modules = [
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
    // Without `norewinds` an idle null sink has a latency of two seconds.
    ...sinks.map(
      (name) => `module-null-sink sink_name=${name} rate=48000 norewinds=1 sink_properties=device.description=${name}`,
    ),
  ];
  const server = start(
    findProgram('pulseaudio'),
    ['-n', '--exit-idle-time=-1', '--use-pid-file=no', '--disable-shm', ...modules.flatMap((module) => ['-L', module])],
    {stdio: 'ignore', env: {...process.env, HOME: home, XDG_RUNTIME_DIR: home, XDG_CONFIG_HOME: home}},
  );
  // A test that fails before it can stop the server must still be able to end.
  server.unref();
  const stop = () => {
    process.off('exit', stop);
    server.kill('SIGKILL');
    rmSync(home, {recursive: true, force: true});
  };
  process.on('exit', stop);
  for (let waited = 0; !existsSync(socket); waited += 50) {
    if (waited > 15_000) throw new Error('PulseAudio did not start within 15 s.');
    await sleep(50);
  }
  return {env: {PULSE_SERVER: `unix:${socket}`}, stop};
}
