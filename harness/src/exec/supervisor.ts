// The process that starts programs, one at a time, on the harness's behalf. It lives inside the sandbox,
// where it sees true wait statuses (bubblewrap folds signals into exit codes), and it cleans up
// when the harness is killed.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from './errors.ts';
import { execute, type Job } from './execute.ts';
import { killFamily } from './family.ts';
import type { Observation } from './observation.ts';
import { removeTree } from './tree.ts';

export type SupervisorMessage =
  | { kind: 'started'; pid: number }
  | { kind: 'observed'; observation: Observation }
  | { kind: 'failed'; cause: string };

const root = process.argv[2];
const scratch = join(root, 'run');
let running: number | undefined;

const tell = (message: SupervisorMessage) => process.send?.(message, () => {});

async function serve(job: Job): Promise<void> {
  try {
    chmodSync(root, 0o755);
    const observation = await execute(job, scratch, (pid) => tell({ kind: 'started', pid: (running = pid) }));
    tell({ kind: 'observed', observation });
  } catch (error) {
    tell({ kind: 'failed', cause: causeOf(error) });
  }
  running = undefined;
}

function leave(): void {
  if (running) killFamily(running, scratch);
  removeTree(root);
  process.exit();
}

process.umask(0o022);
process.on('message', serve);
process.on('disconnect', leave);
// A program may signal its parent. Unhandled, SIGUSR1 would open Node's debugger.
for (const signal of ['SIGUSR1', 'SIGUSR2', 'SIGHUP', 'SIGINT', 'SIGALRM']) process.on(signal, () => {});
if (!process.connected) leave();
