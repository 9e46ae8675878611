// `sprintf`.
import { checkStringLength } from '../runtime/buffer.ts';
import { toStringOperand } from '../runtime/comparison.ts';
import { toInteger, toNumeric } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { formatNumber, type Numeric, numericToIV, numericToUV } from '../runtime/numbers.ts';
import { currentOperation } from '../runtime/operations.ts';
import { Referent } from '../runtime/referent.ts';
import { temporaryScalar, referenceTo } from '../runtime/scalar.ts';
import {
  codePointsOf,
  fromCodePoint,
  makeString,
  narrowestString,
  type PerlString,
  sliceString,
  textOf,
} from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { fixed, general, hexadecimal, scientific } from './float-format.ts';
import { checkedSize, type Directive, type FromArgument, planOf } from './sprintf-plan.ts';
import { defineBuiltin } from './table.ts';

/** A directive with its `*`s filled in. */
interface Field {
  flags: string;
  width: number;
  precision: number | undefined;
}

function pad(
  prefix: string,
  body: string,
  length: number,
  { flags, width }: Field,
  mayUseZeros = true,
): string {
  const room = width - length - prefix.length;
  if (room <= 0) return prefix + body;
  checkStringLength(width);
  if (flags.includes('-')) return prefix + body + ' '.repeat(room);
  return mayUseZeros && flags.includes('0')
    ? prefix + '0'.repeat(room) + body
    : ' '.repeat(room) + prefix + body;
}

const signOf = (isNegative: boolean, flags: string): string =>
  isNegative ? '-' : flags === '' ? '' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function nonFinite(number: number, field: Field): string {
  const text = number === Infinity && signOf(false, field.flags) ? '+Inf' : formatNumber(number);
  return pad('', text, text.length, field);
}

const radixes: Record<string, number | undefined> = { o: 8, O: 8, x: 16, X: 16, p: 16, b: 2, B: 2 };

function castInteger(number: Numeric, isSigned: boolean, size: string): Numeric {
  const bits = size === 'h' ? 16 : size === 'hh' ? 8 : 64;
  if (bits === 64 && typeof number === 'number' && number < 1e15 && number > (isSigned ? -1e15 : -1))
    return Math.trunc(number);
  return isSigned ? BigInt.asIntN(bits, numericToIV(number)) : BigInt.asUintN(bits, numericToUV(number));
}

function formatInteger(number: Numeric, { conversion, size }: Directive, field: Field): string {
  const { flags, precision } = field;
  const isSigned = conversion === 'd' || conversion === 'i' || conversion === 'D';
  const integer = castInteger(number, isSigned, /[DUO]/.test(conversion) && size ? '' : size);
  const radix = radixes[conversion] ?? 10;
  let digits = (integer < 0 ? -integer : integer).toString(radix);
  if (conversion === 'X') digits = digits.toUpperCase();
  const isZero = digits === '0';
  if (precision !== undefined) {
    checkStringLength(precision);
    digits = isZero && precision === 0 ? '' : digits.padStart(precision, '0');
  }
  let prefix = isSigned ? signOf(integer < 0, flags) : '';
  if (radix !== 10 && flags.includes('#')) {
    if (radix === 8) digits = digits.startsWith('0') ? digits : `0${digits}`;
    else if (!isZero) prefix = `0${conversion === 'p' ? 'x' : conversion}`;
  }
  return pad(prefix, digits, digits.length, field, precision === undefined);
}

function formatFloat(number: number, conversion: string, field: Field): string {
  const { flags, precision } = field;
  if (precision !== undefined && precision >= 2 ** 31 - 400) die('Numeric format result too large');
  const size = Math.abs(number);
  const isAlternate = flags.includes('#');
  const letter = conversion.toLowerCase();
  let prefix = signOf(number < 0 || Object.is(number, -0), flags);
  let body: string;
  if (letter === 'f') body = fixed(size, precision ?? 6) + (isAlternate && precision === 0 ? '.' : '');
  else if (letter === 'e') body = scientific(size, precision ?? 6, isAlternate);
  else if (letter === 'g') body = general(size, precision ?? 6, isAlternate);
  else [prefix, body] = [`${prefix}0x`, hexadecimal(size, precision, isAlternate)];
  const text = pad(prefix, body, body.length, field);
  return letter === conversion ? text : text.toUpperCase();
}

