// The optional comments at the top of a case that say how to run it.
import { isAbsolute, normalize } from 'node:path';
import { type Expectation, expectations } from '../compare/trial.ts';
import { HarnessError } from '../exec/errors.ts';
import { decodeText } from '../exec/files.ts';
import { type Bytes, utf8Bytes } from '../exec/observation.ts';
import { parseChoice, parseDuration } from '../exec/quantities.ts';
import { splitWords } from '../exec/shell-words.ts';
import { parseRequirement, type Requirement } from './requirements.ts';

export interface Header {
  title?: string;
  features: string[];
  args: string[];
  switches: string[];
  stdin?: Bytes;
  env: Record<string, string>;
  fixtures: string[];
  requires: Requirement[];
  expect?: Expectation;
  timeoutMs?: number;
}

/** Items are parted by a comma and a space, so that `$,` can be one. */
const splitList = (value: string) => value.split(/,\s+/).filter(Boolean);

const fields = new Map<string, (header: Header, value: string) => unknown>([
  ['features', (header, value) => header.features.push(...splitList(value))],
  ['args', (header, value) => header.args.push(...splitWords(value))],
  ['switches', (header, value) => header.switches.push(...splitWords(value))],
  ['stdin', (header, value) => (header.stdin = (header.stdin ?? '') + parseInput(value))],
  [
    'env',
    (header, value) => Object.assign(header.env, Object.fromEntries(splitWords(value).map(parseVariable))),
  ],
  ['fixtures', (header, value) => header.fixtures.push(...splitWords(value).map(checkFixture))],
  ['requires', (header, value) => header.requires.push(...value.split(',').map(parseRequirement))],
  ['timeout', (header, value) => (header.timeoutMs = parseDuration('it', value))],
  ['expect', (header, value) => (header.expect = parseChoice('it', value, expectations))],
]);

export const emptyHeader = (): Header => ({
  features: [],
  args: [],
  switches: [],
  env: {},
  fixtures: [],
  requires: [],
});

const fieldLine = /^# ?([a-z]+):(.*)$/s;

/** The lines before the first line of code. */
function headerLines(text: string): string[] {
  const lines = text.split('\n');
  const end = lines.findIndex((line) => line.trim() !== '' && !line.startsWith('#'));
  return end < 0 ? lines : lines.slice(0, end);
}

/** Comments that are not fields are left alone. */
export function parseHeader(source: Buffer, path: string): Header {
  const header = emptyHeader();
  for (const [at, line] of headerLines(decodeText(source)).entries()) {
    if (line.trim() === '' || line.startsWith('#!')) continue;
    const [, key, value] = fieldLine.exec(line) ?? [];
    const field = fields.get(key);
    if (!field) header.title ??= line.replace(/^#+/, '').trim().slice(0, 200) || undefined;
    try {
      if (field && value.includes('\0')) throw new HarnessError('it holds a NUL');
      field?.(header, value.trim());
    } catch (error) {
      if (!(error instanceof HarnessError)) throw error;
      throw new HarnessError(
        `${path} line ${at + 1}: bad '${key}' header: ${error.message} (--no-headers ignores headers)`,
      );
    }
  }
  return header;
}

/** Tags and requirements describe the whole case, and may not hold for a part of it. */
function saysHowToRun(line: string): boolean {
  const [, key] = fieldLine.exec(line) ?? [];
  return fields.has(key) && key !== 'features' && key !== 'requires';
}

const byteOrderMark = /^\xef\xbb\xbf/;

/** `reduced`, with the fields that it was run under, which are those of `original`, and no others. */
export function withFieldsOf(original: Bytes, reduced: Bytes): Bytes {
  const wanted = headerLines(original.replace(byteOrderMark, '')).filter(saysHowToRun);
  const [mark] = byteOrderMark.exec(reduced) ?? [''];
  const text = reduced.slice(mark.length);
  const headerLength = headerLines(text).length;
  const lines = text.split('\n').filter((line, at) => at >= headerLength || !saysHowToRun(line));
  return mark + lines.toSpliced(text.startsWith('#!') ? 1 : 0, 0, ...wanted).join('\n');
}

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** A line of input, or in double quotes exactly these bytes. */
function parseInput(value: string): Bytes {
  const quoted = /^"(.*)"$/s.exec(utf8Bytes(value))?.[1];
  if (quoted === undefined) return `${utf8Bytes(value)}\n`;
  return quoted.replace(/\\(?:x([0-9a-fA-F]{2})|(.))/gs, (_, hex?: string, letter = '') =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (escapes[letter] ?? letter),
  );
}

function parseVariable(word: string): [string, string] {
  const match = /^(\w+)=(.*)$/s.exec(word);
  if (!match) throw new HarnessError(`expected NAME=value, not '${word}'`);
  return [match[1], match[2]];
}

function checkFixture(path: string): string {
  if (isAbsolute(path) || normalize(path).split('/')[0] === '..') {
    throw new HarnessError(`'${path}' is not beside or below the case`);
  }
  return path;
}
