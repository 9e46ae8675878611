// Parses a template of `pack` or `unpack` into items, once.
import { die } from '../runtime/errors.ts';
import { memoized } from '../runtime/memoized.ts';
import { warnIf } from '../runtime/warnings.ts';
import { digitsPerByte } from './digits.ts';
import { type NumberFormat, numberFormat } from './number-formats.ts';
import type { PackShortcut, UnpackShortcut } from './shortcuts.ts';

export type Direction = 'pack' | 'unpack';

export interface Item {
  /** Its letter, or `(` for a group. */
  readonly code: string;
  /** 1 if none is written. */
  readonly count: number;
  readonly counted: 'no' | 'number' | 'star';
  readonly hasBang: boolean;
  readonly format: NumberFormat | undefined;
  readonly group: readonly Item[];
  /** A `/` follows: this is the length of the next item. */
  readonly isLength: boolean;
  /** perl reads a template as it goes, so these show only once the item is reached. */
  readonly flaws: Flaws | undefined;
}

interface Flaws {
  readonly followsComma: boolean;
  readonly warnings: readonly string[];
  readonly error: string | undefined;
}

/** Reports the flaws that one call of `pack` or `unpack` reaches. */
export class FlawReporter {
  hasSeenComma = false;
  private readonly direction: Direction;

  constructor(direction: Direction) {
    this.direction = direction;
  }

  report({ flaws }: Item): void {
    if (flaws === undefined) return;
    if (flaws.followsComma && !this.hasSeenComma) warnIf(this.direction, invalidType(',', this.direction));
    this.hasSeenComma ||= flaws.followsComma;
    for (const warning of flaws.warnings) warnIf(this.direction, warning);
    if (flaws.error !== undefined) die(flaws.error);
  }
}

export interface Template {
  readonly items: readonly Item[];
  /** It starts in U0 mode. */
  readonly startsWithU: boolean;
  /** It enters U0 mode somewhere. */
  readonly needsUtf8: boolean;
  /** How often it has run, which decides whether it is worth compiling. */
  uses: number;
  shortcut: PackShortcut | UnpackShortcut | undefined;
}

