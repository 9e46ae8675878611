// A compiled pattern.
import { isUtf8Locale } from '../os/locale.ts';
import type { Code } from '../runtime/code.ts';
import { die } from '../runtime/errors.ts';
import { CharacterString, makeString, narrowestString, type PerlString, textOf } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { isEnabled, warnByDefault, warnIf } from '../runtime/warnings.ts';
import { isOneGroup } from './analysis.ts';
import type { Match } from './match.ts';
import { Matcher } from './matcher.ts';
import { modifiersOf, switchLetters } from './modifiers.ts';
import { type ParsedPattern, parsePattern } from './parser.ts';
import { wildcards } from './property-escapes.ts';
import { type ParseOptions, PatternError, type PatternWarning } from './scanner.ts';
import type { Charset, Groups, Modifiers } from './tree.ts';

/** A `(?{ })` or `(??{ })`, and where it stands in the text of its pattern. */
export interface CodeBlock {
  readonly start: number;
  readonly end: number;
  readonly code: Code;
  /** It was written in a `qr//`. */
  readonly isQuoted?: boolean;
  /** Compiles what a `(??{ })` returns, under the pragmas where the block was written. */
  readonly compileResult: (result: Value, flags: string) => Regex;
}

/** The highest character in a byte string, in a text of one unit to a character, and in any other. */
const ceilings = [0xff, 0xffff, Infinity];

const enum LocaleMode {
  Quiet,
  Watched,
  Utf8,
}

const localeMode = (): LocaleMode =>
  isUtf8Locale() ? LocaleMode.Utf8 : isEnabled('locale') ? LocaleMode.Watched : LocaleMode.Quiet;

function dieOfPattern(error: unknown, source: PerlString): never {
  if (!(error instanceof PatternError)) throw error;
  warnOfPattern(error.warnings, source);
  die(messageAbout(source, error.message));
}

export function warnOfPattern(warnings: readonly PatternWarning[], source: PerlString): void {
  for (const { category, message, byDefault } of warnings) {
    (byDefault ? warnByDefault : warnIf)(category, messageAbout(source, message));
  }
}

const messageAbout = (source: PerlString, message: string): PerlString =>
  typeof source === 'string' ? narrowestString(message) : new CharacterString(message);

export class Regex {
  readonly source: PerlString;
  /** As given, such as `ix`. */
  readonly flags: string;
  readonly modifiers: Modifiers;
  readonly parsed: ParsedPattern;
  readonly groupCount: number;
  /** `$1` is always `$&`. */
  readonly isOneGroup: boolean;
  readonly names: ReadonlyMap<string, Groups>;
  readonly blocks: readonly CodeBlock[];
  /** An empty `m//`, which stands for the last pattern that matched. */
  meansLastPattern = false;
  /** /p, without which `${^MATCH}` and its two neighbours are undefined. */
  keepsCopy: boolean;
  private readonly usesLocale: boolean;
  private readonly matchers: (Matcher | undefined)[];
  private shown: PerlString | undefined = undefined;

  constructor(
    source: PerlString,
    flags: string,
    parsed: ParsedPattern,
    blocks: readonly CodeBlock[],
    matchers: (Matcher | undefined)[] = [undefined, undefined, undefined],
  ) {
    this.source = source;
    this.flags = flags;
    this.modifiers = modifiersOf(flags);
    this.parsed = parsed;
    this.groupCount = parsed.groupCount;
    this.isOneGroup = parsed.groupCount === 1 && isOneGroup(parsed.tree);
    this.names = parsed.names;
    this.blocks = blocks;
    this.keepsCopy = parsed.keepsCopy || flags.includes('p');
    this.usesLocale = parsed.usesLocale;
    this.matchers = matchers;
  }

  /** It needs nothing but a subject to run. */
  get isOrdinary(): boolean {
    return !this.meansLastPattern && this.blocks.length === 0;
  }

  /** The same pattern with other closures for its code blocks. */
  withBlocks(blocks: readonly CodeBlock[]): Regex {
    return new Regex(this.source, this.flags, this.parsed, blocks, this.matchers);
  }

