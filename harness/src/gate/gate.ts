// Holds each outcome against the baseline. Identities are compared, never counts.
import { existsSync } from 'node:fs';
import type { Fault } from '../compare/faults.ts';
import { describeRangeChange } from '../compare/ranges.ts';
import { type CaseResult, type Finding, isDifference, type Outcome } from '../compare/results.ts';
import { HarnessError } from '../exec/errors.ts';
import {
  type Baseline,
  emptyBaseline,
  type Entry,
  readBaseline,
  type Section,
  writeBaseline,
} from './baseline.ts';

export interface GateSettings {
  path: string;
  /** Accept what happens and record it. */
  update: boolean;
}

type Ruling = Pick<CaseResult, 'standing' | 'note'>;

/** Without a baseline, every difference is unexpected. */
export function withoutBaseline(outcome: Outcome): CaseResult {
  return { ...outcome, standing: isDifference(outcome.verdict) ? 'new' : 'ok' };
}

export class Gate {
  private readonly baseline: Baseline;
  private readonly entries: Map<string, Entry>;
  private readonly sameOracle: boolean;

  constructor(
    private readonly settings: GateSettings,
    private readonly section: Section,
    private readonly oracleVersion: string,
  ) {
    const { path, update } = settings;
    if (!update && !existsSync(path)) {
      throw new HarnessError(`the baseline ${path} does not exist; create it with --update-baseline`);
    }
    this.baseline = existsSync(path) ? readBaseline(path) : emptyBaseline(oracleVersion);
    this.entries = new Map(Object.entries(this.baseline[section]));
    this.sameOracle = this.baseline.oracleVersion === oracleVersion;
  }

  notes(): string[] {
    if (this.sameOracle) return [];
    const recorded = `The baseline was recorded with perl ${this.baseline.oracleVersion}, and the oracle is perl ${this.oracleVersion}`;
    return [
      `${recorded}: differences that come from the oracle's version are listed, and do not fail the run.`,
    ];
  }

  admit(outcome: Outcome): CaseResult {
    if (outcome.verdict === 'skip') return { ...outcome, standing: 'ok' };
    if (this.settings.update) this.entries.set(outcome.id, toEntry(outcome, this.entries.get(outcome.id)));
    const entry = this.entries.get(outcome.id);
    const ruling = rule(toEntry(outcome, entry), entry);
    const excuse = ['ok', 'known'].includes(ruling.standing) ? undefined : this.versionExcuse(outcome, entry);
    return { ...outcome, ...(excuse ? { standing: 'version', note: excuse } : ruling) };
  }

  /**
   * Another seed finds the same bug under another name, so `isSame` says which entries describe it.
   * Under another perl, a generated case has no record that could tell whose change a difference is.
   */
  admitFinding(finding: Finding, isSame: (entry: Entry) => boolean): Finding {
    const { id, domain, kind, symptom, needs } = finding;
    const isListed = [...this.entries].some(
      ([key, entry]) => key === id || (key.startsWith(`${domain}-`) && isSame(entry)),
    );
    if (this.settings.update && !isListed) {
      const verdict = kind === 'crash' || kind === 'timeout' ? kind : 'diverge';
      this.entries.set(id, { verdict, signature: symptom, needs, reason: '' });
    }
    return isListed || this.settings.update || !this.sameOracle ? { ...finding, known: true } : finding;
  }

  /** The entries that describe faults of the oracle's. */
  get faults(): Fault[] {
    return [...this.entries].flatMap(([id, { respell, unsaid }]) =>
      respell || unsaid ? [{ id, respell, unsaid }] : [],
    );
  }

  /** The recorded cases for which `isGone` holds. An update drops them instead, if `mayDrop`. */
  vanished(isGone: (id: string) => boolean, mayDrop: boolean): string[] {
    const gone = [...this.entries.keys()].filter(isGone);
    if (!this.settings.update) return gone;
    if (mayDrop) for (const id of gone) this.entries.delete(id);
    return [];
  }

  /** A partial run under another perl leaves the recorded version, which still describes the rest. */
  save(complete: boolean): void {
    if (!this.settings.update) return;
    const oracleVersion = complete ? this.oracleVersion : this.baseline.oracleVersion;
    writeBaseline(this.settings.path, {
      ...this.baseline,
      oracleVersion,
      [this.section]: Object.fromEntries(this.entries),
    });
  }

  /** The difference is the oracle's if it shows something new while the subject shows what it did before. */
  private versionExcuse(outcome: Outcome, entry: Entry | undefined): string | undefined {
    if (this.sameOracle) return undefined;
    if (!entry) return `not recorded under perl ${this.baseline.oracleVersion}`;
    if (entry.oracle === outcome.oracleDigest && outcome.verdict !== 'unstable') return undefined;
    const subjectIsAsBefore = [entry.signature ?? entry.oracle, ''].includes(outcome.signature);
    if (!subjectIsAsBefore && outcome.verdict !== 'match') return undefined;
    return `perl ${this.oracleVersion} differs here from perl ${this.baseline.oracleVersion}`;
  }
}

function toEntry(
  { verdict, oracleDigest: oracle, signature, assertions }: Outcome,
  old: Entry | undefined,
): Entry {
  if (verdict === 'match')
    return { verdict, oracle, signature: signature === oracle ? undefined : signature };
  const reason = old?.reason ?? '';
  if (verdict === 'unstable') return { verdict, reason };
  return { verdict, oracle, signature, failed: assertions?.failed, reason };
}

function rule(now: Entry, before: Entry | undefined): Ruling {
  if (!before || before.verdict === 'match') {
    if (now.verdict === 'match') return { standing: 'ok' };
    return { standing: 'new', note: before && 'it matched when the baseline was recorded' };
  }
  if (now.verdict === 'match') {
    return {
      standing: 'fixed',
      note: `the baseline expects ${before.verdict}; record the fix with --update-baseline`,
    };
  }
  const change = describeChange(now, before);
  return change
    ? { standing: 'changed', note: change }
    : { standing: 'known', note: before.reason || undefined };
}

function describeChange(now: Entry, before: Entry): string | undefined {
  const assertionChange = describeRangeChange(before.failed ?? '', now.failed ?? '');
  if (assertionChange) return assertionChange;
  if (now.verdict !== before.verdict) return `the baseline expects ${before.verdict}`;
  if (now.failed !== undefined) return undefined;
  if (now.signature !== before.signature) return 'the subject shows something else than the baseline records';
  return now.oracle === before.oracle
    ? undefined
    : 'the oracle shows something else than the baseline records';
}
