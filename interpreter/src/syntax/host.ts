// What the parser needs from the layers above it, which can compile and run code.
import type { Glob } from '../runtime/glob.ts';
import type { Site } from '../runtime/site.ts';
import type { Block, Expression, Lexical, Pattern, SubDefinition, VisibleNames } from './ast.ts';

export interface ParserHost {
  /** Whether a variable round a string `eval` has been freed, as nothing but the `eval` could see it. */
  hasFreed(lexical: Lexical): boolean;
  /** Installs a named sub or a forward declaration, with the warnings for redefining one. */
  defineSub(glob: Glob, definition: SubDefinition): void;
  defineFormat(glob: Glob, definition: SubDefinition): void;
  /** Runs a `BEGIN` block (`use` is parsed into one), or queues `END`, `INIT`, `CHECK` or `UNITCHECK`. */
  addPhaseBlock(definition: SubDefinition): void;
  /** Tells the host that a `my sub` or `state sub` is complete, so that `BEGIN` blocks can call it. */
  defineLexicalSub(lexical: Lexical, definition: SubDefinition): void;
  /** Applies the attributes of an anonymous sub or an `our` variable, which perl does while compiling. */
  applyAttributes(target: SubDefinition | Expression, attributes: string[]): void;
  /** Reports the errors and warnings of a pattern that has no variables in it. */
  checkPattern(pattern: Pattern, site: Site): void;
  /** Loads a file such as `_charnames.pm`. */
  requireFile(path: string): void;
  /** Opens `glob` on the rest of the source, which starts `offset` bytes into the file. */
  openData(glob: Glob, rest: string, offset: number, isUtf8: boolean): void;
}

export interface SourceUnit {
  /** `main` is the program itself, where `__END__` also opens `DATA`. */
  readonly kind: 'main' | 'file' | 'eval';
  /** Bytes, or for a character string given to `eval`, its text. */
  readonly text: string;
  readonly isCharacters: boolean;
  readonly file: string;
  readonly firstLine: number;
  /** Code that switches such as `-M` and `-n` put before and after the program; it takes up no lines. */
  readonly prologue?: string;
  readonly epilogue?: string;
  /** Under `-c`, which changes the last line of an error report. */
  readonly checkOnly?: boolean;
  /** For `eval`: where it stands. Its package and hints are in `compiling` when parsing starts. */
  readonly outer?: { readonly visible: VisibleNames; readonly owner: SubDefinition };
}

/** A whole file or `eval`. */
export type ParsedUnit = SubDefinition & { body: Block };
