// The record of a run: the schema of results.json, and the types that follow from it.
import * as z from 'zod';
import { count, type StoredFormat } from './stored.ts';

export const verdicts = ['match', 'diverge', 'crash', 'timeout', 'unstable', 'vacuous', 'skip'] as const;
export const parts = ['stdout', 'stderr', 'exit', 'files'] as const;

/** How a result stands against the baseline. */
const standings = ['ok', 'known', 'version', 'new', 'changed', 'fixed'] as const;

const difference = z.object({
  part: z.enum(parts),
  path: z.string().optional().describe('The file that differs, when part is "files".'),
  oracle: z.string().describe('Bytes, one to a character: an excerpt around the first difference.'),
  subject: z.string(),
  skippedBytes: count.optional().describe('Equal bytes left out before the excerpts.'),
  clipped: z.boolean().optional().describe('Whether bytes are left out after the excerpts.'),
});

export const numberRanges = z
  .string()
  .regex(/^(\d{1,8}(-\d{1,8})?(,(?!$)|$))*$/, 'expected numbers such as 3,7-9');

const assertions = z.object({
  expected: count.describe('Assertions that the oracle passes, skips and TODOs aside.'),
  passed: count.describe('Those of them that the subject passes too.'),
  failed: numberRanges.describe('The numbers of the others.'),
  examples: z.array(z.string()).describe('The first few failures in words.'),
});

const caseResult = z.object({
  id: z.string(),
  subject: z.string(),
  verdict: z.enum(verdicts),
  detail: z.string().optional(),
  title: z.string().optional(),
  features: z.array(z.string()),
  durationMs: count,
  oracleDigest: z.string().describe('A digest of what the oracle showed.'),
  signature: z.string().describe('A digest of what the subject showed.'),
  differences: z.array(difference),
  source: z.string().optional(),
  reproduce: z.string().optional(),
  area: z.string().optional(),
  assertions: assertions.optional().describe('Present for a file of a TAP suite.'),
  standing: z.enum(standings),
  note: z.string().optional().describe("The baseline's reason, or what changed against the baseline."),
});

export const findingSchema = z.object({
  id: z.string(),
  domain: z.string(),
  kind: z.enum(['diverge', 'crash', 'timeout', 'batch-only', 'oracle-crash']),
  symptom: z.string(),
  needs: z.array(z.array(z.string())).describe('The grammar features that show it: one from each list.'),
  count: count.describe('Generated cases put down to this finding.'),
  seed: count,
  index: count.describe('The number of the first such case in its domain.'),
  file: z
    .string()
    .regex(/^(findings|oracle-crashes)\/[\w-]+\.pl$/)
    .describe('The saved program, relative to the output folder.'),
  source: z.string(),
  differences: z.array(difference),
  known: z.boolean().optional().describe("Whether the baseline excuses it, or the fault is the oracle's."),
});

const domainTally = z.object({
  domain: z.string(),
  cases: count,
  valid: count.describe('Cases that ran under the oracle without dying.'),
  matched: count.optional().describe('Cases whose pattern matched (regex only).'),
  unstable: count,
  unexercised: z.array(z.string()).describe('Grammar features that no case used.'),
});

const campaign = z.object({
  subject: z.string(),
  seed: count,
  /** As `1/4`. Left out once different shards have been joined. */
  shard: z.string().optional(),
  durationMs: count,
  domains: z.array(domainTally),
  findings: z.array(findingSchema),
});

const implementation = z.object({ name: z.string(), command: z.string(), version: z.string() });

const results = z.object({
  format: z.literal(1),
  startedAt: z.iso.datetime(),
  durationMs: count,
  interrupted: z.boolean(),
  oracle: implementation,
  subjects: z.array(implementation).min(1),
  sandboxed: z.boolean(),
  limits: z.object({
    timeoutMs: count,
    outputBytes: count,
    memoryBytes: count,
    diskBytes: count,
    processes: count,
  }),
  ignored: z.array(z.enum(parts)).describe('Parts of the observation that were not compared.'),
  notes: z.array(z.string()),
  cases: z.array(caseResult),
  vanished: z.array(z.string()).describe('Cases of the baseline that no longer exist.'),
  campaigns: z.array(campaign),
});

export type Verdict = (typeof verdicts)[number];
export type Part = (typeof parts)[number];
export type Standing = (typeof standings)[number];
export type Difference = z.infer<typeof difference>;
export type Assertions = z.infer<typeof assertions>;
export type CaseResult = z.infer<typeof caseResult>;
export type Finding = z.infer<typeof findingSchema>;
export type DomainTally = z.infer<typeof domainTally>;
export type Campaign = z.infer<typeof campaign>;
export type Results = z.infer<typeof results>;

/** A case's result before the gate has seen it. */
export type Outcome = Omit<CaseResult, 'standing' | 'note'>;

export const resultsFormat: StoredFormat<Results> = { kind: 'results file', format: 1, schema: results };

export const isDifference = (verdict: Verdict): boolean => ['diverge', 'crash', 'timeout'].includes(verdict);

export const isUnexpected = ({ standing }: CaseResult): boolean =>
  ['new', 'changed', 'fixed'].includes(standing);

export const unexpectedFindings = ({ campaigns }: Results): Finding[] =>
  campaigns.flatMap(({ findings }) => findings).filter(({ known }) => !known);

/** Whether anything unexpected happened, which is exit status 1. */
export function hasFailed(run: Results): boolean {
  return run.cases.some(isUnexpected) || run.vanished.length > 0 || unexpectedFindings(run).length > 0;
}

/** The same order on every machine, unlike `localeCompare`. */
export const byCodeUnits = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** What docs/results.schema.json holds. */
export const resultsJsonSchema = (): object => ({ ...z.toJSONSchema(results, { io: 'input' }) });
