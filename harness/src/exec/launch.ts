// Starts a process in a session of its own, with every signal unblocked and at its default.
import { spawn } from 'node:child_process';
import { causeOf } from './errors.ts';
import type { Ending } from './observation.ts';
import { type Command, posixSpawn } from './posix-spawn.ts';

export interface Launched {
  /** Missing if the process could not be started. */
  pid?: number;
  ended: Promise<Ending>;
}

/** Node's way also takes what `posix_spawn` refuses: it runs a script with no `#!` line, or names the cause. */
export function launch(command: Command): Launched {
  return posixSpawn(command) ?? forkNode(command);
}

function forkNode({ argv: [file, ...args], cwd, env, stdio }: Command): Launched {
  const child = spawn(file, args, { cwd, env, stdio, detached: true });
  const ended = new Promise<Ending>((resolve) => {
    child.on('error', (error) => resolve({ kind: 'lost', cause: `could not be started: ${causeOf(error)}` }));
    child.on('exit', (status, signal) =>
      resolve(signal ? { kind: 'signal', signal } : { kind: 'exit', status: status ?? 0 }),
    );
  });
  return { pid: child.pid, ended };
}
