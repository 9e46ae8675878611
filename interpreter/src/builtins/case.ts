// lc, uc, lcfirst, ucfirst, fc and quotemeta.
import { toPerlString } from '../runtime/convert.ts';
import { Hint } from '../runtime/hints.ts';
import { currentOperation } from '../runtime/operations.ts';
import { currentSite } from '../runtime/site.ts';
import {
  CharacterString,
  codePointAt,
  concatenate,
  exactCodePointAt,
  isAscii,
  makeString,
  narrowestString,
  type PerlString,
  sliceString,
  textOf,
} from '../runtime/strings.ts';
import { internalBytes } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { type CaseMapping, mapCase } from '../unicode/case.ts';
import { contains, union } from '../unicode/code-point-set.ts';
import { once, propertySet } from '../unicode/tables.ts';
import { defineBuiltin } from './table.ts';

const asciiRunOrCharacter = /[\0-\x7f]+|[\ud800-\udbff]*[^]/g;
const iotaSubscript = '\u0345';

function operand(value: Value): PerlString {
  const string = toPerlString(value);
  return typeof string !== 'string' && currentSite().hints.has(Hint.bytes) ? internalBytes(string) : string;
}

/** Whether bytes above 127 are Latin-1 characters, and not just numbers. */
function hasUnicodeRules(string: PerlString): boolean {
  const { hints } = currentSite();
  return (
    typeof string !== 'string' || (hints.has(Hint.unicodeStrings) && !hints.has(Hint.bytes | Hint.locale))
  );
}

const mapAscii = (mapping: CaseMapping, text: string): string =>
  mapping === 'lower' || mapping === 'fold' ? text.toLowerCase() : text.toUpperCase();

function mapCharacter(mapping: CaseMapping, character: string): string {
  if (character.length > 2) {
    const codePoint = exactCodePointAt(character, 0);
    const hex = codePoint.toString(16).toUpperCase();
    const message = `Operation "${currentOperation()}" returns its argument for`;
    if (codePoint <= 0xdfff) warnByDefault('surrogate', `${message} UTF-16 surrogate U+${hex}`);
    else warnByDefault('non_unicode', `${message} non-Unicode code point 0x${hex}`);
  }
  return mapCase(mapping, codePointAt(character, 0)) ?? character;
}

/** An iota subscript becomes a capital letter, which must come after the other marks on its base. */
function postponeIotas(text: string): string {
  return text.replace(/\u0345([^\u0345\0-\u02ff]+)/g, (_, following: string) => {
    const characters = [...following];
    const end = characters.findIndex((next) => !contains(propertySet('gc', 'M'), next.codePointAt(0)!));
    return characters.toSpliced(end < 0 ? characters.length : end, 0, iotaSubscript).join('');
  });
}

function mapString(mapping: CaseMapping, string: PerlString): PerlString {
  const text = textOf(string);
  const isCharacters = typeof string !== 'string';
  if (isAscii(text)) return makeString(mapAscii(mapping, text), isCharacters);
  if (!hasUnicodeRules(string)) return text.replace(/[a-z]+/gi, (letters) => mapAscii(mapping, letters));
  const mapped = (mapping === 'upper' ? postponeIotas(text) : text).replace(asciiRunOrCharacter, (part) =>
    part < '\x80' ? mapAscii(mapping, part) : mapCharacter(mapping, part),
  );
  return isCharacters ? new CharacterString(mapped) : narrowestString(mapped);
}

function mapFirst(mapping: CaseMapping, string: PerlString): PerlString {
  if (string.length === 0) return string;
  return concatenate(mapString(mapping, sliceString(string, 0, 1)), sliceString(string, 1, string.length));
}

const quotedCharacters = once(() =>
  [
    ...['patsyn', 'patws', 'wspace', 'di'].map((property) => propertySet(property)),
    propertySet('gc', 'Cc'),
  ].reduce(union),
);

function quotemeta(string: PerlString): PerlString {
  if (!hasUnicodeRules(string)) return textOf(string).replace(/\W/g, '\\$&');
  const quoted = textOf(string).replace(/[\ud800-\udbff]*\W/g, (character) =>
    character < '\x80' || contains(quotedCharacters(), codePointAt(character, 0))
      ? `\\${character}`
      : character,
  );
  return makeString(quoted, typeof string !== 'string');
}

defineBuiltin('lc', ['value'], (value) => mapString('lower', operand(value)));
defineBuiltin('uc', ['value'], (value) => mapString('upper', operand(value)));
defineBuiltin('fc', ['value'], (value) => mapString('fold', operand(value)));
defineBuiltin('lcfirst', ['value'], (value) => mapFirst('lower', operand(value)));
defineBuiltin('ucfirst', ['value'], (value) => mapFirst('title', operand(value)));
defineBuiltin('quotemeta', ['value'], (value) => quotemeta(operand(value)));
