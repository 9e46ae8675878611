// `split`.
import { toPerlString } from '../runtime/convert.ts';
import { Hint } from '../runtime/hints.ts';
import { currentSite } from '../runtime/site.ts';
import { CharacterString, type PerlString, textOf } from '../runtime/strings.ts';
import { internalBytes } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { compileRegex, refuseCode, type Regex } from '../regex/regex.ts';
import { once } from '../unicode/tables.ts';

const asciiSpace = /[\t-\r ]+/g;
const unicodeSpace = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;

// perl takes `split /^/` for `split /^/m`.
const lineStart = once(() =>
  compileRegex('^', 'm', { strict: false, packageName: 'main', findCodeEnd: () => refuseCode('^') }),
);

function splitOnSpace(text: string, space: RegExp, most: number): string[] {
  const fields: string[] = [];
  let start = (space.lastIndex = 0);
  for (let found = space.exec(text); found !== null; found = space.exec(text)) {
    if (found.index > 0) {
      if (fields.length + 1 >= most) break;
      fields.push(text.slice(start, found.index));
    }
    start = space.lastIndex;
  }
  if (fields.length > 0 || start < text.length) fields.push(text.slice(start));
  return fields;
}

function splitOnLiteral(text: string, separator: string, most: number): string[] {
  const fields: string[] = [];
  let start = 0;
  for (
    let end;
    fields.length + 1 < most && (end = text.indexOf(separator, start)) >= 0;
    start = end + separator.length
  ) {
    fields.push(text.slice(start, end));
  }
  fields.push(text.slice(start));
  return fields;
}

function splitOnPattern(subject: PerlString, regex: Regex, most: number): (string | undefined)[] {
  const text = textOf(subject);
  const matcher = regex.matcherFor(subject);
  if (matcher.literal !== undefined) return splitOnLiteral(text, matcher.literal, most);
  if (regex.source === '' && most === Infinity && text.length === subject.length)
    return [...text.split(''), ''];
  const fields: (string | undefined)[] = [];
  let start = 0;
  for (let count = 1; count < most && start < text.length; count++) {
    const match = matcher.search(regex, subject, start, start, start + 1);
    if (match === undefined) break;
    fields.push(text.slice(start, match.start));
    for (let group = 1; group <= regex.groupCount; group++) {
      const captured = match.group(group);
      fields.push(captured && textOf(captured));
    }
    start = match.end;
  }
  fields.push(text.slice(start));
  return fields;
}

/** Without a `regex`, splits on white space as awk does. */
export function split(regex: Regex | undefined, value: Value, limit: number): Value[] {
  const { hints } = currentSite();
  const subject = hints.has(Hint.bytes) ? internalBytes(toPerlString(value)) : toPerlString(value);
  if (textOf(subject) === '') return [];
  const most = limit > 0 ? limit : Infinity;
  const isCharacters = typeof subject !== 'string';
  const fields = regex
    ? splitOnPattern(subject, textOf(regex.source) === '^' ? lineStart() : regex, most)
    : splitOnSpace(
        textOf(subject),
        isCharacters || hints.has(Hint.unicodeStrings) ? unicodeSpace : asciiSpace,
        most,
      );
  if (limit === 0) while (fields.length > 0 && !fields[fields.length - 1]) fields.pop();
  return isCharacters
    ? fields.map((field) => (field === undefined ? field : new CharacterString(field)))
    : fields;
}
