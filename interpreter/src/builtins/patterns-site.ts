// Builds an operator's pattern from its interpolated parts, and remembers the result.
import { regexOf } from '../regex/regex-object.ts';
import { type CodeBlock, compileRegex, refuseCode, Regex, warnOfPattern } from '../regex/regex.ts';
import { callScalar, Code } from '../runtime/code.ts';
import { toPerlString, toText } from '../runtime/convert.ts';
import { release, retain } from '../runtime/counted.ts';
import { Hint, type Hints } from '../runtime/hints.ts';
import { overloadsOf } from '../runtime/overload.ts';
import { Referent } from '../runtime/referent.ts';
import type { Site } from '../runtime/site.ts';
import {
  CharacterString,
  concatenate,
  makeString,
  narrowestString,
  type PerlString,
  textOf,
} from '../runtime/strings.ts';
import { internalBytes } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { isStrict, withDefaultFlags } from './patterns-flags.ts';
import { applyOverloading, LiteralBlock, type PatternPiece, stringifyObject } from './patterns-pieces.ts';

/** Compiles code that is interpolated under `use re 'eval'`. */
export interface BlockCompiler {
  /** Compiles the code block at the start of `text`, which may go on after it. */
  one(text: PerlString): LiteralBlock;
  /** Compiles the whole pattern as perl does, as a `qr''` in an `eval`, and gives its blocks. */
  all(source: PerlString, flags: string): readonly CodeBlock[];
}

/** What `use charnames` or a translator of the program's own makes of a name. */
function nameTranslator(hints: Hints): ((name: string) => string | undefined) | undefined {
  const translator = hints.hash.get('charnames');
  if (!(translator instanceof Code) || translator.stash?.name === '_charnames') return undefined;
  return (name) => {
    const text = callScalar(translator, [narrowestString(name)]);
    return text === undefined ? undefined : toText(text);
  };
}

/** Patterns without code or warnings, for operators whose pattern keeps changing. */
const compiled = new Map<string, Regex>();
const mostCompiled = 5000;

export class PatternSite {
  private readonly site: Site;
  private readonly flags: string;
  private readonly isOnce: boolean;
  private regex: Regex | undefined = undefined;
  /** What `regex` was made of: strings, and the patterns of qr objects. */
  private ingredients: (Ingredient | undefined)[] = [];
  /** The last pattern compiled here, which warns only once however often it comes. */
  private kept: Regex | undefined = undefined;
  private keptKey = '';
  private closures: Code[] = [];
  /** Compiles what the `(??{ })` blocks written here return. */
  private resultSite: PatternSite | undefined = undefined;
  private compileBlock: BlockCompiler | undefined = undefined;

  constructor(flags: string, site: Site) {
    this.site = site;
    this.flags = withDefaultFlags(flags, site.hints);
    this.isOnce = flags.includes('o');
  }

  /** Under /o, the pattern once it is known. Its parts are then not evaluated. */
  get settled(): Regex | undefined {
    return this.isOnce ? this.regex : undefined;
  }

  compile(pieces: PatternPiece[], compileBlock?: BlockCompiler): Regex {
    if (this.regex !== undefined && (this.isOnce || this.isMadeOf(pieces))) return this.regex;
    const quoted = pieces.length === 1 && this.takesQuotedAsItIs ? ingredientOf(pieces[0]) : undefined;
    if (quoted instanceof Regex && quoted.blocks.length === 0) return quoted;
    this.compileBlock = compileBlock;
    const regex = this.build(pieces, this.flags);
    if (this.isOnce || !pieces.some((piece) => piece instanceof LiteralBlock)) {
      // As in perl, the operator keeps an interpolated pattern's closures until it has another.
      const previous = this.closures;
      this.closures = regex.blocks.map(({ code }) => retain(code));
      previous.forEach(release);
    }
    const warnsAgain = regex.parsed.warnings.length > 0 && regex.repeatedWarnings.length > 0;
    this.ingredients = regex.blocks.length > 0 || warnsAgain ? [undefined] : pieces.map(ingredientOf);
    return (this.regex = regex);
  }

  private get takesQuotedAsItIs(): boolean {
    return !this.isOnce && this.closures.length === 0 && !this.flags.includes('p');
  }

  /** Compiles a pattern whose code blocks are only stand-ins. */
  check(pieces: PatternPiece[]): Regex {
    return this.build(pieces, this.flags);
  }

  private isMadeOf(pieces: PatternPiece[]): boolean {
    const { ingredients } = this;
    if (pieces.length !== ingredients.length) return false;
    for (let index = 0; index < pieces.length; index++) {
      if (ingredients[index] === undefined || ingredientOf(pieces[index]) !== ingredients[index])
        return false;
    }
    return true;
  }

