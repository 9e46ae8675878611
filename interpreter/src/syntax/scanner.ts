// The reading position in the source: white space, comments, POD and names.
// The source is always bytes. Under `use utf8`, names and literals are decoded as they are read.
import { isAscii } from '../runtime/strings.ts';
import { decodeUtf8, encodeUtf8 } from '../runtime/utf8.ts';
import { usesUtf8 } from './environment.ts';
import { leadingIdentifier } from './identifiers.ts';
import { Input, type Location } from './input.ts';

const blanks = /[ \t\r\f\v]*/y;
const lineDirective = /#[ \t]*line[ \t]+(0|[1-9]\d{0,17})(?:[ \t]+(?:"([^"\n]*)"|(\S+)))?[ \t\r\f]*(?=\n)/y;
const podEnd = /\n=cut(?![A-Za-z])[^\n]*/g;
const asciiWord = /\w*/y;
const byteWord = /[\w\x80-\xff]*/y;
const spaceAndComments = /(?:[ \t\r\n\f\v]+|#[^\n]*)*/y;

const longestName = 251;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;

class QuotedSpan {
  /** Undefined if there has been none. */
  input: Input | undefined = undefined;
  open = '';
  close = '';
  firstLine = 0;
  /** Where its closing delimiter is. */
  closedAt = 0;
  /** The whole token, with any operator, second part and flags. */
  start = 0;
  end = 0;
}

export abstract class Scanner {
  input: Input;
  /** The same as `input.text`. */
  text: string;
  position = 0;
  /** The last run of white space, which error messages look back over. */
  spaceStart = 0;
  spaceEnd = -1;
  /** The last quoted text, which error messages treat as one token. Each quote overwrites it. */
  readonly lastQuote = new QuotedSpan();
  /** The `{` and `[` that have been read and not closed. After a syntax error, no construct may own them. */
  openBrackets = 0;
  /** Whether the source is UTF-8 whatever `use utf8` says. */
  protected readonly isCharacters: boolean;

  constructor(input: Input, isCharacters: boolean) {
    this.input = input;
    this.text = input.text;
    this.isCharacters = isCharacters;
  }

  abstract fail(message: string): never;
  abstract get isEvalText(): boolean;
  protected abstract refuseMalformed(bytes: string): never;

  get isUtf8(): boolean {
    return this.isCharacters || usesUtf8();
  }

  /** The text that some bytes of the source stand for. */
  decode(bytes: string): string {
    if (!this.isUtf8 || isAscii(bytes)) return bytes;
    return decodeUtf8(bytes) ?? this.refuseMalformed(bytes);
  }

  /** Where `offset` is. The end of a file or a quote counts as part of its last line. */
  locate(offset = this.position): Location {
    const { length } = this.text;
    return this.input.locate(offset < length ? offset : this.isEvalText ? length : length - 1);
  }

  /** Runs `read` on the inside of a quote. */
  within<Result>(text: string, start: Location, read: () => Result): Result {
    const outer = this.input;
    outer.resumeAt = this.position;
    this.switchTo(new Input(text, start, outer, this.openBrackets));
    const result = read();
    this.switchTo(outer);
    return result;
  }

  /** Makes all that has been read since `start` count as the last quote. */
  widenLastQuote(start: number): void {
    const { lastQuote } = this;
    // It may have been a quote in the code of `s///e`.
    if (lastQuote.input !== this.input) lastQuote.firstLine = Infinity;
    lastQuote.input = this.input;
    lastQuote.start = start;
    lastQuote.end = this.previousEnd;
  }

  /** Goes back to the start of a token, for an error that quotes the one before it. */
  backUpTo(start: number): void {
    this.position = this.spaceEnd = this.spaceStart = start;
    while (this.text.charCodeAt(this.spaceStart - 1) <= 32) this.spaceStart--;
  }

  /** Where the last token ended. */
  get previousEnd(): number {
    return this.spaceEnd === this.position ? this.spaceStart : this.position;
  }

  switchTo(input: Input): void {
    this.input = input;
    this.text = input.text;
    this.position = input.resumeAt;
    this.spaceEnd = -1;
  }

  /** The character `distance` ahead, or '' past the end. */
  at(distance = 0): string {
    return this.text.charAt(this.position + distance);
  }

  /** Skips white space, and returns the next character or ''. */
  peek(): string {
    const code = this.text.charCodeAt(this.position);
    if (code <= 32 || code === 35) this.skipSpace();
    return this.text.charAt(this.position);
  }

  sees(token: string): boolean {
    this.peek();
    return this.text.startsWith(token, this.position);
  }

  accept(token: string): boolean {
    if (!this.sees(token)) return false;
    this.position += token.length;
    return true;
  }

  acceptWord(word: string): boolean {
    if (!this.sees(word) || this.wordEnd(this.position) !== this.position + word.length) return false;
    this.position += word.length;
    return true;
  }

  /** Whether a sticky pattern matches here. */
  looksAt(pattern: RegExp, offset = this.position): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (!found) return undefined;
    this.position = pattern.lastIndex;
    return found;
  }

  /** The offset of the first token from `offset` on. */
  tokenStart(offset: number): number {
    return this.looksAt(spaceAndComments, offset) ? spaceAndComments.lastIndex : offset;
  }

  lineEnd(offset = this.position): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  private skipSpace(): void {
    const { text } = this;
    let position = this.position;
    if (position !== this.spaceEnd) this.spaceStart = position;
    for (;;) {
      const code = text.charCodeAt(position);
      if (code === 32 || code === 0) position++;
      else if (code === 10) position = this.skipPodAndIndentation(this.input.pastGap(position + 1));
      else if (code === 35) position = this.skipComment(position);
      else if (code >= 9 && code <= 13) position++;
      else break;
    }
    this.position = this.spaceEnd = position;
  }

  skipPodAndIndentation(lineStart: number): number {
    const { text } = this;
    if (text.charCodeAt(lineStart) === 61 && isLetter(text.charCodeAt(lineStart + 1))) {
      podEnd.lastIndex = lineStart;
      return podEnd.test(text) ? podEnd.lastIndex : text.length;
    }
    return this.looksAt(blanks, lineStart) ? blanks.lastIndex : lineStart;
  }

  private skipComment(start: number): number {
    const end = this.lineEnd(start);
    if (start > 0 && this.text.charCodeAt(start - 1) !== 10) return end;
    lineDirective.lastIndex = start;
    const directive = lineDirective.exec(this.text);
    if (directive) {
      const file = directive[2] || directive[3] || this.locate(start).file;
      this.input.renumber(end + 1, { file, line: Number(directive[1]) });
    }
    return end;
  }

  startsWord(offset = this.position): boolean {
    const code = this.text.charCodeAt(offset);
    return isLetter(code) || (code >= 0x80 && this.wordEnd(offset) > offset);
  }

  /** Where the run of word characters at `offset` ends. */
  wordEnd(offset: number): number {
    if (!this.looksAt(asciiWord, offset)) return offset;
    const end = asciiWord.lastIndex;
    if (!(this.text.charCodeAt(end) >= 0x80) || !this.isUtf8) return end;
    this.looksAt(byteWord, offset);
    const word = leadingIdentifier(this.decode(this.text.slice(offset, byteWord.lastIndex)));
    return word === '' ? end : offset + encodeUtf8(word).length;
  }

  /** Where the name at `offset` ends, with any `::` and `'` separators. */
  nameEnd(offset: number): number {
    const { text } = this;
    for (;;) {
      offset = this.wordEnd(offset);
      if (text[offset] === ':' && text[offset + 1] === ':') offset += 2;
      else if (text[offset] === "'" && this.startsWord(offset + 1)) offset++;
      else return offset;
    }
  }

  /** Consumes the source up to `end` as a name. */
  takeName(end: number): string {
    const name = this.text.slice(this.position, end);
    if (name.length > longestName) this.fail('Identifier too long');
    this.position = end;
    return this.decode(name.includes("'") ? name.replaceAll("'", '::') : name);
  }

  /** Reads a word without a package, if one is next. */
  readWord(): string | undefined {
    this.peek();
    return this.startsWord() ? this.takeName(this.wordEnd(this.position)) : undefined;
  }

  startsName(): boolean {
    return this.startsWord() || (this.at() === ':' && this.at(1) === ':');
  }

  /** Reads a name that may have a package, if one is next. */
  readName(): string | undefined {
    this.peek();
    return this.startsName() ? this.takeName(this.nameEnd(this.position)) : undefined;
  }

  seesFatComma(offset: number): boolean {
    return this.text.startsWith('=>', this.tokenStart(offset));
  }
}
