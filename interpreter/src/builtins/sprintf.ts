// `sprintf`: which argument goes to which directive.
import { toStringOperand } from '../runtime/comparison.ts';
import {
  isInfiniteOrNan,
  looksLikeNumber,
  toCharacter,
  toDouble,
  toInteger,
  toIntegral,
  toNumeric,
  toPerlString,
  toText,
} from '../runtime/convert.ts';
import { die, unsupported } from '../runtime/errors.ts';
import { Hint } from '../runtime/hints.ts';
import {
  formatNumber,
  fromBigInt,
  isLargeWholeFloat,
  type Numeric,
  numericToUV,
} from '../runtime/numbers.ts';
import {
  currentOperation,
  noteUndefined,
  takeUndefinedName,
  warnBeforeConverting,
} from '../runtime/operations.ts';
import { Referent } from '../runtime/referent.ts';
import { referenceTo, Scalar, scalarOf, type Slot, valueOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import {
  CharacterString,
  codePointsOf,
  countCharacters,
  exactCodePointAt,
  hasSurrogates,
  makeString,
  narrowestString,
  type PerlString,
  textOf,
} from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { Dual, TaggedString, type Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { formatFloat, formatInteger, formatNonFinite, formatString } from './sprintf-fields.ts';
import {
  checkedSize,
  type Directive,
  type Field,
  type FromArgument,
  type Plan,
  planOf,
} from './sprintf-plan.ts';
import { formatQuickly } from './sprintf-quick.ts';
import { defineBuiltin } from './table.ts';

/** Of a wide character, perl shows the first byte. */
function showDirective(source: string, isCharacters: boolean): string {
  const shown = isCharacters ? encodeUtf8(source).replace(/[\x80-\xbf]+$/, '') : source;
  return `"${shown.replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

/** The numbers that `%vd` joins. */
function vectorItems(value: Value): Numeric[] {
  if (!(value instanceof Referent) || value.blessing?.name !== 'version') {
    const text = textOf(toStringOperand(value));
    if (!hasSurrogates(text)) return codePointsOf(text);
    return text.match(/[\ud800-\udbff]*[^]/g)!.map((character) => fromBigInt(exactCodePointAt(character, 0)));
  }
  const text = toText(value);
  if (!text.includes('_')) return (text.match(/\d+/g) ?? []).map(Number);
  warnIf('printf', 'vector argument not supported with alpha versions');
  return [];
}

/** One call of `sprintf`. */
class Formatter {
  private readonly format: PerlString;
  private readonly slots: Slot[];
  private taken = 0;
  /** An explicit index or an invalid directive makes it unknowable whether an argument was left over. */
  private mayLeaveArguments = false;
  /** A directive warns once, however many of its arguments are missing. */
  private lacksArgument = false;
  private isCharacters: boolean;
  private text = '';
  /** With indexes, arguments are not converted in the order in which their names wait. */
  private undefinedNames: (string | undefined)[] = [];

  constructor(format: PerlString, slots: Slot[]) {
    this.format = format;
    this.slots = slots;
    this.isCharacters = typeof format !== 'string';
  }

  run({ directives, after, hasIndexes }: Plan): PerlString {
    const { slots } = this;
    if (hasIndexes)
      this.undefinedNames = slots.map((slot) => (slot === undefined ? takeUndefinedName() : undefined));
    for (let index = 0; index < directives.length; index++) {
      const directive = directives[index];
      this.text += directive.before;
      const converted =
        directive.isPlain && !hasIndexes && this.taken < slots.length
          ? this.convert(valueOf(slots[this.taken++]), directive, directive)
          : this.convertUnusual(directive);
      this.text += converted;
    }
    if (this.taken < slots.length && !this.mayLeaveArguments)
      warnIf('redundant', `Redundant argument in ${currentOperation()}`);
    return makeString(this.text + after, this.isCharacters);
  }

  private convert(value: Value, directive: Directive, field: Field): string {
    if (directive.conversion === 's') return formatString(this.string(value), field);
    if (directive.isFloat) return formatFloat(toDouble(value), directive.conversion, field);
    const number = toIntegral(value);
    if (isInfiniteOrNan(value, number)) {
      if (directive.conversion === 'c') die(`Cannot printf ${formatNumber(number)} with 'c'`);
      return formatNonFinite(Number(number), field);
    }
    if (directive.conversion !== 'c') return formatInteger(number, directive, field);
    if (currentSite().hints.has(Hint.bytes))
      return formatString(toCharacter(numericToUV(number) & 255n), field);
    const character = this.string(narrowestString(toCharacter(number)));
    // perl measures the character in bytes.
    const excess =
      field.precision === 0 ? 0 : (this.isCharacters ? encodeUtf8(textOf(character)).length : 1) - 1;
    return formatString(character, excess === 0 ? field : { ...field, width: field.width - excess });
  }

  private string(value: Value): PerlString {
    if (typeof value === 'string') return value;
    const string = toStringOperand(value);
    this.isCharacters ||= typeof string !== 'string';
    return string;
  }

  private takeSlot(index: number): Slot {
    const at = index > 0 ? index - 1 : this.taken++;
    this.mayLeaveArguments ||= index > 0;
    this.lacksArgument ||= at >= this.slots.length;
    return at < this.slots.length ? this.slots[at] : false;
  }

  private take(index: number): Value {
    const name = this.undefinedNames[index > 0 ? index - 1 : this.taken];
    if (name !== undefined) noteUndefined(name);
    return valueOf(this.takeSlot(index));
  }

  /** A string that is not numeric warns once, however often an index comes back to it. */
  private takeNumber(index: number, isFloat = false): Value {
    const at = index > 0 ? index - 1 : this.taken;
    const value = this.take(index);
    // A whole float that has been used as an integer prints as one from then on.
    if (!isFloat && isLargeWholeFloat(value)) this.slots[at] = BigInt(value);
    if (typeof value !== 'string' && !(value instanceof CharacterString || value instanceof TaggedString))
      return value;
    const number = toNumeric(value);
    this.slots[at] = new Dual(number === 0 && !isFloat ? 0 : number, toPerlString(value));
    return looksLikeNumber(value) ? value : this.slots[at];
  }

  private takeSize({ index }: FromArgument): number {
    const number = toNumeric(this.takeNumber(index));
    checkedSize(Math.abs(Number(number)) || 0);
    return toInteger(number);
  }

  private takeField(directive: Directive): Field {
    const { widthFrom, precisionFrom } = directive;
    const width = widthFrom ? this.takeSize(widthFrom) : directive.width;
    const precision = precisionFrom ? Math.max(this.takeSize(precisionFrom), -1) : directive.precision;
    return {
      ...directive,
      isLeftAligned: directive.isLeftAligned || width < 0,
      width: Math.abs(width),
      precision,
    };
  }

  private convertUnusual(directive: Directive): string {
    const { vector } = directive;
    const { taken } = this;
    this.lacksArgument = false;
    const joiner = typeof vector === 'object' ? toStringOperand(this.take(vector.index)) : '.';
    const field = this.takeField(directive);
    if (directive.conversion === '') {
      this.taken = taken;
      return this.refuse(directive);
    }
    const text = vector ? this.convertVector(joiner, directive, field) : this.convertSingle(directive, field);
    if (this.lacksArgument) warnIf('missing', `Missing argument in ${currentOperation()}`);
    return text;
  }

  private convertSingle(directive: Directive, field: Field): string {
    const { conversion, index } = directive;
    if (conversion === '%') {
      this.mayLeaveArguments ||= index > 0;
      return formatString('%', field);
    }
    if (conversion === 'n') return this.storeLength(this.takeSlot(index));
    if (conversion === 's') return this.convert(this.take(index), directive, field);
    if (conversion !== 'p') return this.convert(this.takeNumber(index, directive.isFloat), directive, field);
    return formatInteger(referenceTo(scalarOf(this.takeSlot(index))).address, directive, field);
  }

  private convertVector(joiner: PerlString, directive: Directive, field: Field): string {
    const unsigned = { ...field, plus: '' };
    const items = vectorItems(this.take(directive.index));
    return items
      .map((number, index) => formatInteger(number, directive, index === 0 ? field : unsigned))
      .join(items.length === 0 ? '' : textOf(this.string(joiner)));
  }

  private storeLength(slot: Slot): string {
    if (this.lacksArgument) die(`Missing argument for %n in ${currentOperation()}`);
    if (!(slot instanceof Scalar)) unsupported('%n, except in a constant format with a list of scalars');
    slot.set(countCharacters(this.text));
    return '';
  }

  private refuse({ source }: Directive): string {
    this.mayLeaveArguments = true;
    const shown = source === '%' ? 'end of string' : showDirective(source, typeof this.format !== 'string');
    warnIf('printf', `Invalid conversion in ${currentOperation()}: ${shown}`);
    return '%';
  }
}

export function sprintf(value: Value, slots: Slot[]): PerlString {
  const format = toStringOperand(value);
  const plan = planOf(textOf(format));
  const quick = plan.isQuick && typeof format === 'string' ? formatQuickly(plan, slots) : undefined;
  if (quick !== undefined) return quick;
  // Perl has a shortcut for this format, which gives up on a zero after converting it.
  if (slots.length === 1 && slots[0] === undefined && textOf(format) === '%.0f') warnBeforeConverting();
  return new Formatter(format, slots).run(plan);
}

defineBuiltin('sprintf', ['value', 'values'], sprintf, {
  aliasing: { isNeeded: (format) => /%[-+ #\d$*.hlqLVztj]*[np]/.test(format), run: sprintf },
});
