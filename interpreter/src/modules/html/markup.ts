// Recognises one piece of markup, as leniently as HTML::Parser does.

export const switchNames = [
  'attr_encoded',
  'backquote',
  'case_sensitive',
  'closing_plaintext',
  'empty_element_tags',
  'strict_comment',
  'strict_end',
  'strict_names',
  'unbroken_text',
  'utf8_mode',
  'xml_mode',
  'xml_pic',
] as const;

export type Switches = Set<(typeof switchNames)[number]>;

/** Its start and end in the text. The value of a boolean attribute has none. */
export type Token = readonly [start: number, end: number] | undefined;

export interface Markup {
  readonly event: 'start' | 'end' | 'comment' | 'declaration' | 'process';
  readonly tokens: Token[];
  readonly end: number;
  /** A start tag that ends in `/>`. */
  readonly isEmpty?: boolean;
}

/** `unfinished` is what more text could complete. */
export type Reading = Markup | 'unfinished' | 'text';

const space = /[ \t\n\r\f]*/y;
const strictName = /[A-Za-z_:][\w.:-]*/y;
const looseName = /[^ \t\n\r\f>]+/y;
const looseAttributeName = /[^ \t\n\r\f>][^ \t\n\r\f>=]*/y;
const knownDeclaration = /(?:DOCTYPE|ENTITY)(?![\w.:-])/iy;

export class MarkupReader {
  private readonly text: string;
  private readonly switches: Switches;
  /** At the end of a document, a comment that has no `-->` ends at any `>`. */
  private readonly isAtEnd: boolean;
  private at = 0;

  constructor(text: string, switches: Switches, isAtEnd: boolean) {
    this.text = text;
    this.switches = switches;
    this.isAtEnd = isAtEnd;
  }

  /** `start` is the offset of a `<`. */
  read(start: number): Reading {
    const next = this.text.charAt(start + 1);
    this.at = start + 2;
    if (next === '') return 'unfinished';
    if (next === '/') return this.readEndTag();
    if (next === '!') return this.readDeclaration();
    if (next === '?') return this.readUpTo('process', this.has('xml_pic') ? '?>' : '>');
    this.at--;
    return /[A-Za-z_:]/.test(next) ? this.readStartTag() : 'text';
  }

  private has(name: 'xml_pic' | 'strict_names' | 'empty_element_tags'): boolean {
    return this.switches.has(name) || this.switches.has('xml_mode');
  }

  private take(pattern: RegExp): Token {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? [this.at, (this.at = pattern.lastIndex)] : undefined;
  }

  /** Skips white space, and gives the next character or ''. */
  private peek(): string {
    this.take(space);
    return this.text.charAt(this.at);
  }

  private get seesEmptyEnd(): boolean {
    return this.has('empty_element_tags') && this.text.startsWith('/>', this.at);
  }

  /** A name or an unquoted value, which leaves the slash of a `/>`. */
  private takeWord(pattern: RegExp): Token {
    const token = this.take(pattern);
    if (!token) return undefined;
    this.at--;
    if (this.at === token[0] || !this.seesEmptyEnd) this.at++;
    return [token[0], this.at];
  }

  private takeName(loose: RegExp): Token {
    return this.takeWord(this.has('strict_names') ? strictName : loose);
  }

  private isQuote(character: string): boolean {
    return character === '"' || character === "'" || (character === '`' && this.switches.has('backquote'));
  }

  private takeQuoted(): Token {
    const close = this.text.indexOf(this.text[this.at], this.at + 1);
    return close < 0 ? undefined : [this.at, (this.at = close + 1)];
  }