function showDirective(source: string): string {
  const show = (code: number): string =>
    code >= 32 && code < 127 ? String.fromCharCode(code) : `\\${code.toString(8).padStart(3, '0')}`;
  return `"${codePointsOf(source).map(show).join('')}"`;
}

/** One call of `sprintf`. */
class Formatter {
  private readonly values: Value[];
  private taken = 0;
  /** An explicit index or an invalid directive makes it unknowable whether an argument was left over. */
  private mayLeaveArguments = false;
  isCharacters = false;

  constructor(values: Value[]) {
    this.values = values;
  }

  private take(index: number): Value {
    const at = index > 0 ? index - 1 : this.taken++;
    this.mayLeaveArguments ||= index > 0;
    if (at < this.values.length) return this.values[at];
    warnIf('missing', `Missing argument in ${currentOperation()}`);
    return false;
  }

  private text(string: PerlString): string {
    this.isCharacters ||= typeof string !== 'string';
    return textOf(string);
  }

  private size(size: number | FromArgument): number {
    if (typeof size === 'number') return size;
    const number = toNumeric(this.take(size.index));
    checkedSize(Math.abs(Number(number)) || 0);
    return toInteger(number);
  }

  private field({ flags, width, precision }: Directive): Field {
    const wide = this.size(width);
    const places = precision === undefined ? -1 : this.size(precision);
    return {
      flags: wide < 0 ? `${flags}-` : flags,
      width: Math.abs(wide),
      precision: places < 0 ? undefined : places,
    };
  }

  private string(string: PerlString, field: Field): string {
    const { precision } = field;
    const cut =
      precision !== undefined && precision < string.length ? sliceString(string, 0, precision) : string;
    return field.width === 0 ? this.text(cut) : pad('', this.text(cut), cut.length, field);
  }

  private vector(value: Value, joiner: string, directive: Directive, field: Field): string {
    const isVersion = value instanceof Referent && value.blessing?.name === 'version';
    const text = textOf(toStringOperand(value));
    const numbers = isVersion ? (text.match(/\d+/g) ?? []).map(Number) : codePointsOf(text);
    const unsigned = { ...field, flags: field.flags.replace(/[+ ]/g, '') };
    return numbers
      .map((number, index) => formatInteger(number, directive, index === 0 ? field : unsigned))
      .join(joiner);
  }

  private invalid({ source }: Directive): string {
    this.mayLeaveArguments = true;
    warnIf(
      'printf',
      `Invalid conversion in ${currentOperation()}: ${source === '%' ? 'end of string' : showDirective(source)}`,
    );
    return source;
  }

  directive(directive: Directive): string {
    const { conversion, vector } = directive;
    if (conversion === '') return this.invalid(directive);
    if (conversion === 'n') die(`Use of "%n" in printf format not supported`);
    const joiner = typeof vector === 'object' ? this.text(toStringOperand(this.take(vector.index))) : '.';
    const field = this.field(directive);
    const value = this.take(directive.index);
    if (vector) return this.vector(value, joiner, directive, field);
    if (conversion === 's') return this.string(toStringOperand(value), field);
    if (conversion === 'p')
      return formatInteger(referenceTo(temporaryScalar(value)).address, directive, field);
    const number = toNumeric(value);
    if (typeof number === 'number' && !Number.isFinite(number)) {
      return conversion === 'c'
        ? die(`Cannot printf ${formatNumber(number)} with 'c'`)
        : nonFinite(number, field);
    }
    if (conversion === 'c')
      return this.string(toStringOperand(narrowestString(fromCodePoint(numericToUV(number)))), field);
    return 'efgaEFGA'.includes(conversion)
      ? formatFloat(Number(number), conversion, field)
      : formatInteger(number, directive, field);
  }

  finish(): void {
    if (this.taken < this.values.length && !this.mayLeaveArguments)
      warnIf('redundant', `Redundant argument in ${currentOperation()}`);
  }
}

export function sprintf(format: Value, values: Value[]): PerlString {
  const string = toStringOperand(format);
  const formatter = new Formatter(values);
  let text = '';
  for (const step of planOf(textOf(string)))
    text += typeof step === 'string' ? step : formatter.directive(step);
  formatter.finish();
  return makeString(text, formatter.isCharacters || typeof string !== 'string');
}

defineBuiltin('sprintf', ['value', 'values'], sprintf);
