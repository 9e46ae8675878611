// Runs a campaign: ranges are scanned ahead and in parallel, and their results are taken in order.
import { join } from 'node:path';
import type { Bench } from '../compare/bench.ts';
import type { Fault } from '../compare/faults.ts';
import type { Campaign, Finding } from '../compare/results.ts';
import { writeAtomically } from '../exec/files.ts';
import { ignoreInterruption } from '../exec/pool.ts';
import { nextBatchSize } from './batch-size.ts';
import { type Checkpoint, checkpointPath, type Progress } from './checkpoint.ts';
import type { Domain } from './domain.ts';
import { indexIn, type Range, type Scan } from './scan.ts';
import { allFeatures } from './tree.ts';
import { Triage } from './triage.ts';

/** Scans ranges, here or on other machines. */
export interface Scanner {
  /** How many ranges may be under way at once. */
  window: number;
  scan(domain: Domain, range: Range, shouldStop: () => boolean): Promise<Scan>;
}

export interface CampaignSetup {
  bench: Bench;
  domains: Domain[];
  state: Checkpoint;
  scanner: Scanner;
  /** Where findings and checkpoints go, if anywhere. */
  out?: string;
  faults: Fault[];
  /** Marks a finding as known, if the baseline lists it. */
  admit(finding: Finding): Finding;
  onProgress(): void;
}

/** One domain's part in the campaign. */
interface Lane {
  domain: Domain;
  progress: Progress;
  triage: Triage;
  /** Cases handed to the scanner so far. */
  issued: number;
  casesPerMs?: number;
}

interface Pending {
  lane: Lane;
  range: Range;
  scan: Promise<Scan>;
}

const checkpointIntervalMs = 1000;

export class CampaignRun {
  private readonly lanes: Lane[];
  private readonly startedAt: number;
  private savedAt = 0;
  private turn = 0;
  private readonly pending: Pending[] = [];
  private scanning = 0;
  /** New batches wait during an investigation, whose many small runs would queue behind them. */
  private isPaused = false;

  constructor(private readonly setup: CampaignSetup) {
    const { bench, domains, state } = setup;
    this.startedAt = performance.now() - state.elapsedMs;
    this.lanes = state.domains.map((progress, at) => ({
      domain: domains[at],
      progress,
      triage: new Triage(bench, domains[at], state.plan.seed, progress.groups),
      issued: progress.cases,
    }));
  }

  async run(): Promise<Campaign> {
    for (const finding of this.findings) this.saveFinding(finding);
    this.save();
    await this.work()
      .catch(ignoreInterruption)
      .finally(() => {
        this.isPaused = true;
        this.save();
      });
    return this.summary();
  }

  private async work(): Promise<void> {
    this.topUp();
    for (let oldest; !this.hasEnoughFindings && (oldest = this.pending.shift());) {
      await this.takeIn(oldest.lane, oldest.range, await oldest.scan);
      if (performance.now() - this.savedAt > checkpointIntervalMs) this.save();
      this.topUp();
    }
  }

  /** Keeps the scanner busy, but not far ahead of the cases that are being investigated. */
  private topUp(): void {
    const { window } = this.setup.scanner;
    const hasRoom = () => this.scanning < window && this.pending.length < 2 * window;
    for (let next; !this.isPaused && !this.hasEnoughFindings && hasRoom() && (next = this.issue());)
      this.pending.push(next);
  }

  private get elapsedMs(): number {
    return Math.round(performance.now() - this.startedAt);
  }

  private get isOutOfTime(): boolean {
    return this.elapsedMs >= (this.setup.state.plan.timeMs ?? Infinity);
  }

  private get findings(): Finding[] {
    return this.lanes.flatMap(({ progress }) => progress.groups.map(({ finding }) => finding));
  }

  private get hasEnoughFindings(): boolean {
    return (
      this.findings.filter(({ known }) => !known).length >= (this.setup.state.plan.stopAfter ?? Infinity)
    );
  }