  private readStartTag(): Reading {
    const tokens = [this.takeName(looseName)];
    while (this.peek() !== '' && !this.seesEmptyEnd) {
      const name = this.takeName(looseAttributeName);
      if (!name) break;
      if (this.peek() !== '=') {
        tokens.push(name, undefined);
        continue;
      }
      this.at++;
      const isQuoted = this.isQuote(this.peek());
      const value = isQuoted ? this.takeQuoted() : this.seesEmptyEnd ? undefined : this.takeWord(looseName);
      if (isQuoted && !value) return 'unfinished';
      tokens.push(name, value ?? [this.at, this.at]);
    }
    const isEmpty = this.has('empty_element_tags') && this.text[this.at] === '/';
    if (isEmpty) this.at++;
    return this.close({ event: 'start', tokens, isEmpty });
  }

  private close(markup: Omit<Markup, 'end'>): Reading {
    if (this.at >= this.text.length) return 'unfinished';
    return this.text[this.at] === '>' ? { ...markup, end: this.at + 1 } : 'text';
  }

  /** Goes to the next `>` that is not inside a quoted value. */
  private skipJunk(): void {
    let quote = '';
    for (; this.at < this.text.length && (quote || this.text[this.at] !== '>'); this.at++) {
      const character = this.text[this.at];
      if (character === quote) quote = '';
      else if (!quote && /["']/.test(character) && /[ =]/.test(this.text[this.at - 1])) quote = character;
    }
  }

  private readEndTag(): Reading {
    const name = this.take(this.has('strict_names') ? strictName : looseName);
    if (!name) return this.at < this.text.length ? this.readBogusComment(true) : 'unfinished';
    if (this.switches.has('strict_end')) this.peek();
    else this.skipJunk();
    return this.close({ event: 'end', tokens: [name] });
  }

  private readBogusComment(skipsQuotes = false): Reading {
    if (this.switches.has('strict_comment')) return 'text';
    if (!skipsQuotes) return this.readUpTo('comment', '>');
    const start = this.at;
    this.skipJunk();
    return this.close({ event: 'comment', tokens: [[start, this.at]] });
  }

  private readUpTo(event: Markup['event'], ending: string): Reading {
    const end = this.text.indexOf(ending, this.at);
    return end < 0 ? 'unfinished' : { event, tokens: [[this.at, end]], end: end + ending.length };
  }

  private readComment(): Reading {
    if (this.switches.has('strict_comment')) return this.readStrictComment();
    if (this.isAtEnd) return this.readUpTo('comment', '>');
    const ending = /--[ \t\n\r\f]*>/g;
    ending.lastIndex = this.at;
    const found = ending.exec(this.text);
    return found
      ? { event: 'comment', tokens: [[this.at, found.index]], end: ending.lastIndex }
      : 'unfinished';
  }

  /** SGML's way: any number of `--…--`, and whatever lies between them is passed over. */
  private readStrictComment(): Reading {
    const tokens: Token[] = [];
    for (;;) {
      const end = this.text.indexOf('--', this.at);
      if (end < 0) return 'unfinished';
      tokens.push([this.at, end]);
      this.at = end;
      this.take(/--(?:[^>-]|-(?!-))*/y);
      if (this.text[this.at] !== '-') return this.close({ event: 'comment', tokens });
      this.at += 2;
    }
  }

  private readDeclaration(): Reading {
    const start = this.at;
    if (/^-?$/.test(this.text.slice(start, start + 2))) return 'unfinished';
    if (this.take(/--/y)) return this.readComment();
    if (this.text[start] === '>') return { event: 'comment', tokens: [[start, start]], end: start + 1 };
    const tokens = [this.take(knownDeclaration)];
    if (!tokens[0]) return this.readBogusComment();
    while (this.peek() !== '' && this.text[this.at] !== '>') {
      const isComment = this.text.startsWith('--', this.at);
      const token = this.isQuote(this.text[this.at])
        ? this.takeQuoted()
        : this.take(isComment ? /--[^]*?--/y : looseName);
      if (!token) return 'unfinished';
      tokens.push(token);
    }
    return this.close({ event: 'declaration', tokens });
  }
}