const bangTypes = 'sSiIlLxXnNvV@.';
const endianTypes = 'sSiIlLqQjJfFdDpP(';
const deepestGroup = 100;
const ignorable = /(?:[\t-\r ]|#[^\n]*)*/y;

class TemplateError {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

function fail(message: string): never {
  throw new TemplateError(message);
}

export function invalidType(code: string, direction: Direction): string {
  return `Invalid type '${code}' in ${direction}`;
}

class TemplateReader {
  private offset = 0;
  private warnings: string[] = [];
  private readonly source: string;
  private readonly direction: Direction;
  private followsComma = false;
  /** The byte order of the enclosing group: `<`, `>` or nothing. */
  private readonly order: string;
  private readonly depth: number;

  constructor(source: string, direction: Direction, order: string, depth: number) {
    this.source = source;
    this.direction = direction;
    this.order = order;
    this.depth = depth;
  }

  readItems(): Item[] {
    const items: Item[] = [];
    try {
      while (this.skipIgnorable()) {
        const code = this.source[this.offset++];
        if (code === ',') this.followsComma = true;
        else items.push(this.readItem(code));
      }
      if (this.followsComma) items.push(this.emptyItem(undefined));
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      items.push(this.emptyItem(error.message));
    }
    return items;
  }

  private emptyItem(error: string | undefined): Item {
    return {
      code: 'x',
      count: 0,
      counted: 'number',
      hasBang: false,
      format: undefined,
      group: [],
      isLength: false,
      flaws: this.takeFlaws(error),
    };
  }

  private takeFlaws(error: string | undefined): Flaws | undefined {
    const { warnings, followsComma } = this;
    this.warnings = [];
    this.followsComma = false;
    return followsComma || warnings.length > 0 || error !== undefined
      ? { followsComma, warnings, error }
      : undefined;
  }

  /** False at the end. */
  private skipIgnorable(): boolean {
    ignorable.lastIndex = this.offset;
    ignorable.test(this.source);
    return (this.offset = ignorable.lastIndex) < this.source.length;
  }

  /** The text up to the matching `closer`. */
  private readEnclosed(closer: string): string {
    const start = this.offset;
    const closers = [closer];
    while (this.skipIgnorable()) {
      const character = this.source[this.offset++];
      if (character === closers.at(-1)) closers.pop();
      if (closers.length === 0) return this.source.slice(start, this.offset - 1);
      if (character === '(' || character === '[') closers.push(character === '(' ? ')' : ']');
    }
    fail(`No group ending character '${closers.at(-1)}' found in template`);
  }

  private readItem(code: string): Item {
    const { direction, source } = this;
    if (code === '(' && /[\d*[]/.test(source.charAt(this.offset)))
      fail(`()-group starts with a count in ${direction}`);
    const inner = code === '(' ? this.readEnclosed(')') : undefined;
    const modifiers = this.readModifiers(code);
    const order = /[<>]/.exec(modifiers)?.[0] ?? this.order;
    if (this.order && order !== this.order) {
      fail(`Can't use '${order}' in a group with different byte-order in ${direction}`);
    }
    const [count, counted] = this.readCount();
    const isLength = this.skipIgnorable() && source[this.offset] === '/';
    if (isLength && /[\d*[]/.test(source.charAt(++this.offset)))
      fail(`'/' does not take a repeat count in ${direction}`);
    const hasBang = modifiers.includes('!');
    const group = inner === undefined ? [] : this.readInner(inner, order);
    const format = numberFormat(code, hasBang, order === '>');
    return {
      code,
      count,
      counted,
      hasBang,
      format,
      group,
      isLength,
      flaws: this.takeFlaws(undefined),
    };
  }

  private readInner(source: string, order: string): Item[] {
    if (this.depth >= deepestGroup) fail(`Too deeply nested ()-groups in ${this.direction}`);
    return new TemplateReader(source, this.direction, order, this.depth + 1).readItems();
  }

  private readModifiers(code: string): string {
    const { direction, source } = this;
    let modifiers = '';
    while (/[!<>]/.test(source.charAt(this.offset))) {
      const modifier = source[this.offset++];
      const allowed = modifier === '!' ? bangTypes : endianTypes;
      if (!allowed.includes(code)) fail(`'${modifier}' allowed only after types ${allowed} in ${direction}`);
      if (modifiers.includes(modifier))
        this.warnings.push(`Duplicate modifier '${modifier}' after '${code}' in ${direction}`);
      modifiers += modifier;
      if (modifiers.includes('<') && modifiers.includes('>')) {
        fail(`Can't use both '<' and '>' after type '${code}' in ${direction}`);
      }
    }
    return modifiers;
  }

  private readCount(): [number, Item['counted']] {
    const [written] = /^(?:\d+|[*[]|)/.exec(this.source.slice(this.offset))!;
    this.offset += written.length;
    if (written === '' || written === '*') return [1, written ? 'star' : 'no'];
    const inner = written === '[' ? this.readEnclosed(']') : written;
    if (!/^\d/.test(inner)) return [this.measure(this.readInner(inner, '')), 'number'];
    if (parseInt(inner) >= 2 ** 63) fail('pack/unpack repeat count overflow');
    return /\D/.test(inner)
      ? fail(`Malformed integer in [] in ${this.direction}`)
      : [Number(inner), 'number'];
  }

  /** How many bytes the items of a `[…]` take. */
  private measure(items: readonly Item[]): number {
    let total = 0;
    for (const item of items) {
      this.warnings.push(...(item.flaws?.warnings ?? []));
      if (item.flaws?.error !== undefined) fail(item.flaws.error);
      if (item.counted === 'star') fail(`Within []-length '*' not allowed in ${this.direction}`);
      total += this.measureItem(item, total);
      if (total < 0) fail(`'X' outside of string in ${this.direction}`);
      if (total >= 2 ** 63) fail('Pack template structure size too large');
    }
    return total;
  }

  private measureItem({ code, count, hasBang, format, group }: Item, total: number): number {
    if (format) return format.size * (code === 'P' ? 1 : count);
    if (code === '(') return this.measure(group) * count;
    if ('@/u.'.includes(code)) fail(`Within []-length '${code}' not allowed in ${this.direction}`);
    if (code === 'X') return hasBang ? -(total % count || 0) : -count;
    if (code === 'x' && hasBang) return (count - (total % count)) % count || 0;
    if ('bBhH'.includes(code)) return Math.ceil(count / digitsPerByte(code));
    return 'xaAZWUw'.includes(code) ? count : code === '%' ? 0 : fail(invalidType(code, this.direction));
  }
}

function parseTemplate(source: string, direction: Direction): Template {
  const bare = source.replace(/#[^\n]*\n?/g, '');
  return {
    items: new TemplateReader(source, direction, '', 0).readItems(),
    startsWithU: bare[0] === 'U',
    needsUtf8: /^U|U0/.test(bare),
    uses: 0,
    shortcut: undefined,
  };
}

export const packTemplateOf = memoized((source) => parseTemplate(source, 'pack'));
export const unpackTemplateOf = memoized((source) => parseTemplate(source, 'unpack'));
