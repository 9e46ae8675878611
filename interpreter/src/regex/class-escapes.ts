// The backslash sequences that stand for classes: \d, \w and the like, and \p{…}.
import { noCodePoints } from '../unicode/code-point-set.ts';
import { readProperty } from './property-escapes.ts';
import type { Scanner } from './scanner.ts';
import type { ClassNode, NamedClass, Property } from './tree.ts';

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
  hasEndlessProperty?: boolean;
}

export const noParts = (): ClassParts => ({ ranges: [], named: [], properties: [], sequences: [] });

export function namedClassNode(scanner: Scanner, named: NamedClass): ClassNode {
  const { modifiers } = scanner;
  return { kind: 'class', negated: false, members: noCodePoints, named: [named], properties: [], modifiers };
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
