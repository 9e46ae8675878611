// The harness's end of one supervisor process and its scratch folder.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf, HarnessError } from './errors.ts';
import type { Job } from './execute.ts';
import { killFamily, killQuietly } from './family.ts';
import { supervisorPath } from './installation.ts';
import type { Observation } from './observation.ts';
import { sandboxPrefix } from './sandbox.ts';
import type { SupervisorMessage } from './supervisor.ts';
import { removeTree } from './tree.ts';

/** Thrown in place of an observation when the run is being stopped. */
export class Interrupted extends Error {}

/** How long a supervisor may stay silent past a time-out, or take to leave, before it is killed. */
const patienceMs = 30_000;

/** Test runners put hooks into every child, whatever its `env` option says; they would reach the programs. */
const withoutHooks = ['/usr/bin/env', '-u', 'NODE_OPTIONS', '-u', 'NODE_V8_COVERAGE'];

/** There is a supervisor for each job, and where it must fork, that costs more for each page and thread. */
const stayingSmall = ['--max-semi-space-size=1', '--single-threaded', '--no-opt'];

export class Runner {
  readonly scratch: string;
  private readonly supervisor: ChildProcess;
  private readonly gone: Promise<void>;
  private running: number | undefined;
  private listener: (message?: SupervisorMessage) => void = () => {};
  private closed = false;
  alive = true;

  constructor(private readonly sandboxed: boolean) {
    const root = makeRoot();
    this.scratch = join(root, 'run');
    const [file, ...args] = [
      ...(sandboxed ? sandboxPrefix(root) : []),
      ...withoutHooks,
      process.execPath,
      ...stayingSmall,
      supervisorPath,
      root,
    ];
    this.supervisor = spawn(file, args, {
      cwd: '/',
      env: { PATH: process.env.PATH },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
      // Ctrl-C is for the harness, which then stops its programs in good order.
      detached: true,
    });
    this.supervisor.on('message', (message: SupervisorMessage) => this.listener(message));
    this.gone = new Promise<void>((resolve) => {
      this.supervisor.on('exit', () => resolve()).on('error', () => resolve());
    }).then(() => this.cleanUp(root));
  }

  observe(job: Job): Promise<Observation> {
    if (this.closed) return Promise.reject(new Interrupted());
    const allowedMs = job.limits.timeoutMs * (job.program.printsProgress ? 100 : 1) + patienceMs;
    const timer = setTimeout(() => this.kill(), Math.min(allowedMs, 2 ** 31 - 1));
    return new Promise<Observation>((resolve, reject) => {
      this.listener = (message) => {
        if (this.closed) reject(new Interrupted());
        else if (!message) resolve(lostObservation);
        else if (message.kind === 'started') this.running = message.pid;
        else if (message.kind === 'observed') resolve(message.observation);
        else reject(new HarnessError(`cannot run ${job.program.name}: ${message.cause}`));
      };
      this.supervisor.send(job, () => {});
    }).finally(() => {
      clearTimeout(timer);
      this.running = undefined;
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    if (this.supervisor.connected) this.supervisor.disconnect();
    const timer = setTimeout(() => this.kill(), patienceMs);
    await this.gone;
    clearTimeout(timer);
  }

  /** In the sandbox the group holds the namespace's first process, which takes all the others with it. */
  private kill(): void {
    if (this.supervisor.pid) killQuietly(-this.supervisor.pid);
  }

  private cleanUp(root: string): void {
    this.alive = false;
    this.kill();
    const leader = this.running ?? this.supervisor.pid;
    if (leader && !this.sandboxed) killFamily(leader, this.scratch);
    removeTree(root);
    this.listener();
  }
}

const lostObservation: Observation = {
  stdout: '',
  stderr: '',
  files: [],
  durationMs: 0,
  ending: { kind: 'lost', cause: 'killed the process that watched it' },
};

function makeRoot(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'perlproof-')));
  } catch (error) {
    throw new HarnessError(`cannot make a scratch folder in ${tmpdir()}: ${causeOf(error)}; set TMPDIR`);
  }
}
