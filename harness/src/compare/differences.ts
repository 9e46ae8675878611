// Compares two observations, part by part.
import { createHash } from 'node:crypto';
import { type Bytes, describeEnding, type Observation, type TreeEntry } from '../exec/observation.ts';
import { type Difference, type Part, parts } from './results.ts';

const contextBytes = 400;
const excerptBytes = 2000;
const mostFilesShown = 5;

export function findDifferences(oracle: Observation, subject: Observation, ignored: Part[]): Difference[] {
  return [
    ...differ({ part: 'stdout' }, oracle.stdout, subject.stdout),
    ...differ({ part: 'stderr' }, oracle.stderr, subject.stderr),
    ...differ({ part: 'exit' }, `${describeEnding(oracle.ending)}\n`, `${describeEnding(subject.ending)}\n`),
    ...fileDifferences(oracle.files, subject.files),
  ].filter(({ part }) => !ignored.includes(part));
}

function fileDifferences(oracle: TreeEntry[], subject: TreeEntry[]): Difference[] {
  const [left, right] = [oracle, subject].map((tree) => new Map(tree.map((entry) => [entry.path, entry])));
  return [...new Set([...left.keys(), ...right.keys()])]
    .flatMap((path) =>
      differ({ part: 'files', path }, describeEntry(left.get(path)), describeEntry(right.get(path))),
    )
    .slice(0, mostFilesShown);
}

function describeEntry(entry: TreeEntry | undefined): Bytes {
  return entry
    ? `${entry.type}, mode ${entry.mode.toString(8).padStart(4, '0')}\n${entry.content}`
    : 'missing\n';
}

/** Keeps only the neighbourhood of the first difference, so that results stay small. */
export function differ(
  place: Pick<Difference, 'part' | 'path'>,
  oracle: Bytes,
  subject: Bytes,
): Difference[] {
  if (oracle === subject) return [];
  let first = 0;
  while (oracle.charCodeAt(first) === subject.charCodeAt(first)) first++;
  const start = first <= contextBytes ? 0 : lineStartWithin(oracle, first - contextBytes, first);
  const end = start + excerptBytes;
  // Copied through a buffer, because a slice would keep the whole output alive.
  const excerpt = (bytes: Bytes) => Buffer.from(bytes.slice(start, end), 'latin1').toString('latin1');
  return [
    {
      ...place,
      oracle: excerpt(oracle),
      subject: excerpt(subject),
      ...(start > 0 && { skippedBytes: start }),
      ...(Math.max(oracle.length, subject.length) > end && { clipped: true }),
    },
  ];
}

function lineStartWithin(bytes: Bytes, from: number, to: number): number {
  return from + bytes.slice(from, to).indexOf('\n') + 1;
}

export function shortDigest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

/** A program that was stopped has shown an arbitrary amount, so only its ending counts. */
export function digestOf(observation: Observation, ignored: Part[]): string {
  const { stdout, stderr, ending, files } = observation;
  if (ending.kind === 'limit') return shortDigest(ending);
  const shown = { stdout, stderr, exit: ending, files };
  return shortDigest(parts.map((part) => (ignored.includes(part) ? null : shown[part])));
}
