// `hex` and `oct`.
import { toStringOperand } from '../runtime/comparison.ts';
import { toNarrowText } from '../runtime/convert.ts';
import { fromBigInt, type Numeric, uvMax, withDigit } from '../runtime/numbers.ts';
import { currentOperation } from '../runtime/operations.ts';
import type { Value } from '../runtime/value.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

const bases = {
  2: { name: 'binary', largest: `0b${'1'.repeat(32)}` },
  8: { name: 'octal', largest: '037777777777' },
  16: { name: 'hexadecimal', largest: '0xffffffff' },
};

type Base = keyof typeof bases;

/** 16 if there is no digit at `offset`. */
function digitAt(text: string, offset: number): number {
  const code = offset < text.length ? text.charCodeAt(offset) : 0;
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x66 ? (code | 0x20) - 0x57 : 16;
}

function warnOfDigits(value: Numeric, base: Base, next: string): void {
  const { name, largest } = bases[base];
  if (value > uvMax) warnByDefault('overflow', `Integer overflow in ${name} number`);
  if (next !== '' && next !== '\0' && (base !== 8 || /[89]/.test(next)))
    warnIf('digit', `Illegal ${name} digit '${next}' ignored`);
  if (value > 0xffffffff)
    warnIf('portable', `${name[0].toUpperCase()}${name.slice(1)} number > ${largest} non-portable`);
}

/** Reads the digits from `offset` on, each of which may follow an underscore. */
function parseInBase(text: string, offset: number, base: Base): Numeric {
  let value: Numeric = 0;
  for (; offset < text.length; offset++) {
    if (text[offset] === '_' && digitAt(text, offset + 1) < base) offset++;
    const digit = digitAt(text, offset);
    if (digit >= base) break;
    value = withDigit(value, base, digit);
  }
  if (offset < text.length || value > 0xffffffff) warnOfDigits(value, base, text.charAt(offset));
  return typeof value === 'number' ? value : fromBigInt(value);
}

const digitText = (value: Value): string => toNarrowText(toStringOperand(value), currentOperation());

/** The base that the letter at `offset` stands for, if it is one of a prefix such as `0x`. */
function baseNamedAt(text: string, offset: number): Base | undefined {
  const letter = offset < text.length ? text.charCodeAt(offset) | 0x20 : 0;
  return letter === 0x78 ? 16 : letter === 0x62 ? 2 : letter === 0x6f ? 8 : undefined;
}

defineBuiltin('hex', ['value'], (value) => {
  const text = digitText(value);
  const letter = text.startsWith('0') ? 1 : 0;
  return parseInBase(text, baseNamedAt(text, letter) === 16 ? letter + 1 : 0, 16);
});

defineBuiltin('oct', ['value'], (value) => {
  let text = digitText(value);
  if (text < '0') text = text.replace(/^[ \t-\r]+/, '');
  const letter = text.startsWith('0') ? 1 : 0;
  const base = baseNamedAt(text, letter);
  return parseInBase(text, base === undefined ? 0 : letter + 1, base ?? 8);
});
