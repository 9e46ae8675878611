// The baseline file: what each case did when it was last accepted.
import * as z from 'zod';
import { faultSchema } from '../compare/faults.ts';
import { byCodeUnits, numberRanges, verdicts } from '../compare/results.ts';
import { readStored, type StoredFormat } from '../compare/stored.ts';
import { writeAtomically } from '../exec/files.ts';

const entry = z.strictObject({
  verdict: z.enum(verdicts),
  oracle: z.string().optional(),
  signature: z.string().optional(),
  failed: numberRanges.optional(),
  needs: z.array(z.array(z.string())).optional(),
  ...faultSchema.shape,
  reason: z.string().optional(),
});

const section = z.record(z.string(), entry).default({});

const schema = z.strictObject({
  format: z.literal(1),
  oracleVersion: z.string(),
  cases: section,
  suite: section,
  findings: section,
});

export type Entry = z.infer<typeof entry>;
export type Baseline = z.infer<typeof schema>;

const sections = ['cases', 'suite', 'findings'] as const;
export type Section = (typeof sections)[number];

export const baselineFormat: StoredFormat<Baseline> = { kind: 'baseline', format: 1, schema };

export const emptyBaseline = (oracleVersion: string): Baseline => ({
  format: 1,
  oracleVersion,
  cases: {},
  suite: {},
  findings: {},
});

export const readBaseline = (path: string): Baseline => readStored(path, baselineFormat);

/** Sorted, with a line to a case, so that a change reviews and merges well. */
export function writeBaseline(path: string, baseline: Baseline): void {
  const fields = [
    `"format": ${baseline.format}`,
    `"oracleVersion": ${JSON.stringify(baseline.oracleVersion)}`,
  ];
  for (const name of sections) {
    const lines = Object.entries(baseline[name])
      .sort(([a], [b]) => byCodeUnits(a, b))
      .map(([id, each]) => `    ${JSON.stringify(id)}: ${JSON.stringify(each, Object.keys(entry.shape))}`);
    if (lines.length > 0) fields.push(`"${name}": {\n${lines.join(',\n')}\n  }`);
  }
  writeAtomically(path, `{\n  ${fields.join(',\n  ')}\n}\n`);
}
