// Parsing a `sprintf` format into a plan, once.
import { die } from '../runtime/errors.ts';
import { memoized } from '../runtime/memoized.ts';
import { currentOperation } from '../runtime/operations.ts';
import { suitsQuickForm } from './sprintf-quick.ts';

/** A `*`: the argument at this index from 1, or with 0 the next one. */
export interface FromArgument {
  readonly index: number;
}

/** How a value is laid out. */
export interface Field {
  readonly isLeftAligned: boolean;
  readonly padsWithZeros: boolean;
  readonly isAlternate: boolean;
  /** What stands before a number that is not negative. */
  readonly plus: string;
  readonly width: number;
  /** -1 if there is none. */
  readonly precision: number;
}

export interface Directive extends Field {
  /** The text between the previous directive and this one. */
  readonly before: string;
  /** As written. */
  readonly source: string;
  readonly index: number;
  /** For `%vd`; true is a joiner of ".". */
  readonly vector: boolean | FromArgument;
  readonly widthFrom: FromArgument | undefined;
  readonly precisionFrom: FromArgument | undefined;
  readonly size: string;
  /** Empty if the directive is invalid. */
  readonly conversion: string;
  readonly isFloat: boolean;
  /** It takes the next argument and no other. */
  readonly isPlain: boolean;
}

export interface Plan {
  readonly directives: readonly Directive[];
  readonly after: string;
  /** An argument may be used more than once. */
  readonly hasIndexes: boolean;
  readonly isQuick: boolean;
}

const star = String.raw`\*(?:[1-9]\d*\$)?`;
const directivePattern = new RegExp(
  String.raw`%(?:(?<index>[1-9]\d*)\$)?(?<flags>[-+ 0#]*)(?:(?<joiner>${star})?(?<vector>v)(?<zeros>0*))?` +
    String.raw`(?<width>[1-9]\d*|${star})?(?:\.(?<precision>${star}|\d*))?` +
    String.raw`(?<size>hh|h|ll|l|q|L|V|z|t|j)?(?<conversion>[\ud800-\udbff]*[^]?)`,
  'y',
);

export function checkedSize(size: number): number {
  return size < 2 ** 62 ? size : die(`Integer overflow in format string for ${currentOperation()}`);
}

const starOf = (text: string | undefined): FromArgument | undefined =>
  text?.startsWith('*') ? { index: checkedSize(parseInt(text.slice(1)) || 0) } : undefined;

function parseDirective(match: RegExpExecArray, before: string): Directive {
  const { index = '0', joiner, vector, zeros, width, precision, size = '' } = match.groups!;
  const { flags, conversion } = match.groups!;
  const isFloat = /[efga]/i.test(conversion);
  const isValid =
    (vector ? /[diuoxXbBDUO]/ : /[csdiuoxXbBDUOeEfFgGaApn%]/).test(conversion) &&
    !(/^(hh?|z|t|j)$/.test(size) && isFloat);
  const [widthFrom, precisionFrom] = [starOf(width), starOf(precision)];
  return {
    isLeftAligned: flags.includes('-'),
    padsWithZeros: flags.includes('0') || Boolean(zeros),
    isAlternate: flags.includes('#'),
    plus: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
    width: checkedSize(Number(width) || 0),
    precision: precision === undefined ? -1 : checkedSize(Number(precision) || 0),
    before,
    source: match[0],
    index: checkedSize(Number(index)),
    vector: starOf(joiner) ?? vector !== undefined,
    widthFrom,
    precisionFrom,
    size,
    conversion: isValid ? conversion : '',
    isFloat,
    isPlain:
      isValid && index === '0' && !vector && !widthFrom && !precisionFrom && !'%np'.includes(conversion),
  };
}

function parsePlan(format: string): Plan {
  const directives: Directive[] = [];
  let text = '';
  let offset = 0;
  for (let percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', offset)) {
    text += format.slice(offset, percent);
    if (format[percent + 1] === '%') {
      text += '%';
      offset = percent + 2;
      continue;
    }
    directivePattern.lastIndex = percent;
    const directive = parseDirective(directivePattern.exec(format)!, text);
    directives.push(directive);
    text = '';
    // Of an invalid directive only the `%` is used up, so another may start within it.
    offset = percent + (directive.conversion === '' ? 1 : directive.source.length);
  }
  const hasIndexes = directives.some(({ source }) => source.includes('$'));
  return {
    directives,
    after: text + format.slice(offset),
    hasIndexes,
    isQuick: suitsQuickForm(format, directives),
  };
}

export const planOf = memoized(parsePlan);
