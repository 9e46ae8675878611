// Expanding wildcards in file names, as File::Glob documents it.
import { homeDirectory } from '../os/databases.ts';
import { Directory } from '../os/directory.ts';
import { environmentVariable } from '../os/environment.ts';
import { FileType, lstat, stat } from '../os/file-system.ts';
import { realUser } from '../os/identity.ts';

// prettier-ignore
export const GlobFlag = {
  ERR: 0x4, MARK: 0x8, NOCHECK: 0x10, NOSORT: 0x20, ALTDIRFUNC: 0x40, BRACE: 0x80, NOMAGIC: 0x200, QUOTE: 0x400,
  TILDE: 0x800, NOCASE: 0x1000, ALPHASORT: 0x2000, LIMIT: 0x4000,
} as const;

export const cshFlags =
  GlobFlag.NOMAGIC | GlobFlag.QUOTE | GlobFlag.TILDE | GlobFlag.BRACE | GlobFlag.ALPHASORT;

// A byte that a backslash protects is moved up by this much, where no rule takes it for special.
const protection = 0x100;
const protect = (byte: string): string => String.fromCharCode(byte.charCodeAt(0) | protection);
const unprotect = (pattern: string): string =>
  pattern.replace(/[\u0100-\u01ff]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) - protection));

const characterClass = /\[!?[^][^\]]*\]/y;

function endOfClass(pattern: string, index: number): number {
  characterClass.lastIndex = index;
  return characterClass.test(pattern) ? characterClass.lastIndex - 1 : index;
}

function expandBraces(pattern: string, from = 0): string[] {
  const open = pattern.indexOf('{', from);
  if (open < 0 || pattern === '{}') return [pattern];
  const choices: string[] = [];
  for (let index = open + 1, start = index, depth = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === '[') index = endOfClass(pattern, index);
    else if (character === '{') depth++;
    else if (character === '}' && depth > 0) depth--;
    else if (depth === 0 && (character === ',' || character === '}')) {
      choices.push(pattern.slice(start, index));
      start = index + 1;
      if (character === ',') continue;
      if (index === open + 1) return expandBraces(pattern, start);
      return choices.flatMap((choice) =>
        expandBraces(pattern.slice(0, open) + choice + pattern.slice(start), open),
      );
    }
  }
  return [pattern];
}

function expandTilde(pattern: string): string {
  return pattern.replace(/^~([^/]*)/, (whole, user: string) => {
    const home = user
      ? homeDirectory(unprotect(user))
      : (environmentVariable('HOME') ?? homeDirectory(realUser()));
    return home?.replace(/[*?[]/g, protect) ?? whole;
  });
}

const wildcard = /[*?]|\[!?[^][^\]]*\]/;
const literal = (unit: string): string => `\\x${(unit.charCodeAt(0) & 0xff).toString(16).padStart(2, '0')}`;

function classSource(members: string): string {
  return members.replace(/([^])-([^])|[^]/g, (unit, low?: string, high?: string) => {
    if (low === undefined || high === undefined) return literal(unit);
    return literal(low) <= literal(high) ? `${literal(low)}-${literal(high)}` : '';
  });
}

function matcherFor(segment: string, flags: number): RegExp {
  const pieces = segment.split(/\*+(?![^[]*\])/).map((piece) =>
    piece.replace(/\[(!?)([^][^\]]*)\]|[^]/g, (unit, negation?: string, members?: string) => {
      if (members !== undefined) return `[${negation ? '^' : ''}${classSource(members)}]`;
      return unit === '?' ? '[^]' : unit === '*' ? '[^]*' : literal(unit);
    }),
  );
  // Each middle piece takes its first match for good, so many stars do not take exponential time.
  const middle = pieces.slice(1, -1).map((piece, index) => `(?=([^]*?${piece}))\\${index + 1}`);
  const source = pieces.length === 1 ? pieces[0] : `${pieces[0]}${middle.join('')}[^]*${pieces.at(-1)}`;
  return new RegExp(
    `^${unprotect(segment).startsWith('.') ? '' : '(?!\\.)'}${source}$`,
    flags & GlobFlag.NOCASE ? 'i' : '',
  );
}

function findMatches(prefix: string, segments: string[], flags: number): string[] {
  const first = segments.findIndex((segment) => wildcard.test(segment));
  const path = prefix + unprotect(segments.slice(0, first < 0 ? undefined : first).join(''));
  if (first >= 0) {
    const matcher = matcherFor(segments[first], flags);
    const names = Directory.list(path || '.')?.filter((name) => matcher.test(name)) ?? [];
    return names.flatMap((name) => findMatches(path + name, segments.slice(first + 1), flags));
  }
  if (lstat(path) === undefined) return [];
  const isMarked = flags & GlobFlag.MARK && !path.endsWith('/') && stat(path)?.type === FileType.directory;
  return [isMarked ? `${path}/` : path];
}

const compare = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);
const signBit = process.arch === 'x64' ? 0x80 : 0;

/** Perl compares C's `char`s, with the NUL at the end. Where those are signed, bytes above ASCII come first. */
const foldCase = (name: string): string =>
  `${name}\0`.replace(/./gs, (byte) =>
    String.fromCharCode((/[A-Z]/.test(byte) ? byte.toLowerCase() : byte).charCodeAt(0) ^ signBit),
  );

function expandOne(pattern: string, flags: number): string[] {
  if (flags & GlobFlag.TILDE) pattern = expandTilde(pattern);
  const segments = pattern.split(/([/\u012f]+)/);
  const paths = findMatches('', segments, flags);
  const isPlain = !segments.some((segment) => wildcard.test(segment));
  if (paths.length === 0 && (flags & GlobFlag.NOCHECK || (flags & GlobFlag.NOMAGIC && isPlain)))
    return [unprotect(pattern)];
  if (flags & GlobFlag.NOSORT) return paths;
  const ignoresCase = flags & (GlobFlag.ALPHASORT | GlobFlag.NOCASE);
  return paths
    .map((path) => ({ path, key: ignoresCase ? foldCase(path) : '' }))
    .sort((left, right) => compare(left.key, right.key) || compare(left.path, right.path))
    .map(({ path }) => path);
}

/** `bsd_glob` */
export function expandPattern(pattern: string, flags: number): string[] {
  if (flags & GlobFlag.QUOTE)
    pattern = pattern.replace(/\\([^]?)/g, (_, byte: string) => protect(byte || '\\'));
  return (flags & GlobFlag.BRACE ? expandBraces(pattern) : [pattern]).flatMap((choice) =>
    expandOne(choice, flags),
  );
}

/** The patterns in the argument of `glob`: separated by white space, which quotes can protect. */
export function splitPatterns(line: string): string[] {
  const words =
    line.match(/(?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]?|[^ \t\n\r\f\v"'\\])+|["']/g) ?? [];
  if (words.some((word) => word === '"' || word === "'")) return [line.trim()];
  const unquote = (part: string): string => {
    if (part[0] === '\\') return /["']/.test(part) ? part[1] : part;
    return part.slice(1, -1).replaceAll(`\\${part[0]}`, part[0]);
  };
  return words.map((word) => word.replace(/"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\\[^]/g, unquote));
}
