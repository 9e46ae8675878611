// Bubblewrap: a read-only system, no network, and a process table of its own.
import { spawnSync } from 'node:child_process';
import { HarnessError } from './errors.ts';
import { findExecutable } from './implementation.ts';

export const sandboxModes = ['auto', 'on', 'off'] as const;
export type SandboxMode = (typeof sandboxModes)[number];

/** What root needs to act as root on its own files, without the power to undo the mounts. */
const rootCapabilities = [
  'CHOWN',
  'DAC_OVERRIDE',
  'FOWNER',
  'FSETID',
  'KILL',
  'SETGID',
  'SETUID',
  'SYS_CHROOT',
];

/** The words to put before a command so that it can write only to `writable`. */
export function sandboxPrefix(writable?: string): string[] {
  const capabilities = process.getuid?.() === 0 ? rootCapabilities : [];
  return [
    ...['bwrap', '--ro-bind', '/', '/', '--dev', '/dev', '--proc', '/proc'],
    ...['--ro-bind', '/proc/sys', '/proc/sys'],
    ...(writable ? ['--bind', writable, writable] : []),
    ...['--unshare-net', '--unshare-pid', '--unshare-ipc', '--unshare-uts', '--cap-drop', 'ALL'],
    ...capabilities.flatMap((name) => ['--cap-add', `CAP_${name}`]),
    '--',
  ];
}

function obstacle(): string | undefined {
  if (!findExecutable('bwrap')) return 'bubblewrap is not installed';
  const [file, ...args] = sandboxPrefix();
  const { status, stderr } = spawnSync(file, [...args, '/bin/sh', '-c', ':'], { encoding: 'utf8' });
  return status === 0 ? undefined : `bubblewrap does not work here (${stderr.trim().split('\n')[0]})`;
}

/** Whether programs will run in the sandbox. */
export function chooseSandbox(mode: SandboxMode): boolean {
  if (mode === 'off') return false;
  const cause = obstacle();
  if (cause && mode === 'on')
    throw new HarnessError(`the sandbox is required, but ${cause}; mend that, or pass --sandbox off`);
  return !cause;
}
