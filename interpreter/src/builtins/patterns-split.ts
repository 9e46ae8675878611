// `split`.
import { once } from '../os/once.ts';
import type { Finder } from '../regex/finders.ts';
import { characterSet, type CharacterSet, unbounded } from '../regex/instructions.ts';
import { positionIn } from '../regex/match.ts';
import { compileRegex, refuseCode, type Regex } from '../regex/regex.ts';
import { Hint } from '../runtime/hints.ts';
import { keepable, shortestWhole } from '../runtime/parts.ts';
import { Scalar } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { CharacterString, type PerlString, textOf } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { posixSet } from '../unicode/posix.ts';
import { subjectOf } from './patterns-position.ts';

const spaceUpTo = (ceiling: number) => once(() => characterSet(posixSet('space', ceiling)));
const [asciiSpace, latin1Space, unicodeSpace] = [0x7f, 0xff, 0xffff].map(spaceUpTo);

// perl takes `split /^/` for `split /^/m`.
const lineStart = once(() =>
  compileRegex('^', 'm', { strict: false, packageName: 'main', findCodeEnd: () => refuseCode('^') }),
);

const isLoneCaret = ({ parsed: { tree } }: Regex): boolean => tree.kind === 'anchor' && tree.isCaret === true;

/** The sets differ only beyond ASCII. */
const isSpace = (code: number, space: CharacterSet): boolean =>
  code <= 0x20 ? code === 0x20 || (code >= 0x09 && code <= 0x0d) : code > 0x7f && space.has(code);

function splitOnSpace(text: string, space: CharacterSet, most: number): string[] {
  const fields: string[] = [];
  for (let offset = 0, count = 1; ; count++) {
    while (offset < text.length && isSpace(text.charCodeAt(offset), space)) offset++;
    if (count === 1 && offset === text.length) return fields;
    const start = offset;
    if (count >= most) offset = text.length;
    while (offset < text.length && !isSpace(text.charCodeAt(offset), space)) offset++;
    fields[count - 1] = text.slice(start, offset);
    if (offset === text.length) return fields;
  }
}

function splitOnFound(text: string, finder: Finder, most: number): string[] {
  const fields: string[] = [];
  let start = 0;
  for (let end; fields.length + 1 < most && (end = finder.find(text, start)) >= 0; start = finder.end) {
    fields[fields.length] = text.slice(start, end);
  }
  fields[fields.length] = text.slice(start);
  return fields;
}

function splitOnPattern(
  subject: PerlString,
  regex: Regex,
  most: number,
  position: number,
): (string | undefined)[] {
  const text = textOf(subject);
  const matcher = regex.matcherFor(subject);
  const { finder, plan } = matcher;
  if (finder !== undefined && plan.minLength > 0 && regex.groupCount === 0 && !plan.usesPosition)
    return splitOnFound(text, finder, most);
  if (regex.source === '' && most === unbounded && text.length === subject.length) {
    const characters = text.split('');
    characters.push('');
    return characters;
  }
  const fields: (string | undefined)[] = [];
  let start = 0;
  for (let count = 1; count < most && start < text.length; count++) {
    const match = matcher.search(regex, subject, start, position, start + 1);
    if (match === undefined) break;
    // \G can put a match before `start`. perl then counts a field, and panics if it has to make it.
    fields.push(text.substring(start, match.start));
    for (let group = 1; group <= regex.groupCount; group++) {
      const captured = match.group(group);
      fields.push(captured && textOf(captured));
    }
    start = match.end;
  }
  fields.push(text.slice(start));
  return fields;
}

function makeKeepable(fields: (string | undefined)[], text: string): void {
  fields.forEach((field, at) => (fields[at] = field && keepable(field, text)));
}

/** Without a `regex`, splits on white space as awk does. */
export function split(regex: Regex | undefined, value: Value, limit: number, holder?: Scalar): Value[] {
  const { hints } = currentSite();
  const subject = subjectOf(value);
  if (textOf(subject) === '') return [];
  const most = limit > 0 ? Math.min(limit, unbounded) : unbounded;
  const isCharacters = typeof subject !== 'string';
  const fields = regex
    ? splitOnPattern(subject, isLoneCaret(regex) ? lineStart() : regex, most, positionIn(subject, holder))
    : splitOnSpace(
        textOf(subject),
        isCharacters ? unicodeSpace() : hints.has(Hint.unicodeStrings) ? latin1Space() : asciiSpace(),
        most,
      );
  if (textOf(subject).length >= shortestWhole) makeKeepable(fields, textOf(subject));
  if (limit === 0) while (fields.length > 0 && !fields[fields.length - 1]) fields.pop();
  return isCharacters
    ? fields.map((field) => (field === undefined ? field : new CharacterString(field)))
    : fields;
}
