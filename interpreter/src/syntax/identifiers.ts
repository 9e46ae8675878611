// Which characters make an identifier under `use utf8`: see "Identifier parsing" in perldata.
import { codePointAt, nextOffset } from '../runtime/strings.ts';
import { type CodePointSet, contains, intersect } from '../unicode/code-point-set.ts';
import { findProperty } from '../unicode/properties.ts';

const underscore = 95;
const wordsAmong = (property: string): CodePointSet =>
  intersect(findProperty(property, false)!, findProperty('Word', false)!);

let sets: { start: CodePointSet; rest: CodePointSet } | undefined;

/** The identifier that `text` starts with, or ''. */
export function leadingIdentifier(text: string): string {
  sets ??= { start: wordsAmong('XIDS'), rest: wordsAmong('XIDC') };
  let end = 0;
  for (; end < text.length; end = nextOffset(text, end)) {
    const code = codePointAt(text, end);
    if (code !== underscore && !contains(end === 0 ? sets.start : sets.rest, code)) break;
  }
  return text.slice(0, end);
}
