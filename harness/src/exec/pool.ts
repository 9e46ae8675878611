// Shares a fixed number of runners among any number of tasks.
import type { Implementation } from './implementation.ts';
import { normalize } from './normalize.ts';
import type { Limits, Observation, Program } from './observation.ts';
import { Interrupted, Runner } from './runner.ts';

/** Runs a program and gives its normalised observation. Calls must not overlap. */
export type Observe = (
  implementation: Implementation,
  program: Program,
  limits?: Partial<Limits>,
) => Promise<Observation>;

export function withLimits(observe: Observe, limits: Partial<Limits>): Observe {
  return (implementation, program) => observe(implementation, program, limits);
}

interface Slot {
  runner?: Runner;
}

export class Pool {
  private readonly slots: Slot[];
  private readonly free: Slot[];
  private readonly waiting: ((slot: Slot) => void)[] = [];
  private closed = false;

  constructor(
    readonly jobs: number,
    readonly limits: Limits,
    readonly sandboxed: boolean,
  ) {
    this.slots = Array.from({ length: jobs }, () => ({}));
    this.free = [...this.slots];
  }

  /** Lends `task` one runner, so that everything it runs sees the same scratch path. */
  async use<T>(task: (observe: Observe) => Promise<T>): Promise<T> {
    const slot = this.free.pop() ?? (await new Promise<Slot>((resolve) => this.waiting.push(resolve)));
    try {
      return await task(async (implementation, program, limits) => {
        if (this.closed) throw new Interrupted();
        if (!slot.runner?.alive) slot.runner = new Runner(this.sandboxed);
        const job = { implementation, program, limits: { ...this.limits, ...limits } };
        return normalize(await slot.runner.observe(job), slot.runner.scratch);
      });
    } finally {
      const next = this.waiting.shift();
      if (next) next(slot);
      else this.free.push(slot);
    }
  }

  /** Calls `task` for each item, `jobs` at a time. Returns early, without error, if the pool is closed. */
  async forEach<T>(items: Iterable<T>, task: (item: T) => Promise<void>): Promise<void> {
    const queue = items[Symbol.iterator]();
    const work = async () => {
      for (let next; !this.closed && !(next = queue.next()).done;) await task(next.value);
    };
    await Promise.all(this.slots.map(() => work().catch(ignoreInterruption)));
  }

  /** Stops whatever is running, and leaves no process or folder behind. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.slots.map((slot) => slot.runner?.close()));
  }
}

export function ignoreInterruption(error: unknown): undefined {
  if (!(error instanceof Interrupted)) throw error;
}
