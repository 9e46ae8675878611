// Runs one program under limits and observes it. This is the supervisor's work.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findFamily, killFamily, killQuietly } from './family.ts';
import type { Implementation } from './implementation.ts';
import { launch } from './launch.ts';
import type { Bytes, Ending, LimitName, Limits, Observation, Program } from './observation.ts';
import { clearOut, layOut } from './scratch.ts';
import { diskUsage, snapshot } from './tree.ts';

export interface Job {
  implementation: Implementation;
  program: Program;
  limits: Limits;
}

const watchIntervalMs = 40;
/** How long children may go on after the program, as in `open STDOUT, '|sort'`. */
const stragglerGraceMs = 300;
const keptOfFloodBytes = 64 * 1024;

export async function execute(
  job: Job,
  scratch: string,
  onStart: (pid: number) => void,
): Promise<Observation> {
  const { implementation, program, limits } = job;
  const streams: number[] = [];
  try {
    const { workFolder, programPath, env } = layOut(scratch, program);
    streams.push(openInput(scratch, program.stdin), openCapture(scratch), openCapture(scratch));
    const outputs = streams.slice(1);
    const diskAllowance =
      limits.diskBytes + (program.suite || program.fixtures?.length ? diskUsage(scratch) : 0);
    const watch = new Watch(
      scratch,
      outputs,
      { ...limits, diskBytes: diskAllowance },
      program.printsProgress,
    );
    const { pid, ended } = launch({
      argv: [...implementation.argv, ...(program.switches ?? []), programPath, ...(program.args ?? [])],
      cwd: workFolder,
      env: { ...env, ...implementation.env, ...program.env },
      stdio: streams,
    });
    if (pid) onStart(pid);
    const ending = await (pid ? watch.until(pid, ended) : ended);
    const flooded = ending.kind === 'limit' && ending.limit === 'output' && !program.printsProgress;
    const [stdout, stderr] = outputs.map((each) =>
      readCapture(each, flooded ? keptOfFloodBytes : limits.outputBytes),
    );
    const files = program.suite || ending.kind === 'limit' ? [] : snapshot(workFolder);
    return { stdout, stderr, ending, files, durationMs: Math.round(watch.elapsedMs) };
  } finally {
    for (const descriptor of streams) fs.closeSync(descriptor);
    clearOut(scratch);
  }
}

/** Looks at a running program now and then, and stops it at the first limit that it passes. */
class Watch {
  private readonly startedAt = performance.now();
  private nextDiskCheckMs = 0;
  private progress = { bytes: 0, atMs: 0 };

  constructor(
    private readonly scratch: string,
    private readonly outputs: number[],
    private readonly limits: Limits,
    private readonly printsProgress = false,
  ) {}

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  private get written(): number {
    return this.outputs.reduce((sum, each) => sum + fs.fstatSync(each).size, 0);
  }

  async until(pid: number, ended: Promise<Ending>): Promise<Ending> {
    let limit: LimitName | undefined;
    const timer = setInterval(() => {
      limit ??= this.runningLimit(pid);
      if (limit) killQuietly(-pid);
    }, watchIntervalMs);
    const ending = await ended;
    clearInterval(timer);
    await this.endStragglers(pid, limit ? 0 : stragglerGraceMs);
    this.nextDiskCheckMs = 0;
    limit ??= this.writingLimit();
    return limit ? { kind: 'limit', limit } : ending;
  }

  private async endStragglers(pid: number, graceMs: number): Promise<void> {
    const deadline = this.elapsedMs + graceMs;
    while (findFamily(pid, this.scratch).length > 0) {
      if (this.elapsedMs >= deadline || this.writingLimit()) return killFamily(pid, this.scratch);
      await sleep(5);
    }
    killQuietly(-pid);
  }

  private runningLimit(pid: number): LimitName | undefined {
    if (this.printsProgress && this.written > this.progress.bytes)
      this.progress = { bytes: this.written, atMs: this.elapsedMs };
    if (this.elapsedMs - this.progress.atMs > this.limits.timeoutMs) return 'time';
    const family = findFamily(pid, this.scratch);
    if (family.length > this.limits.processes) return 'process';
    if (family.reduce((sum, member) => sum + member.residentBytes, 0) > this.limits.memoryBytes)
      return 'memory';
    return this.writingLimit();
  }

  private writingLimit(): LimitName | undefined {
    if (this.written > this.limits.outputBytes) return 'output';
    const before = this.elapsedMs;
    if (before < this.nextDiskCheckMs) return undefined;
    const used = diskUsage(this.scratch);
    // Walking a large tree is slow; spend at most a twentieth of the time on it.
    this.nextDiskCheckMs = before + 20 * (this.elapsedMs - before);
    return used > this.limits.diskBytes ? 'disk' : undefined;
  }
}

function openInput(scratch: string, input: Bytes | undefined): number {
  if (input === undefined) return fs.openSync('/dev/null', 'r');
  const path = join(scratch, 'input');
  fs.writeFileSync(path, input, 'latin1');
  return fs.openSync(path, 'r');
}

/** A nameless file. Node's pipes are sockets, on which `open F, '>>/dev/stderr'` fails. */
function openCapture(scratch: string): number {
  const path = join(scratch, 'output');
  const descriptor = fs.openSync(path, 'a+');
  fs.unlinkSync(path);
  return descriptor;
}

function readCapture(descriptor: number, mostBytes: number): Bytes {
  const buffer = Buffer.allocUnsafe(Math.min(fs.fstatSync(descriptor).size, mostBytes));
  return buffer.toString('latin1', 0, fs.readSync(descriptor, buffer, 0, buffer.length, 0));
}