  /** Domains take turns. Each gets its first batch however short the time is. */
  private issue(): Pending | undefined {
    const { plan } = this.setup.state;
    const { seed, shard, cases = Infinity, timeMs = Infinity } = plan;
    const share = Math.ceil((cases - shard.index + 1) / shard.count);
    const inTurn = [...this.lanes.slice(this.turn), ...this.lanes.slice(0, this.turn)];
    const lane = inTurn.find(({ issued }) => issued < share && (issued === 0 || !this.isOutOfTime));
    if (!lane) return undefined;
    this.turn = this.lanes.indexOf(lane) + 1;
    const { domain, issued, casesPerMs } = lane;
    const issuedAtMs = this.elapsedMs;
    const pace = {
      share,
      issued,
      casesPerMs,
      remainingMs: timeMs - issuedAtMs,
      domains: this.lanes.length,
      parallel: this.setup.scanner.window,
    };
    const count = Math.min(share - issued, nextBatchSize(plan, domain, pace));
    const range = {
      domain: domain.name,
      seed,
      first: issued * shard.count + shard.index - 1,
      step: shard.count,
      count,
    };
    lane.issued += count;
    const scan = this.setup.scanner.scan(domain, range, () => this.isOutOfTime);
    this.scanning++;
    const onScanned = ({ suspects }: Scan) => {
      lane.casesPerMs = count / (1 + this.elapsedMs - issuedAtMs);
      this.scanning--;
      // Suspects may need the processes themselves, so then the next batch waits for their turn.
      if (suspects.length === 0) this.topUp();
    };
    // Its failure is met when its turn comes, or never, if the campaign ends first.
    scan.then(onScanned, () => {});
    return { lane, range, scan };
  }

  /** Progress moves case by case, so that a checkpoint never counts a case twice or passes one over. */
  private async takeIn(
    { progress, triage }: Lane,
    range: Range,
    { marks, features, suspects }: Scan,
  ): Promise<void> {
    const followsOn = Math.floor(range.first / range.step) === progress.cases;
    if (!followsOn) return;
    progress.exercised = [...new Set([...progress.exercised, ...features])];
    const symptoms = new Map(suspects.map(({ at, ...symptom }) => [at, symptom]));
    const blames = await triage.blame(range, suspects, this.setup.faults);
    for (const [at, mark] of [...marks].entries()) {
      const blame = blames.get(at);
      if (blame) this.saveFinding(triage.fileFault(indexIn(range, at), blame).finding);
      const symptom = blame ? undefined : symptoms.get(at);
      const isNews = symptom && !triage.recognize(indexIn(range, at), symptom);
      // Time runs out between investigations, but never hides that a domain has a difference.
      if (isNews && this.isOutOfTime && progress.groups.some(({ finding }) => !finding.known)) return;
      this.isPaused = Boolean(isNews);
      const group = isNews ? await triage.investigate(range, at, symptom) : undefined;
      this.isPaused = false;
      progress.cases++;
      if (mark !== '-') progress.valid++;
      if (mark === 'm') progress.matched++;
      if (isNews && !group) progress.unstable++;
      if (!group) continue;
      group.finding = this.setup.admit(group.finding);
      this.save();
      this.saveFinding(group.finding);
      if (this.hasEnoughFindings) return;
    }
    this.report();
  }

  private saveFinding({ file, source }: Finding): void {
    if (this.setup.out !== undefined) writeAtomically(join(this.setup.out, file), source);
  }

  private save(): void {
    const { out, state } = this.setup;
    this.report();
    if (out !== undefined) writeAtomically(checkpointPath(out), JSON.stringify(state));
    this.savedAt = performance.now();
  }

  private report(): void {
    this.setup.state.elapsedMs = this.elapsedMs;
    this.setup.onProgress();
  }

  private summary(): Campaign {
    const domains = this.lanes.map(
      ({ domain, progress: { cases, valid, matched, unstable, exercised } }) => ({
        domain: domain.name,
        cases,
        valid,
        matched: domain.matchTest ? matched : undefined,
        unstable,
        unexercised: allFeatures(domain.grammar).filter((feature) => !exercised.includes(feature)),
      }),
    );
    const { subject, plan, elapsedMs } = this.setup.state;
    const shard = `${plan.shard.index}/${plan.shard.count}`;
    return { subject, seed: plan.seed, shard, durationMs: elapsedMs, domains, findings: this.findings };
  }
}
