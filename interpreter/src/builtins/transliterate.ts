// `tr///`.
import { toPerlString } from '../runtime/convert.ts';
import { latin1Text } from '../runtime/latin1.ts';
import { dieReadOnly, ReadOnly, type Scalar } from '../runtime/scalar.ts';
import {
  CharacterString,
  codePointAt,
  fromCodePoint,
  narrowestString,
  nextOffset,
  type PerlString,
} from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { fromRanges, invert } from '../unicode/code-point-set.ts';

type Range = readonly [first: number, last: number];

const untouched = -1;
const deleted = -2;

/** The characters from `first` to `last` become those from `target` on, or with `step` 0 all become `target`. */
interface Rule {
  readonly first: number;
  readonly last: number;
  readonly target: number;
  readonly step: 0 | 1;
}

function complement(ranges: readonly Range[]): Range[] {
  const flips = invert(fromRanges(ranges));
  return flips.flatMap((first, index) =>
    index % 2 ? [] : [[first, (flips[index + 1] ?? Infinity) - 1] as const],
  );
}

/** Pairs the two lists off. What is left of the search list gets `leftover`. */
function makeRules(search: readonly Range[], replacement: readonly Range[], leftover: number): Rule[] {
  const rules: Rule[] = [];
  const unused = replacement.toReversed();
  for (const [start, last] of search) {
    let first = start;
    for (let isDone = false; !isDone;) {
      const [target, lastTarget] = unused.pop() ?? [leftover, undefined];
      const span = lastTarget === undefined ? last - first : Math.min(last - first, lastTarget - target);
      rules.push({ first, last: first + span, target, step: lastTarget === undefined ? 0 : 1 });
      if (target + span < lastTarget!) unused.push([target + span + 1, lastTarget!]);
      isDone = first + span >= last;
      first += span + 1;
    }
  }
  return rules;
}

export class Transliterator {
  /** False if it only counts, or returns a copy. */
  readonly modifies: boolean;
  private readonly rules: readonly Rule[];
  private readonly squeezes: boolean;
  private readonly copies: boolean;
  /** Some byte becomes a wide character. */
  private readonly widens: boolean;
  private readonly byteTargets = new Float64Array(256).fill(untouched);
  /** Set if each byte becomes exactly one byte: what it becomes, plus 256 if it counts as matched. */
  private readonly byteMap: Uint16Array | undefined;
  /** How many characters the last translation matched. */
  private count = 0;

  constructor(search: readonly Range[], replacement: readonly Range[], flags: string) {
    const sources = flags.includes('c') ? complement(search) : search;
    const deletes = flags.includes('d');
    const targets = replacement.length === 0 && !deletes ? sources : replacement;
    this.rules = makeRules(sources, targets, deletes || targets.length === 0 ? deleted : targets.at(-1)![1]);
    this.squeezes = flags.includes('s');
    this.copies = flags.includes('r');
    const isIdentity = this.rules.every(
      ({ first, last, target, step }) => first === target && (step === 1 || first === last),
    );
    this.modifies = !this.copies && (this.squeezes || !isIdentity);
    for (const { first, last, target, step } of this.rules.toReversed()) {
      for (let code = first; code <= last && code < 256; code++)
        this.byteTargets[code] = target + (code - first) * step;
    }
    this.widens = this.byteTargets.some((target) => target > 0xff);
    this.byteMap =
      this.widens || this.squeezes || this.byteTargets.includes(deleted)
        ? undefined
        : Uint16Array.from(this.byteTargets, (target, byte) => (target === untouched ? byte : target + 256));
  }

  private targetOf(codePoint: number): number {
    if (codePoint < 256) return this.byteTargets[codePoint];
    const rule = this.rules.find(({ first, last }) => codePoint >= first && codePoint <= last);
    return rule ? rule.target + (codePoint - rule.first) * rule.step : untouched;
  }

  private mapBytes(text: string, byteMap: Uint16Array): string {
    const { length } = text;
    const bytes = length <= scratch.length ? scratch : Buffer.allocUnsafe(length);
    // Reading a buffer is much quicker than reading a string, which repays the copy for all but a few.
    if (length > 24) bytes.write(text, 'latin1');
    else for (let offset = 0; offset < length; offset++) bytes[offset] = text.charCodeAt(offset);
    let count = 0;
    for (let offset = 0; offset < length; offset++) {
      const entry = byteMap[bytes[offset]];
      bytes[offset] = entry;
      count += entry >> 8;
    }
    this.count = count;
    return count === 0 ? text : latin1Text(bytes, 0, length);
  }

  private translateBytes(text: string): string {
    const { byteTargets, squeezes } = this;
    const bytes = text.length <= scratch.length ? scratch : Buffer.allocUnsafe(text.length);
    let length = 0;
    let count = 0;
    let previous = untouched;
    for (let offset = 0; offset < text.length; offset++) {
      const byte = text.charCodeAt(offset);
      const target = byteTargets[byte];
      if (target === untouched) bytes[length++] = byte;
      else {
        count++;
        if (target === deleted) continue;
        if (!squeezes || target !== previous) bytes[length++] = target;
      }
      previous = target;
    }
    this.count = count;
    return count === 0 ? text : latin1Text(bytes, 0, length);
  }

  private translateText(text: string): string {
    let result = '';
    let copied = 0;
    let previous = untouched;
    this.count = 0;
    for (let offset = 0, next; offset < text.length; offset = next) {
      next = nextOffset(text, offset);
      const codePoint = codePointAt(text, offset);
      const target = this.targetOf(codePoint);
      if (target !== untouched) {
        this.count++;
        const isDropped = target === deleted || (this.squeezes && target === previous);
        if (isDropped || target !== codePoint) {
          result += text.slice(copied, offset) + (isDropped ? '' : fromCodePoint(target));
          copied = next;
        }
      }
      if (target !== deleted) previous = target;
    }
    return result + text.slice(copied);
  }

  private translate(string: PerlString): PerlString {
    if (typeof string !== 'string') return new CharacterString(this.translateText(string.text));
    if (this.byteMap !== undefined) return this.mapBytes(string, this.byteMap);
    return this.widens ? narrowestString(this.translateText(string)) : this.translateBytes(string);
  }

  apply(target: Scalar): Value {
    if (target.value instanceof ReadOnly) dieReadOnly();
    const string = toPerlString(target.get());
    if (string.length === 0) return 0;
    const result = this.translate(string);
    const { count } = this;
    target.set(result);
    return count;
  }

  /** For an operator that does not modify: the count, or under /r the translation. */
  applyToValue(value: Value): Value {
    const string = toPerlString(value);
    if (this.copies) return this.translate(string);
    if (typeof string !== 'string') {
      this.translateText(string.text);
      return this.count;
    }
    let count = 0;
    for (let offset = 0; offset < string.length; offset++)
      if (this.byteTargets[string.charCodeAt(offset)] !== untouched) count++;
    return count;
  }
}

const scratch = Buffer.allocUnsafe(1024);
