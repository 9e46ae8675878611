// Parsing a `sprintf` format into a plan, once.
import { die } from '../runtime/errors.ts';
import { currentOperation } from '../runtime/operations.ts';

/** A `*`: the argument at this index from 1, or with 0 the next one. */
export interface FromArgument {
  readonly index: number;
}

export interface Directive {
  /** As written. */
  readonly source: string;
  readonly index: number;
  readonly flags: string;
  /** For `%vd`; true is a joiner of ".". */
  readonly vector: boolean | FromArgument;
  readonly width: number | FromArgument;
  readonly precision: number | FromArgument | undefined;
  readonly size: string;
  /** Empty if the directive is invalid. */
  readonly conversion: string;
}

export type Plan = (string | Directive)[];

const directivePattern =
  /%(?:([1-9]\d*)\$)?([-+ 0#]*)(?:(\*(?:[1-9]\d*\$)?)?(v)(0*))?([1-9]\d*|\*(?:[1-9]\d*\$)?)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|h|ll|l|q|L|V|z|t|j)?([^]?)/y;

export function checkedSize(size: number): number {
  return size < 2 ** 62 ? size : die(`Integer overflow in format for ${currentOperation()} `);
}

function parseSize(text: string): number | FromArgument {
  return text.startsWith('*')
    ? { index: checkedSize(parseInt(text.slice(1)) || 0) }
    : checkedSize(Number(text));
}

function parseDirective(match: RegExpExecArray): Directive {
  const [
    source,
    index = '0',
    flags,
    joiner,
    vector,
    zeros = '',
    width = '0',
    precision,
    size = '',
    conversion,
  ] = match;
  const isValid =
    (vector ? /[diuoxXbBDUO]/ : /[csdiuoxXbBDUOeEfFgGaApn]/).test(conversion) &&
    !(/^(hh?|z|t|j)$/.test(size) && /[efga]/i.test(conversion));
  return {
    source,
    index: checkedSize(Number(index)),
    flags: flags + zeros,
    vector: joiner ? (parseSize(joiner) as FromArgument) : vector !== undefined,
    width: parseSize(width),
    precision: precision === undefined ? undefined : parseSize(precision),
    size,
    conversion: isValid ? conversion : '',
  };
}

function parsePlan(format: string): Plan {
  const plan: Plan = [];
  let offset = 0;
  for (let percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', offset)) {
    if (percent > offset) plan.push(format.slice(offset, percent));
    directivePattern.lastIndex = percent;
    const match = directivePattern.exec(format)!;
    plan.push(match[0] === '%%' ? '%' : parseDirective(match));
    offset = percent + match[0].length;
  }
  if (offset < format.length) plan.push(format.slice(offset));
  return plan;
}

const mostCachedPlans = 1000;
const plans = new Map<string, Plan>();

export function planOf(format: string): Plan {
  let plan = plans.get(format);
  if (plan === undefined) {
    if (plans.size >= mostCachedPlans) plans.clear();
    plans.set(format, (plan = parsePlan(format)));
  }
  return plan;
}