  private build(written: PatternPiece[], flags: string): Regex {
    const pieces = applyOverloading(written);
    let source: PerlString = '';
    const blocks: CodeBlock[] = [];
    for (const piece of pieces) {
      const start = textOf(source).length;
      if (piece instanceof LiteralBlock) {
        blocks.push(this.blockAt(start, piece));
        source = concatenate(source, piece.text);
        continue;
      }
      const value = stringifyObject(piece);
      const inner = regexOf(value);
      if (inner && pieces.length === 1) {
        return flags.includes('p')
          ? Object.assign(inner.withBlocks(inner.blocks), { keepsCopy: true })
          : inner;
      }
      const shift = start + (inner?.opening.length ?? 0);
      for (const block of inner?.blocks ?? [])
        blocks.push({ ...block, start: block.start + shift, end: block.end + shift });
      source = concatenate(source, inner?.asString ?? toPerlString(value));
    }
    return this.compileSource(
      this.site.hints.has(Hint.bytes) ? internalBytes(source) : source,
      flags,
      blocks,
    );
  }

  private blockAt(start: number, { text, code }: LiteralBlock): CodeBlock {
    const { compileBlock } = this;
    const compileResult = (result: Value, flags: string): Regex => {
      const site = (this.resultSite ??= new PatternSite('', this.site));
      site.compileBlock = compileBlock;
      return site.build([result], flags);
    };
    return { start, end: start + textOf(text).length, code, compileResult };
  }

  private compileSource(source: PerlString, flags: string, known: CodeBlock[]): Regex {
    const text = textOf(source);
    const strict = isStrict(this.site.hints);
    const packageName = this.site.stash.name;
    const scope = text.includes('{I') ? packageName : '';
    const key = `${flags} ${strict} ${typeof source} ${scope} ${known.map(({ start }) => start)} ${text}`;
    const cached = key === this.keptKey ? this.kept : compiled.get(key);
    if (cached) {
      // perl compiles a pattern afresh each time if it takes code from a `qr//`.
      const isAfresh = known.some(({ isQuoted }) => isQuoted);
      warnOfPattern(
        isAfresh ? cached.parsed.warnings : known.length > 0 ? [] : cached.repeatedWarnings,
        source,
      );
      return known.length > 0 ? cached.withBlocks(known) : cached;
    }
    const blocks: CodeBlock[] = [];
    const isQuotable = known.length === 0 && /\(\?\??\{/.test(text) && !/'|\\$/.test(text);
    const evaluated = (isQuotable && this.compileBlock?.all(source, flags)) || [];
    const evaluatedAt = (start: number): LiteralBlock | undefined => {
      const block = evaluated.find((candidate) => candidate.start === start);
      return block && new LiteralBlock(text.slice(start, block.end), block.code);
    };
    const findCodeEnd = (start: number): number => {
      const compileHere = (): LiteralBlock =>
        this.compileBlock?.one(makeString(text.slice(start), source instanceof CharacterString)) ??
        refuseCode(source);
      blocks.push(
        known.find((block) => block.start === start) ??
          this.blockAt(start, evaluatedAt(start) ?? compileHere()),
      );
      return blocks.at(-1)!.end;
    };
    const translateName = text.includes('\\N{') ? nameTranslator(this.site.hints) : undefined;
    const regex = compileRegex(source, flags, { strict, packageName, findCodeEnd, translateName }, blocks);
    regex.meansLastPattern = text === '';
    const isReusable =
      blocks.length === known.length && blocks.every((block, index) => block === known[index]);
    if (compiled.size >= mostCompiled) compiled.clear();
    if (isReusable) [this.keptKey, this.kept] = [key, regex];
    if (isReusable && !translateName && regex.parsed.warnings.length === 0) compiled.set(key, regex);
    return regex;
  }

  /** For `split`: undefined for the string " ", which splits on white space. */
  compileSeparator(pieces: PatternPiece[], compileBlock?: BlockCompiler): Regex | undefined {
    const regex = this.compile(pieces, compileBlock);
    const [first] = pieces;
    return toText(regex.source) === ' ' && !(first instanceof LiteralBlock) && !regexOf(first)
      ? undefined
      : regex;
  }
}

type Ingredient = PerlString | number | Regex;

function ingredientOf(piece: PatternPiece): Ingredient | undefined {
  // Zero is left out because -0 equals it.
  if (
    typeof piece === 'string' ||
    (typeof piece === 'number' && piece !== 0) ||
    piece instanceof CharacterString
  )
    return piece;
  return piece instanceof Referent && overloadsOf(piece) === undefined ? regexOf(piece) : undefined;
}
