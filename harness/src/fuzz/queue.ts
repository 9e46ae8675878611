// Spreads a campaign over many machines with BullMQ. The queue carries seed ranges out and lists of
// differing cases back: never a command or a program, so a worker runs only what its own flags name.
import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, Queue } from 'bullmq';
import * as z from 'zod';
import type { Bench } from '../compare/bench.ts';
import { causeOf, HarnessError } from '../exec/errors.ts';
import { Interrupted } from '../exec/runner.ts';
import type { Scanner } from './campaign.ts';
import { fingerprintOf } from './checkpoint.ts';
import type { Domain } from './domain.ts';
import { domainNamed } from './domains/index.ts';
import { rangeSchema, type Scan, scanRange, scanSchema } from './scan.ts';

const jobSchema = z.strictObject({
  format: z.literal(1),
  fingerprint: z.string(),
  oracleVersion: z.string(),
  range: rangeSchema,
});

const rangesInFlight = 32;
const pollIntervalMs = 50;
/** A range whose worker has been silent for this long goes to another. */
const lockMs = 5000;
const keptForSeconds = 24 * 3600;

const fingerprints = new Map<Domain, string>();
const rememberedFingerprint = (domain: Domain) =>
  fingerprints.get(domain) ?? fingerprints.set(domain, fingerprintOf(domain)).get(domain);

/** `redis://host:6379/0#name`: the name keeps campaigns for different subjects apart. */
async function connect(address: string) {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || !/^(#[\w-]+)?$/.test(url.hash)) {
    throw new HarnessError(
      '--queue must be an address such as redis://127.0.0.1:6379 or redis://host/0#name',
    );
  }
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    throw new HarnessError('--queue needs two optional packages: npm install bullmq ioredis');
  });
  const connection = new Redis(address.replace(/#.*/, ''), { maxRetriesPerRequest: null, lazyConnect: true });
  let lastError: unknown;
  connection.on('error', (error) => (lastError = error));
  await connection.connect().catch((error) => {
    connection.disconnect();
    // The host alone is named, as the address may hold a password.
    throw new HarnessError(`cannot reach Redis at ${url.host}: ${causeOf(lastError ?? error)}`);
  });
  return {
    bullmq,
    connection,
    name: url.hash.slice(1) || 'fuzz',
    options: { connection, prefix: 'perlproof' },
  };
}

/** Rejects when `signal` is aborted, so that nothing waits on a server that has gone. */
function untilAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(new Interrupted());
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

export async function withQueue<T>(
  address: string,
  bench: Bench,
  interruption: AbortSignal | undefined,
  task: (scanner: Scanner) => Promise<T>,
): Promise<T> {
  const { bullmq, connection, name, options } = await connect(address);
  const queue = new bullmq.Queue(name, options).on('error', () => {});
  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, ...(interruption ? [interruption] : [])]);
  setMaxListeners(2 * rangesInFlight, signal);
  const outstanding = new Set<string>();
  const scan: Scanner['scan'] = async (domain, range, shouldStop) => {
    const jobId = randomUUID();
    const data = {
      format: 1,
      fingerprint: rememberedFingerprint(domain),
      oracleVersion: bench.oracleVersion,
      range,
    };
    const kept = { age: keptForSeconds };
    outstanding.add(jobId);
    await queue.add('scan', data, { jobId, attempts: 3, removeOnComplete: kept, removeOnFail: kept });
    const result = await resultOf(queue, jobId, () => signal.aborted || shouldStop());
    if (await queue.remove(jobId)) outstanding.delete(jobId);
    return result;
  };
  try {
    return await task({ window: rangesInFlight, scan: (...args) => untilAborted(scan(...args), signal) });
  } finally {
    finished.abort();
    const removals = Promise.allSettled([...outstanding].map((id) => queue.remove(id)));
    await Promise.race([removals, sleep(2000, undefined, { ref: false })]);
    connection.disconnect();
  }
}

async function resultOf(queue: Queue, jobId: string, shouldStop: () => boolean): Promise<Scan> {
  for (; ; await sleep(pollIntervalMs)) {
    const job = await queue.getJob(jobId);
    if (!job) throw new HarnessError('a range has vanished from the queue; go on with --resume');
    if (job.finishedOn && !job.returnvalue)
      throw new HarnessError(`a worker could not scan its range: ${job.failedReason}`);
    if (job.finishedOn) {
      const parsed = scanSchema.safeParse(job.returnvalue);
      if (!parsed.success) throw new HarnessError('a worker sent a result that this version cannot read');
      return parsed.data;
    }
    if (shouldStop()) return { marks: '', features: [], suspects: [] };
  }
}

/** Scans ranges from the queue until `signal` is aborted. */
export async function serveQueue(
  address: string,
  bench: Bench,
  signal: AbortSignal,
  log: (line: string) => void,
): Promise<void> {
  const { bullmq, connection, name, options } = await connect(address);
  const refusal = (cause: string) => new bullmq.UnrecoverableError(cause);
  const serve = async (job: Job): Promise<Scan> => {
    const { data } = jobSchema.safeParse(job.data);
    if (!data) throw refusal('the job is not a seed range in a format that the worker reads');
    const { range, fingerprint, oracleVersion } = data;
    const domain = domainNamed(range.domain);
    if (fingerprint !== rememberedFingerprint(domain))
      throw refusal('the worker runs another version of perlproof');
    if (oracleVersion !== bench.oracleVersion)
      throw refusal(`the worker's oracle is perl ${bench.oracleVersion}, not ${oracleVersion}`);
    log(`${range.domain}: seed ${range.seed}, ${range.count} cases from ${range.first}`);
    // An interrupted range is not failed but left, so that it goes to another worker however often that happens.
    return scanRange(bench, domain, range).catch((error) =>
      error instanceof Interrupted ? new Promise<never>(() => {}) : Promise.reject(error),
    );
  };
  const worker = new bullmq.Worker(name, serve, {
    ...options,
    concurrency: bench.pool.jobs,
    lockDuration: lockMs,
    stalledInterval: lockMs / 2,
    maxStalledCount: 1000,
  });
  worker
    .on('error', (error) => log(`queue: ${causeOf(error)}`))
    .on('failed', (_, error) => log(`refused: ${causeOf(error)}`));
  log('Waiting for ranges; Ctrl-C stops.');
  await untilAborted(new Promise(() => {}), signal).catch(() => {});
  await Promise.race([worker.close(true), sleep(2000, undefined, { ref: false })]);
  connection.disconnect();
}
