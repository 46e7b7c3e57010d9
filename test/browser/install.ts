import {spawnSync} from 'node:child_process';
import {locate, type Machine, type Program, PROGRAMS, THIS_MACHINE} from './programs';

const APT = '/usr/bin/apt-get';

export interface Installer {
  isRoot: boolean;
  /** Whether the user has asked for sudo. */
  maySudo: boolean;
}

/** The commands that would get the missing programs with apt, and whether they may be run. */
export function planInstall(programs: Program[], {isRoot, maySudo}: Installer, machine: Machine) {
  const missing = programs.filter(
    // No package mends a setting that names the wrong file.
    (program) => !locate(program, machine) && !machine.env[PROGRAMS[program].setting],
  );
  if (!missing.length || machine.platform !== 'linux' || !machine.exists(APT)) return undefined;
  const packages = missing.flatMap((program) => PROGRAMS[program].debian);
  const apt = [...(isRoot ? [] : ['sudo']), '/usr/bin/env', 'DEBIAN_FRONTEND=noninteractive', APT, '-qq'];
  const commands = [
    [...apt, 'update'],
    [...apt, 'install', '-y', '--no-install-recommends', ...packages],
  ];
  return {packages, commands, isAllowed: isRoot || maySudo};
}

/** Gets what is missing, where it may. If that fails, the suites name what they lack. */
export function installPrograms(programs: Program[], maySudo: boolean): void {
  const plan = planInstall(programs, {isRoot: process.getuid?.() === 0, maySudo}, THIS_MACHINE);
  if (!plan) return;
  const packages = plan.packages.join(' ');
  if (!plan.isAllowed) return console.log(`Add \`-- --sudo\` to this command to install what is missing: ${packages}`);
  console.log(`Installing ${packages}`);
  for (const [file, ...args] of plan.commands) {
    const {status} = spawnSync(file, args, {stdio: ['inherit', 'ignore', 'inherit']});
    if (status !== 0) console.log(`This has failed: ${file} ${args.join(' ')}`);
  }
}
