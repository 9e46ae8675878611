// Reads a JSON file against its schema, and refuses a damaged or newer one by name.
import * as z from 'zod';
import { causeOf, HarnessError } from '../exec/errors.ts';
import { decodeText, readFile } from '../exec/files.ts';

export const count = z.int().nonnegative();

export interface StoredFormat<T> {
  /** What such a file is called in messages. */
  kind: string;
  /** The newest format number that this version understands. */
  format: number;
  schema: z.ZodType<T>;
}

export function readStored<T>(path: string, stored: StoredFormat<T>): T {
  return parseStored(readFile(path, stored.kind), path, stored);
}

export function parseStored<T>(
  bytes: Uint8Array,
  path: string,
  { kind, format, schema }: StoredFormat<T>,
): T {
  const refusal = (problem: string) =>
    new HarnessError(`the ${kind} ${path} ${problem.replace(/\s+/g, ' ')}`);
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes));
  } catch (error) {
    throw refusal(`is not valid JSON: ${causeOf(error)}`);
  }
  const found = (data as { format?: unknown } | null)?.format;
  if (typeof found === 'number' && found > format) {
    throw refusal(
      `has format ${found}, newer than the format ${format} that this version reads; upgrade perlproof`,
    );
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  // A misspelt key also shows as a missing one, and the misspelling is the more useful news.
  throw refusal(describeIssue(issues.find((issue) => issue.code === 'unrecognized_keys') ?? issues[0]));
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = issue.path.length > 0 ? ` at ${issue.path.join('.')}` : '';
  if (issue.code === 'unrecognized_keys') return `has an unknown key '${issue.keys[0]}'${place}`;
  return `is not valid${place}: ${issue.message}`;
}