  /**
   * What an operator warns of each time that it is given this text again. Under /aa perl never finds that it has
   * the pattern already, and with a wide character it finds that only on reaching it.
   */
  get repeatedWarnings(): readonly PatternWarning[] {
    const { warnings, warningsBeforeWide } = this.parsed;
    return this.modifiers.charset === 'aa' ? warnings : warnings.slice(0, warningsBeforeWide);
  }

  get isCharacters(): boolean {
    return (typeof this.source !== 'string' && this.source.text !== '') || this.parsed.hasWideLiteral;
  }

  /** The pattern's charset, once anything in it has turned /d into /u. */
  get rules(): Charset {
    const { charset } = this.modifiers;
    return charset === 'd' && (this.isCharacters || this.parsed.needsUnicode) ? 'u' : charset;
  }

  /** The charset that is in force at the pattern's end. */
  get finalRules(): Charset {
    const { modifiers, needsUnicode } = this.parsed;
    return modifiers.charset === 'd' && (this.isCharacters || needsUnicode) ? 'u' : modifiers.charset;
  }

  matcherFor(subject: PerlString): Matcher {
    const kind = typeof subject === 'string' ? 0 : subject.length === subject.text.length ? 1 : 2;
    const index = this.usesLocale ? kind + localeMode() * ceilings.length : kind;
    return (
      this.matchers[index] ?? (this.matchers[index] = this.prepare(kind, Math.floor(index / ceilings.length)))
    );
  }

  private prepare(kind: number, mode: LocaleMode): Matcher {
    const unicodeRules = kind > 0 || this.isCharacters || this.parsed.needsUnicode;
    try {
      const target = { ceiling: ceilings[kind], unicodeRules, unicodeLocale: mode === LocaleMode.Utf8 };
      return new Matcher(this, target, mode === LocaleMode.Watched);
    } catch (error) {
      dieOfPattern(error, this.source);
    }
  }

  /** See `Matcher.search`. */
  search(subject: PerlString, from = 0, position = from, minEnd = 0): Match | undefined {
    return this.matcherFor(subject).search(this, subject, from, position, minEnd);
  }

  /** The modifiers as `re::regexp_pattern` gives them. */
  get modifierLetters(): string {
    const { charset } = this.modifiers;
    const implied = this.isCharacters || this.parsed.showsUnicode ? 'u' : '';
    return `${charset === 'd' ? implied : charset}${this.flags.includes('p') ? 'p' : ''}${switchLetters(this.modifiers)}`;
  }

  /** What comes before the source in `asString`. */
  get opening(): string {
    const letters = this.modifierLetters;
    return `(?${/[alu]p?msixxn/.test(letters) ? '' : '^'}${letters}:`;
  }

  get asString(): PerlString {
    const closing = this.parsed.endsInComment ? '\n)' : ')';
    return (this.shown ??= makeString(this.opening + textOf(this.source) + closing, this.isCharacters));
  }
}

/** Dies or warns at the running statement. `blocks` is read once the pattern is parsed. */
export function compileRegex(
  source: PerlString,
  flags: string,
  options: ParseOptions,
  blocks: readonly CodeBlock[] = [],
): Regex {
  let parsed: ParsedPattern;
  try {
    parsed = parsePattern(source, modifiersOf(flags), options);
  } catch (error) {
    dieOfPattern(error, source);
  }
  warnOfPattern(parsed.warnings, source);
  return new Regex(source, flags, parsed, blocks);
}

export function refuseCode(source: PerlString): never {
  die(messageAbout(source, `Eval-group not allowed at runtime, use re 'eval' in regex m/${textOf(source)}/`));
}

wildcards.compile = (source) => {
  const options = {
    strict: false,
    packageName: 'main',
    findCodeEnd: () => refuseCode(source),
    isWildcard: true,
  };
  const regex = compileRegex(source, 'aam', options);
  return (text) => regex.search(text) !== undefined;
};
