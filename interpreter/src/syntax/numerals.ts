// Numeric literals and version strings.
import { compiling, Hint } from '../runtime/hints.ts';
import { fromBigInt, uvMax } from '../runtime/numbers.ts';
import { fromCodePoint, isAscii, makeString } from '../runtime/strings.ts';
import { Dual, type Value, VersionString } from '../runtime/value.ts';
import type { Expression } from './ast.ts';
import { constant, floatConstant } from './nodes.ts';
import { overloadConstant } from './overloaded-constants.ts';
import type { Parser } from './parser.ts';

const smallInteger = /(?:[1-9]\d{0,14}|0)(?![\w.])/y;
const decimal = /[\d_]*(\.(?!\.)[\d_]*)?([eE]_*[-+]?_*\d[\d_]*)?/y;
const versionString = /v\d[\d_]*(?:\.\d[\d_]*)*|\d[\d_]*(?:\.\d[\d_]*){2,}/y;
const radixPrefix = /0(?:[xXbBoO]|(?=[\d_]))/y;
const smallestExponent = -1022;

interface Radix {
  readonly name: string;
  readonly prefix: string;
  readonly bits: number;
  /** The digits, then the fraction and exponent of a float. */
  readonly pattern: RegExp;
  readonly illegalDigit?: RegExp;
  readonly portableLimit: string;
}

const radixPattern = (digit: string): RegExp =>
  new RegExp(String.raw`([${digit}_]*)(?:(?:\.([${digit}_]*))?[pP]([-+]?\d[\d_]*))?`, 'y');

const hexadecimal: Radix = {
  name: 'hexadecimal',
  prefix: '0x',
  bits: 4,
  pattern: radixPattern('\\da-fA-F'),
  portableLimit: 'Hexadecimal number > 0xffffffff',
};
const octal: Radix = {
  name: 'octal',
  prefix: '0o',
  bits: 3,
  pattern: radixPattern('\\d'),
  illegalDigit: /[89]/,
  portableLimit: 'Octal number > 037777777777',
};
const binary: Radix = {
  name: 'binary',
  prefix: '0b',
  bits: 1,
  pattern: radixPattern('\\d'),
  illegalDigit: /[2-9]/,
  portableLimit: `Binary number > 0b${'1'.repeat(32)}`,
};

export function parseNumber(parser: Parser): Expression {
  const start = parser.position;
  const small = parser.match(smallInteger);
  if (small) return overloadConstant(parser, 'integer', small[0], constant(Number(small[0])));
  const version = parseVersionString(parser);
  if (version) return version;
  const prefix = parser.match(radixPrefix)?.[0].toLowerCase();
  if (prefix) {
    const value = parseInRadix(
      parser,
      prefix === '0x' ? hexadecimal : prefix === '0b' ? binary : octal,
      start,
    );
    return overloadConstant(parser, 'binary', parser.text.slice(start, parser.position), value);
  }
  const [written, fraction, exponent] = parser.match(decimal)!;
  const digits = withoutUnderscores(parser, written, /__|_(?!\d)|(?<!\d)_/);
  if (fraction || exponent) return overloadConstant(parser, 'float', digits, floatConstant(Number(digits)));
  return overloadConstant(parser, 'integer', digits, constant(fromBigInt(BigInt(digits))));
}

function withoutUnderscores(parser: Parser, digits: string, misplaced: RegExp): string {
  if (misplaced.test(digits)) parser.warn('syntax', 'Misplaced _ in number');
  return digits.replaceAll('_', '');
}

function parseInRadix(parser: Parser, radix: Radix, start: number): Expression {
  const [, whole, fraction = '', exponent] = parser.match(radix.pattern)!;
  const fractionDigits = fraction.replaceAll('_', '');
  const digits = withoutUnderscores(parser, whole, /^_|__|_$/) + fractionDigits;
  const illegal = radix.illegalDigit?.exec(digits);
  if (illegal) {
    parser.queue(`Illegal ${radix.name} digit '${illegal[0]}'${parser.where()}, at end of line\n`);
    return constant(0);
  }
  if (digits === '' && parser.text[start + 1] !== '_') {
    if (parser.at() !== '') parser.position++;
    parser.errorSince(`No digits found for ${radix.name} literal`, start);
  }
  const value = BigInt(`${radix.prefix}0${digits}`);
  if (exponent) {
    const power = Number(exponent.replaceAll('_', '')) - fractionDigits.length * radix.bits;
    // In two steps, because 2 ** power alone can be out of range when the product is not.
    const half = Math.trunc(power / 2);
    const float = value === 0n ? 0 : Number(value) * 2 ** half * 2 ** (power - half);
    // The last digit of a fraction may reach past the 53 bits, if it has only zeros there.
    const excess = value.toString(2).slice(53);
    if (fractionDigits ? excess.length >= radix.bits || excess.includes('1') : excess !== '')
      parser.warn('overflow', 'Hexadecimal float: mantissa overflow');
    if (float === Infinity) parser.warn('overflow', 'Hexadecimal float: exponent overflow');
    else if (Number(exponent) < smallestExponent)
      parser.warn('overflow', 'Hexadecimal float: exponent underflow');
    return floatConstant(float);
  }
  // An overloaded literal is read from its text, so it cannot overflow.
  if (value > uvMax && compiling.hints.has(Hint.newBinary)) return constant(fromBigInt(value));
  if (value > uvMax) parser.warnByDefault('overflow', `Integer overflow in ${radix.name} number`);
  if (value > 0xffffffffn) parser.warn('portable', `${radix.portableLimit} non-portable`);
  return constant(fromBigInt(value));
}

/** Reads `v1.2` or `1.2.3`, if one is next. */
export function parseVersionString(parser: Parser): Expression | undefined {
  const written = parser.match(versionString)?.[0];
  return written === undefined ? undefined : constant(versionValue(written));
}

/** A version as `package` and `use` take it: a decimal one keeps its spelling. */
export function versionValue(written: string): Value {
  const parts = written.replace(/[v_]/g, '').split('.');
  if (written[0] !== 'v' && parts.length < 3) return new Dual(Number(parts.join('.')), written);
  const text = parts.map((part) => fromCodePoint(BigInt(part))).join('');
  return new VersionString(makeString(text, !isAscii(text)), written);
}
