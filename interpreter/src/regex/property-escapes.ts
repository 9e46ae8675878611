// Reads \p{…} and \P{…}: Unicode's properties, the user's own, and wildcards (perlunicode).
import { codePointAt, countCharacters } from '../runtime/strings.ts';
import { type CodePointSet, fromCodePoints, invert, union } from '../unicode/code-point-set.ts';
import { lookupLooseName, textsOfNames } from '../unicode/names.ts';
import { findPropertyTable, looseName } from '../unicode/properties.ts';
import type { ClassParts } from './class-escapes.ts';
import { PatternError, type Scanner } from './scanner.ts';
import type { Property } from './tree.ts';
import {
  forgetBlankProperty,
  isUserPropertyDefined,
  isUserPropertyName,
  lookupProperty,
  requireProperty,
} from './user-properties.ts';

/** Wildcard properties run a pattern while another is being parsed; `regex.ts` supplies the means. */
export const wildcards: { compile?: (source: string) => (text: string) => boolean } = {};

function addTexts(parts: ClassParts, texts: string[]): CodePointSet {
  parts.sequences.push(...texts.filter((text) => countCharacters(text) > 1));
  return fromCodePoints(
    texts.filter((text) => countCharacters(text) === 1).map((text) => codePointAt(text, 0)),
  );
}

const isNameProperty = (property: string): boolean => /^(is)?na(me)?$/.test(looseName(property));

function findWildcard(scanner: Scanner, parts: ClassParts, property: string, value: string) {
  const table = findPropertyTable(property);
  if (!table && !isNameProperty(property)) return undefined;
  const opener = /^\\?./.exec(value)![0];
  const closer = opener.replace(/[([<]/, (bracket) => ')]>'['([<'.indexOf(bracket)]);
  if (value.length < 2 * opener.length || !value.endsWith(closer)) {
    scanner.fail('Unicode property wildcard not terminated');
  }
  const category = 'experimental::uniprop_wildcards';
  scanner.warnPlainly('The Unicode property wildcards feature is experimental', category, true);
  const source = value.slice(opener.length, -closer.length);
  const accepts = wildcards.compile!(source);
  const found = table
    ? table.sets.filter((_, at) => table.names[at].some((name) => accepts(name) || accepts(looseName(name))))
    : [textsOfNames(accepts)].filter((texts) => texts.length > 0).map((texts) => addTexts(parts, texts));
  if (found.length === 0) scanner.fail(`No Unicode property value wildcard matches "${property}=${value}"`);
  return found.reduce(union);
}

function findNamedProperty(scanner: Scanner, parts: ClassParts, name: string): Property | undefined {
  const [, property, value] = /^([^=:]+)(?:=|:(?!:))\s*(.+)$/s.exec(name) ?? [];
  if (property && /^(?![-+_{}]|\\\w)[!-/:-@[-`{-~]/.test(value))
    return findWildcard(scanner, parts, property, value);
  if (property && isNameProperty(property)) {
    const text = lookupLooseName(value);
    return text === undefined ? undefined : addTexts(parts, [text]);
  }
  const { packageName } = scanner.options;
  const { foldCase } = scanner.modifiers;
  // A sub that is defined later still overrides Unicode's property of the same name.
  const deferred = (): CodePointSet => requireProperty(name, packageName, foldCase, true);
  if (isUserPropertyName(name) && !isUserPropertyDefined(name, packageName)) return deferred;
  try {
    const set = lookupProperty(name, packageName, foldCase);
    return forgetBlankProperty(name, packageName, foldCase) ? deferred : set;
  } catch (error) {
    if (error instanceof PatternError) scanner.fail(error.message);
    throw error;
  }
}

function readPropertyName(scanner: Scanner, letter: string): string {
  if (scanner.atEnd) scanner.fail(`Empty \\${letter}`);
  if (!scanner.eat('{')) {
    const name = scanner.next();
    if (!/[a-z]/i.test(name)) {
      scanner.fail(`Character following \\${letter} must be '{' or a single-character Unicode property name`);
    }
    scanner.forbidInWildcard(`'\\${letter}${name}'`);
    return name;
  }
  const end = scanner.source.indexOf('}', scanner.offset);
  if (end < 0) scanner.fail(`Missing right brace on \\${letter}{}`);
  const name = scanner.source.slice(scanner.offset, end).trim();
  if (name === '' || name === '^') scanner.fail(`Empty \\${letter}{}`, end);
  scanner.offset = end + 1;
  scanner.forbidInWildcard(`'\\${letter}{${name}}'`);
  return name;
}

export function readProperty(scanner: Scanner, parts: ClassParts, letter: string): void {
  const written = readPropertyName(scanner, letter);
  const negated = (letter === 'P') !== written.startsWith('^');
  const name = written.replace(/^\^\s*/, '');
  const sequenceCount = parts.sequences.length;
  const property = findNamedProperty(scanner, parts, name);
  if (property === undefined) {
    const problem =
      /^[\w:]*::\w*$/.test(name) && !name.startsWith('utf8::')
        ? 'Illegal user-defined property name'
        : "Can't find Unicode property definition";
    scanner.fail(`${problem} "${name}"`);
  }
  if (typeof property === 'function' && scanner.isInSet)
    scanner.fail(`Unknown user-defined property name "${name}"`);
  if (negated && parts.sequences.length > sequenceCount) {
    scanner.fail('Inverting a character class which contains a multi-character sequence is illegal');
  }
  scanner.requireUnicode();
  parts.hasEndlessProperty ||=
    typeof property !== 'function' && property!.length % 2 === 1 && property!.length > 1;
  if (!negated) parts.properties.push(property!);
  else parts.properties.push(typeof property === 'function' ? () => invert(property()) : invert(property!));
}
