// `perlproof fuzz`: settles a campaign's plan, runs it, and passes its findings through the gate.
import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { type Bench, withBench } from '../compare/bench.ts';
import type { Finding, Results } from '../compare/results.ts';
import { readStored } from '../compare/stored.ts';
import { HarnessError } from '../exec/errors.ts';
import { defaultLimits } from '../exec/observation.ts';
import { parseCount, parseDuration } from '../exec/quantities.ts';
import { CampaignRun, type Scanner } from '../fuzz/campaign.ts';
import {
  type Checkpoint,
  checkpointFormat,
  checkpointPath,
  fingerprintOf,
  noProgress,
  type Plan,
} from '../fuzz/checkpoint.ts';
import { domainNamed, domains } from '../fuzz/domains/index.ts';
import { Likeness } from '../fuzz/likeness.ts';
import { withQueue } from '../fuzz/queue.ts';
import { mostCasesInBatch, scanRange } from '../fuzz/scan.ts';
import { Gate } from '../gate/gate.ts';
import type { FuzzOptions } from './options.ts';
import { type Settings, settleForOne, settleGate } from './settings.ts';

/** A generated case takes well under a millisecond, and the limit is for each case of a batch. */
export const fuzzLimits = { ...defaultLimits, timeoutMs: 3000, outputBytes: 64 * 2 ** 20 };

const defaultTimeMs = 60_000;

export async function runFuzz(options: FuzzOptions): Promise<Results> {
  const settings = settleForOne('fuzz', options, fuzzLimits);
  const state = options.resume ? resumed(options, settings) : fresh(options, settings);
  const gateSettings = settleGate(options, settings, true);
  return withBench(settings, options.signal, async (bench) => {
    const gate = gateSettings && new Gate(gateSettings, 'findings', bench.oracleVersion);
    const run = (scanner: Scanner) =>
      new CampaignRun({
        bench,
        state,
        scanner,
        domains: state.domains.map(({ domain }) => domainNamed(domain)),
        out: options.out,
        faults: gate?.faults ?? [],
        admit: (finding) => (gate && !finding.known ? admit(gate, finding) : finding),
        onProgress: () => options.onProgress?.(progressOf(state)),
      }).run();
    const campaign = await (options.queue === undefined
      ? run(localScanner(bench))
      : withQueue(options.queue, bench, options.signal, run));
    gate?.save(false);
    return { ...bench.emptyResults(), campaigns: [campaign], notes: gate?.notes() ?? [] };
  });
}

function localScanner(bench: Bench): Scanner {
  return {
    window: bench.pool.jobs,
    scan: (domain, range, shouldStop) => scanRange(bench, domain, range, shouldStop),
  };
}

function admit(gate: Gate, finding: Finding): Finding {
  const likeness = new Likeness(domainNamed(finding.domain));
  return gate.admitFinding(finding, ({ signature = '', needs = [] }) =>
    likeness.isSameBug(finding, { symptom: signature, needs }),
  );
}

function progressOf({ plan, domains: lanes, elapsedMs }: Checkpoint) {
  const cases = lanes.reduce((sum, lane) => sum + lane.cases, 0);
  const findings = lanes.reduce((sum, lane) => sum + lane.groups.length, 0);
  const share = Math.max(
    elapsedMs / (plan.timeMs ?? Infinity),
    (cases * plan.shard.count) / (lanes.length * (plan.cases ?? Infinity)),
  );
  return { seed: plan.seed, cases, findings, elapsedMs, share };
}

/** Only what was given, so that it can be laid over a resumed campaign's plan. */
function boundsOf({ cases, time, stopAfter, batch }: FuzzOptions): Partial<Plan> {
  return {
    ...(cases !== undefined && { cases: parseCount('--cases', cases) }),
    ...(time !== undefined && { timeMs: parseDuration('--time', time) }),
    ...(stopAfter !== undefined && { stopAfter: parseCount('--stop-after', stopAfter) }),
    ...(batch !== undefined && { batch: parseCount('--batch', batch, 1, mostCasesInBatch) }),
  };
}

function fresh(options: FuzzOptions, { oracle, subjects, shard }: Settings): Checkpoint {
  const bounds = boundsOf(options);
  const isUnbounded = !(bounds.cases ?? bounds.timeMs ?? bounds.stopAfter);
  const seed = parseCount('--seed', options.seed ?? randomInt(1e9), 0);
  return {
    format: 1,
    oracle: oracle.name,
    subject: subjects[0].name,
    plan: { seed, shard, ...(isUnbounded && { timeMs: defaultTimeMs }), ...bounds },
    elapsedMs: 0,
    domains: (options.domain ? [...new Set(options.domain)].map(domainNamed) : domains).map(noProgress),
  };
}

/** `--time` counts from now; `--cases` and `--stop-after` count from the campaign's start. */
function resumed(options: FuzzOptions, settings: Settings): Checkpoint {
  const path = checkpointPath(options.out ?? '.');
  if (!existsSync(path)) throw new HarnessError(`there is no campaign to resume: ${path} does not exist`);
  const state = readStored(path, checkpointFormat);
  const { seed, shard } = state.plan;
  const agreements = [
    ['--oracle', state.oracle, settings.oracle.name],
    ['--subject', state.subject, settings.subjects[0].name],
    ['--seed', seed, options.seed],
    ['--shard', `${shard.index}/${shard.count}`, options.shard],
    ['--domain', state.domains.map(({ domain }) => domain).join(), options.domain?.join()],
  ];
  for (const [flag, saved, given] of agreements) {
    if (String(given ?? saved) !== String(saved))
      throw new HarnessError(`the campaign in ${path} has ${flag} '${saved}'; resume it with the same`);
  }
  if (state.domains.some(({ domain, fingerprint }) => fingerprintOf(domainNamed(domain)) !== fingerprint)) {
    throw new HarnessError(
      `the campaign in ${path} was made by another version of the generators; start a new one`,
    );
  }
  const bounds = boundsOf(options);
  if (bounds.timeMs) bounds.timeMs += state.elapsedMs;
  const isRebounded = bounds.cases ?? bounds.timeMs ?? bounds.stopAfter;
  return {
    ...state,
    plan: { ...(isRebounded ? { seed, shard, batch: state.plan.batch } : state.plan), ...bounds },
  };
}
