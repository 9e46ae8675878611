// The backslash sequences that stand for classes: \d, \w and the like, and \p{…}.
import { codePointAt, countCharacters } from '../runtime/strings.ts';
import { type CodePointSet, fromCodePoints, invert, noCodePoints, union } from '../unicode/code-point-set.ts';
import { lookupLooseName, textsOfNames } from '../unicode/names.ts';
import { findPropertyTable, looseName } from '../unicode/properties.ts';
import { PatternError, type Scanner } from './scanner.ts';
import type { ClassNode, NamedClass, Property } from './tree.ts';
import {
  isUserPropertyDefined,
  isUserPropertyName,
  lookupProperty,
  requireProperty,
} from './user-properties.ts';

const classLetters: Record<string, Omit<NamedClass, 'negated'> | undefined> = {
  d: { name: 'digit' },
  s: { name: 'space' },
  w: { name: 'word' },
  h: { name: 'blank', isFixed: true },
  v: { name: 'vertical', isFixed: true },
};

/** A class being read. `sequences` are its members of more than one character. */
export interface ClassParts {
  readonly ranges: [number, number][];
  readonly named: NamedClass[];
  readonly properties: Property[];
  readonly sequences: string[];
}

export const noParts = (): ClassParts => ({ ranges: [], named: [], properties: [], sequences: [] });

export function namedClassNode(scanner: Scanner, named: NamedClass): ClassNode {
  const { modifiers } = scanner;
  return { kind: 'class', negated: false, members: noCodePoints, named: [named], properties: [], modifiers };
}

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
  if (isUserPropertyName(name) && !isUserPropertyDefined(name, packageName)) {
    return () => requireProperty(name, packageName, foldCase, true);
  }
  try {
    return lookupProperty(name, packageName, foldCase);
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

function readProperty(scanner: Scanner, parts: ClassParts, letter: string): void {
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
  if (!negated) parts.properties.push(property!);
  else parts.properties.push(typeof property === 'function' ? () => invert(property()) : invert(property!));
}

/** Reads a class escape, if one follows the backslash that the scanner has just passed. */
export function readClassEscape(scanner: Scanner, parts: ClassParts): boolean {
  const letter = scanner.peek();
  if (!/[dswhvp]/i.test(letter)) return false;
  scanner.offset++;
  const named = classLetters[letter.toLowerCase()];
  if (!named) readProperty(scanner, parts, letter);
  else parts.named.push({ ...named, negated: letter < 'a' });
  return true;
}
