// lc, uc, lcfirst, ucfirst, fc and quotemeta.
import { isUtf8Locale } from '../os/locale.ts';
import { toStringOperand } from '../runtime/comparison.ts';
import { Hint } from '../runtime/hints.ts';
import { upperHex } from '../runtime/numbers.ts';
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
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import { type CaseMapping, mapCase } from '../unicode/case.ts';
import { contains } from '../unicode/code-point-set.ts';
import { quotedCharacters } from '../unicode/perl-properties.ts';
import { propertySet } from '../unicode/tables.ts';
import { defineBuiltin } from './table.ts';

const asciiRunOrCharacter = /[\0-\x7f]+|[\ud800-\udbff]*[^]/g;
const iotaSubscript = '\u0345';

/** Whether bytes above 127 are Latin-1 characters, and not just numbers. */
function hasUnicodeRules(string: PerlString): boolean {
  const { hints } = currentSite();
  if (typeof string !== 'string' || hints.has(Hint.bytes)) return typeof string !== 'string';
  return hints.has(Hint.locale) ? isUtf8Locale() : hints.has(Hint.unicodeStrings);
}

/** Under `use locale` in the C locale, Latin-1 has no case, and no character may turn into it. */
function keepOutOfLatin1(character: string, mapped: string): string {
  if (character <= '\xff') return character;
  if (!/[\0-\xff]/.test(mapped)) return mapped;
  const isSharpS = character === '\u1e9e' && mapped === 'ss';
  const resolved = isSharpS
    ? '\u017f\u017f'
    : character === '\ufb05' && mapped === 'st'
      ? '\ufb06'
      : character;
  const [from, to] = [character, resolved].map((text) =>
    text.replace(/[^]/gu, (each) => `\\x{${upperHex(codePointAt(each, 0), 4)}}`),
  );
  warnIf('locale', `Can't do ${currentOperation()}("${from}") on non-UTF-8 locale; resolved to "${to}".`);
  return resolved;
}

const mapNatively = (mapping: CaseMapping, text: string): string =>
  mapping === 'lower' || mapping === 'fold' ? text.toLowerCase() : text.toUpperCase();

function mapCharacter(mapping: CaseMapping, character: string): string {
  if (character.length > 2) {
    const codePoint = exactCodePointAt(character, 0);
    const hex = upperHex(codePoint);
    const message = `Operation "${currentOperation()}" returns its argument for`;
    if (codePoint <= 0xdfff) warnByDefault('surrogate', `${message} UTF-16 surrogate U+${hex}`);
    else warnByDefault('non_unicode', `${message} non-Unicode code point 0x${hex}`);
  }
  const mapped = mapCase(mapping, codePointAt(character, 0)) ?? character;
  return currentSite().hints.has(Hint.locale) && !isUtf8Locale()
    ? keepOutOfLatin1(character, mapped)
    : mapped;
}

/** An iota subscript becomes a capital letter, which must come after the other marks on its base. */
function postponeIotas(text: string): string {
  return text.replace(/\u0345([^\u0345\0-\u02ff]+)/g, (_, following: string) => {
    const characters = [...following];
    const end = characters.findIndex((next) => !contains(propertySet('gc', 'M'), next.codePointAt(0)!));
    return characters.toSpliced(end < 0 ? characters.length : end, 0, iotaSubscript).join('');
  });
}

/** European Latin, Cyrillic, punctuation and CJK have the same case in JS, whichever Unicode it follows. */
const suitsJavaScript = (mapping: CaseMapping, text: string): boolean =>
  (mapping === 'lower' || mapping === 'upper') &&
  !/[^\0-\u017f\u0400-\u04ff\u2000-\u206f\u3000-\u9fff]/.test(text) &&
  !currentSite().hints.has(Hint.locale);

function mapString(mapping: CaseMapping, string: PerlString): PerlString {
  const text = textOf(string);
  const isCharacters = typeof string !== 'string';
  if (isAscii(text)) return makeString(mapNatively(mapping, text), isCharacters);
  if (!hasUnicodeRules(string)) return text.replace(/[a-z]+/gi, (letters) => mapNatively(mapping, letters));
  const mapped = suitsJavaScript(mapping, text)
    ? mapNatively(mapping, text)
    : (mapping === 'upper' ? postponeIotas(text) : text).replace(asciiRunOrCharacter, (part) =>
        part < '\x80' ? mapNatively(mapping, part) : mapCharacter(mapping, part),
      );
  return isCharacters ? new CharacterString(mapped) : narrowestString(mapped);
}

function mapFirst(mapping: CaseMapping, string: PerlString): PerlString {
  if (string.length === 0) return string;
  return concatenate(mapString(mapping, sliceString(string, 0, 1)), sliceString(string, 1, string.length));
}

const nonWordByte = /\W/g;

function quoteBytes(bytes: string): string {
  let quoted = '';
  let copied = 0;
  for (nonWordByte.lastIndex = 0; nonWordByte.test(bytes); copied = nonWordByte.lastIndex - 1)
    quoted += `${bytes.slice(copied, nonWordByte.lastIndex - 1)}\\`;
  return quoted + bytes.slice(copied);
}

function quotemeta(string: PerlString): PerlString {
  const usesLocale = currentSite().hints.has(Hint.locale);
  if (string.length === 0) return '';
  if (typeof string === 'string' && (usesLocale || !hasUnicodeRules(string))) return quoteBytes(string);
  const quoted = textOf(string).replace(/[\ud800-\udbff]*\W/g, (character) =>
    character <= (usesLocale ? '\xff' : '\x7f') || contains(quotedCharacters(), codePointAt(character, 0))
      ? `\\${character}`
      : character,
  );
  return makeString(quoted, typeof string !== 'string');
}

defineBuiltin('lc', ['value'], (value) => mapString('lower', toStringOperand(value)));
defineBuiltin('uc', ['value'], (value) => mapString('upper', toStringOperand(value)));
defineBuiltin('fc', ['value'], (value) => mapString('fold', toStringOperand(value)));
defineBuiltin('lcfirst', ['value'], (value) => mapFirst('lower', toStringOperand(value)));
defineBuiltin('ucfirst', ['value'], (value) => mapFirst('title', toStringOperand(value)));
defineBuiltin('quotemeta', ['value'], (value) => quotemeta(toStringOperand(value)));
