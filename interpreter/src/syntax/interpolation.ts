// The inside of double-quoted strings and patterns: escapes, variables, case changes and code blocks.
import { upperHex } from '../runtime/numbers.ts';
import { codePointsOf, isAscii, makeString } from '../runtime/strings.ts';
import type { Expression, PatternPart } from './ast.ts';
import { type Escaped, readEscape, readNamedCharacter } from './escapes.ts';
import { seesQuantifier } from './guesses.ts';
import type { Location } from './input.ts';
import { builtin, constant, mainVariable } from './nodes.ts';
import { overloadConstant } from './overloaded-constants.ts';
import type { Parser } from './parser.ts';
import { parsePatternCode } from './subs.ts';
import { parseInterpolatedVariable } from './interpolated-variables.ts';

export type QuoteMode = 'string' | 'replacement' | 'pattern' | 'literalPattern';

const caseFunctions: Record<string, string | undefined> = {
  U: 'uc',
  L: 'lc',
  F: 'fc',
  Q: 'quotemeta',
  u: 'ucfirst',
  l: 'lcfirst',
};
const plainInString = /[^\\$@]+/y;
const plainInPattern = /[^\\$@([\]#]+/y;
const arrayStart = /@[\w:'{$\x80-\xff]/y;
const endAnchor = /\$(?:[()| \r\n\t]|$)/y;
const codeStart = /\(\?\??\{/y;
const patternComment = /\(\?#[^)]*/y;
const lineComment = /#[^\n]*/y;
const swappedCaseEscapes = /\\(?:L\\u|U\\l)/y;
const subscriptOrBlock = /[$@][\w:]+[[{]|[$@]\{(?!\s*\^?\w+\s*\})/;
const special = /[\\$@]/;

/** What has been read since a `\U` or the like, or since the start. */
interface Span {
  readonly letter: string;
  readonly parts: PatternPart[];
}

class Interpolator {
  private readonly parser: Parser;
  private readonly mode: QuoteMode;
  private readonly isPattern: boolean;
  private readonly isExtended: boolean;
  private readonly spans: Span[] = [{ letter: '', parts: [] }];
  private text = '';
  private textStart = 0;
  private isCharacters = false;
  private inClass = false;

  constructor(parser: Parser, mode: QuoteMode, isExtended: boolean) {
    this.parser = parser;
    this.mode = mode;
    this.isPattern = mode === 'pattern' || mode === 'literalPattern';
    this.isExtended = isExtended;
  }

  read(): PatternPart[] {
    const { parser } = this;
    const earlierErrors = parser.errors.length;
    while (parser.position < parser.text.length) {
      const plain = parser.match(this.isPattern ? plainInPattern : plainInString);
      if (plain) this.addSource(plain[0]);
      else if (parser.at() === '\\') this.readBackslash();
      else if (this.seesVariable()) this.addPart(() => this.readVariable());
      else if (this.isPattern) this.readPatternSyntax();
      else this.addSource(parser.text[parser.position++]);
    }
    // perl does not trust its place after an error in a quote that has code in it.
    if (parser.errors.length > earlierErrors && subscriptOrBlock.test(parser.text)) parser.abort(true);
    this.endText();
    while (this.spans.length > 1) this.closeSpan();
    return this.spans[0].parts;
  }

  private addSource(bytes: string): void {
    this.add({ text: this.parser.decode(bytes), isCharacters: this.parser.isUtf8 && !isAscii(bytes) });
  }

  private add({ text, isCharacters }: Escaped): void {
    this.text += text;
    this.isCharacters ||= isCharacters;
  }

  private addPart(read: () => PatternPart): void {
    this.endText();
    this.spans.at(-1)!.parts.push(read());
    this.textStart = this.parser.position;
  }

  private endText(): void {
    if (this.text === '') return;
    const { parser, mode } = this;
    const text = makeString(this.text, this.isCharacters);
    const plain = constant(text);
    const written = parser.text.slice(this.textStart, parser.position);
    const use = mode === 'literalPattern' ? 'q' : mode === 'replacement' ? 's' : 'qq';
    const expression = overloadConstant(parser, this.isPattern ? 'qr' : 'q', written, plain, use);
    this.spans
      .at(-1)!
      .parts.push(expression === plain ? { kind: 'text', text } : { kind: 'value', expression });
    this.text = '';
    this.isCharacters = false;
  }

  private seesVariable(): boolean {
    const { parser } = this;
    if (this.mode === 'literalPattern') return false;
    if (parser.at() === '$') return !this.isPattern || !parser.looksAt(endAnchor);
    if (parser.at() !== '@') return false;
    if (parser.at(1) === '+' || parser.at(1) === '-') return !this.isPattern;
    return parser.looksAt(arrayStart) && (parser.at(1) < '\x80' || parser.startsWord(parser.position + 1));
  }

  private readVariable(): PatternPart {
    if (this.isPattern && this.parser.text.startsWith('$\\', this.parser.position))
      this.parser.warn('ambiguous', 'Possible unintended interpolation of $\\ in regex');
    const { expression, isList } = parseInterpolatedVariable(this.parser, this.isPattern);
    return {
      kind: 'value',
      expression: isList ? builtin('join', mainVariable('$', '"'), expression) : expression,
    };
  }

  private readPatternSyntax(): void {
    const { parser } = this;
    const character = parser.at();
    if (character === '[' || character === ']') this.inClass = character === '[';
    if (!this.inClass) {
      if (this.spans.length === 1 && parser.looksAt(codeStart)) return this.addPart(() => this.readCode());
      const comment =
        parser.match(patternComment) ?? (this.isExtended ? parser.match(lineComment) : undefined);
      if (comment) return this.addSource(comment[0]);
    }
    parser.position++;
    this.addSource(character);
  }

  private readCode(): PatternPart {
    const { parser } = this;
    const { position: start, text: before } = parser;
    parser.position = before.indexOf('{', start);
    const definition = parsePatternCode(parser);
    if (parser.at() !== ')') parser.fail("Sequence (?{...}) not terminated with ')'");
    const read = parser.text.slice(start, ++parser.position);
    // A here-document in the block has been cut from the source, but stays in the pattern's text.
    const cutLength = before.startsWith(read, start) ? 0 : before.length - parser.text.length;
    const written = before.slice(start, parser.position + cutLength);
    return { kind: 'code', text: parser.stringOf(parser.decode(written)), definition };
  }

  private readBackslash(): void {
    const { parser } = this;
    const letter = parser.at(1);
    if (this.mode !== 'literalPattern' && (letter === 'E' || caseFunctions[letter]))
      return this.readCaseChange();
    if (this.isPattern) return this.readPatternEscape(letter);
    if (this.mode === 'replacement' && /^[1-9]\D?$/.test(letter + parser.at(2))) {
      parser.warn('syntax', `\\${letter} better written as $${letter}`);
      this.addPart(() => ({ kind: 'value', expression: mainVariable('$', letter) }));
      parser.position += 2;
      return;
    }
    parser.position++;
    this.add(readEscape(parser));
  }

  // Names depend on the scope, so they are looked up now. Other escapes are the regex engine's.
  private readPatternEscape(letter: string): void {
    const { parser } = this;
    const start = parser.position;
    parser.position += letter === '' || letter >= '\x80' ? 1 : 2;
    if (
      letter === 'N' &&
      this.mode === 'pattern' &&
      parser.at() === '{' &&
      !seesQuantifier(parser) &&
      !parser.text.startsWith('{U+', parser.position)
    ) {
      const codes = codePointsOf(readNamedCharacter(parser, 'pattern').text);
      if (codes.length === 0) return this.addSource('\\N{_}');
      return this.addSource(`\\N{U+${codes.map((code) => upperHex(code, 2)).join('.')}}`);
    }
    this.addSource(parser.text.slice(start, parser.position));
  }

  private readCaseChange(): void {
    const { parser } = this;
    this.endText();
    // perl reads "\L\uname" as "\u\Lname".
    const letters = parser.looksAt(swappedCaseEscapes) ? [parser.at(3), parser.at(1)] : [parser.at(1)];
    parser.position += 2 * letters.length;
    this.textStart = parser.position;
    for (const letter of letters) {
      if (letter === 'E') this.endCaseChange();
      else if (parser.text.startsWith('\\E', parser.position)) parser.position += 2;
      else this.openSpan(letter);
    }
  }

  private openSpan(letter: string): void {
    if ('ULF'.includes(letter)) while (this.spans.some((span) => /[ULF]/.test(span.letter))) this.closeSpan();
    this.parser.checkDepth(this.spans.push({ letter, parts: [] }));
  }

  private endCaseChange(): void {
    if (this.spans.length === 1) this.parser.warn('misc', 'Useless use of \\E');
    while (this.spans.length > 1) if (/[ULFQ]/.test(this.closeSpan())) return;
  }

  private closeSpan(): string {
    const { letter, parts } = this.spans.pop()!;
    const [first] = parts;
    const operand = parts.length === 1 && first.kind === 'value' ? first.expression : joinParts(parts);
    const expression = builtin(caseFunctions[letter]!, operand);
    this.spans.at(-1)!.parts.push({ kind: 'value', expression });
    return letter;
  }
}

function joinParts(parts: PatternPart[]): Expression {
  if (parts.length === 0) return constant('');
  const expressions = parts.map((part) => (part.kind === 'value' ? part.expression : constant(part.text)));
  if (parts.length === 1 && expressions[0].kind === 'constant') return expressions[0];
  return { kind: 'interpolation', parts: expressions };
}

export function interpolate(
  parser: Parser,
  body: string,
  start: Location,
  mode: QuoteMode = 'string',
): Expression {
  if (!special.test(body)) return stringLiteral(parser, body, mode === 'string' ? 'q' : 's');
  return joinParts(parser.within(body, start, () => new Interpolator(parser, mode, false).read()));
}

export function interpolatePattern(
  parser: Parser,
  body: string,
  start: Location,
  mode: QuoteMode,
  isExtended: boolean,
): PatternPart[] {
  const parts = parser.within(body, start, () => new Interpolator(parser, mode, isExtended).read());
  return parts.length > 0 ? parts : [{ kind: 'text', text: '' }];
}

export function stringLiteral(parser: Parser, bytes: string, use = 'q'): Expression {
  return overloadConstant(parser, 'q', bytes, constant(parser.stringOf(parser.decode(bytes))), use);
}
