// Lines up the two sides of a difference, down to the character.
import { diffArrays, diffChars } from 'diff';
import type { Difference } from '../compare/results.ts';
import { readableSides, titleOf } from './text.ts';

/** A line in pieces that are by turns common to both sides and particular to this one. */
export type Line = string[];

export type Row =
  { kind: 'same'; text: string } | { kind: 'gap' } | { kind: 'changed'; oracle?: Line; subject?: Line };

const contextLines = 2;
const mostRows = 60;

export function diffRows(difference: Difference): Row[] {
  const sides = readableSides(difference);
  const endAlike = sides.includes('') || sides[0].endsWith('\n') === sides[1].endsWith('\n');
  const [oracle, subject] = sides.map((side) => splitLines(side, endAlike || difference.clipped === true));
  const changes = diffArrays(oracle, subject, { maxEditLength: 400 }) ?? [
    { removed: true, added: false, value: oracle },
    { removed: false, added: true, value: subject },
  ];
  const rows = changes.flatMap(({ added, removed, value }, at): Row[] => {
    if (removed) return pairUp(value, changes[at + 1]?.added ? changes[at + 1].value : []);
    if (added) return changes[at - 1]?.removed ? [] : pairUp([], value);
    return context(value, at > 0, at < changes.length - 1);
  });
  return rows.length > mostRows ? [...rows.slice(0, mostRows), { kind: 'gap' }] : rows;
}

function splitLines(text: string, endAlike: boolean): string[] {
  if (text === '') return [];
  return (text.endsWith('\n') ? text.slice(0, -1) : text + (endAlike ? '' : ' (no newline)')).split('\n');
}

function context(lines: string[], afterChange: boolean, beforeChange: boolean): Row[] {
  const same = (text: string): Row => ({ kind: 'same', text });
  const [head, tail] = [afterChange, beforeChange].map((near) => (near ? contextLines : 0));
  if (lines.length <= head + tail + 1) return lines.map(same);
  return [...lines.slice(0, head).map(same), { kind: 'gap' }, ...lines.slice(lines.length - tail).map(same)];
}

function pairUp(oracle: string[], subject: string[]): Row[] {
  return Array.from(
    { length: Math.min(Math.max(oracle.length, subject.length), mostRows + 1) },
    (_, at): Row => {
      const [left, right] = [oracle.at(at), subject.at(at)];
      if (left !== undefined && right !== undefined)
        return { kind: 'changed', ...markCharacters(left, right) };
      return left === undefined
        ? { kind: 'changed', subject: [right ?? ''] }
        : { kind: 'changed', oracle: [left] };
    },
  );
}

/** Lines with little in common are not marked: scattered marks would only confuse. */
function markCharacters(left: string, right: string): { oracle: Line; subject: Line } {
  const maxEditLength = Math.min(60, Math.max(8, (left.length + right.length) / 3));
  const [oracle, subject] = [[''], ['']];
  const extend = (line: Line, text: string, marked: boolean) => {
    if ((line.length % 2 === 0) === marked) line[line.length - 1] += text;
    else line.push(text);
  };
  const changes = diffChars(left, right, { maxEditLength });
  if (!changes) return { oracle: [left], subject: [right] };
  for (const { added, removed, value } of changes) {
    if (!added) extend(oracle, value, removed);
    if (!removed) extend(subject, value, added);
  }
  return { oracle, subject };
}

export type Paint = (sign: '-' | '+', line: Line) => string;

const plain: Paint = (sign, line) => `${sign} ${line.join('')}`;

/** Differences as the lines of a unified diff. */
export function unifiedDiff(differences: Difference[], paint = plain): string[] {
  return differences.flatMap((difference) => {
    const lines = [`${titleOf(difference)} (- oracle, + subject)`];
    const added: string[] = [];
    for (const row of diffRows(difference)) {
      if (row.kind !== 'changed') {
        lines.push(...added.splice(0), row.kind === 'gap' ? '  …' : `  ${row.text}`);
        continue;
      }
      if (row.oracle) lines.push(paint('-', row.oracle));
      if (row.subject) added.push(paint('+', row.subject));
    }
    return [...lines, ...added];
  });
}
