// The tree that the parser hands to the compiler. Names are already resolved: a lexical is its
// declaration and a package variable is its glob, because code is emitted long after it is parsed.
import type { PerlArray } from '../runtime/array.ts';
import type { Code } from '../runtime/code.ts';
import type { Glob } from '../runtime/glob.ts';
import type { PerlHash } from '../runtime/hash.ts';
import type { Scalar } from '../runtime/scalar.ts';
import type { Site } from '../runtime/site.ts';
import type { Stash } from '../runtime/stash.ts';
import type { PerlString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';

export type Sigil = '$' | '@' | '%' | '&' | '*';

/** One `my` or `state` declaration. */
export interface Lexical {
  /** With its sigil: `$count`, `&helper`. */
  readonly name: string;
  readonly sigil: Exclude<Sigil, '*'>;
  readonly storage: 'my' | 'state';
  readonly owner: SubDefinition;
  /** Used by an inner sub, or visible to a string `eval`. */
  captured: boolean;
  /** Declared under a statement modifier, as in `my $x = 1 if $y`. */
  isConditional?: boolean;
  /** What `BEGIN` blocks and named subs captured, which the first run-time `my` adopts. The compiler's. */
  cell?: Scalar | PerlArray | PerlHash;
  /** The `Class` of `my Class $object`. */
  type?: Stash;
  /** For a lexical sub: its latest declaration, which gives calls their prototype. */
  definition?: SubDefinition;
}

/** The names in scope at a string `eval`, with their sigils. An `our` name maps to its glob. */
export type VisibleNames = ReadonlyMap<string, Lexical | Glob>;

/** Anything that is compiled as one function: a sub, a file, a string `eval` or a format. */
export interface SubDefinition {
  readonly kind: 'file' | 'eval' | 'named' | 'anonymous' | 'lexical' | 'phase' | 'format' | 'patternCode';
  /** Without its package: `new`, `BEGIN`, `__ANON__`. */
  readonly name: string;
  readonly parent: SubDefinition | undefined;
  /** Where it starts. */
  readonly site: Site;
  prototype: PerlString | undefined;
  /** As written, with any argument: `lvalue`, `Path(/a)`. `prototype(…)` is moved to `prototype`. */
  attributes: string[];
  signature: Signature | undefined;
  /** Undefined for a forward declaration. */
  body: Block | undefined;
  /** Outer lexicals that this sub, or a sub inside it, names. */
  readonly captures: Set<Lexical>;
  /** Outer lexicals that a string `eval` here, or in a sub inside, can see. These are not kept alive. */
  readonly evalCaptures: Set<Lexical>;
  /** Its own `state` variables. */
  readonly states: Lexical[];
  /** The compiler's. In a `WeakMap` it would outlive the collections that free a string `eval`'s garbage. */
  template?: unknown;
}

export interface Signature {
  readonly parameters: Parameter[];
  readonly slurpy: { readonly sigil: '@' | '%'; readonly lexical: Lexical | undefined } | undefined;
}

export interface Parameter {
  readonly lexical: Lexical | undefined;
  readonly optional: boolean;
  readonly fallback: Expression | undefined;
  readonly site: Site;
}

export interface Block {
  readonly statements: Statement[];
}

// Statements

export type Statement = StatementBody & { readonly site: Site; readonly labels: string[] };

export type StatementBody =
  | { kind: 'expression'; expression: Expression } // `A if B` is `B && A`; `A unless B` is `B || A`
  | { kind: 'empty' } // only to carry a label
  | { kind: 'block'; body: Block; continuation?: Block } // a bare or `package` block: a loop that runs once
  | IfStatement
  | WhileStatement
  | ForeachStatement
  | { kind: 'try'; body: Block; error: Lexical; handler: Block; cleanup?: Block }
  | { kind: 'defer'; body: Block }
  | { kind: 'given'; topic: Expression; body: Block }
  | { kind: 'when'; condition?: Expression; body: Block } // the implicit `$_ ~~` is spelt out; none is `default`
  | { kind: 'lexicalSub'; lexical: Lexical; definition: SubDefinition }
  | { kind: 'formatLine'; picture: PerlString; arguments: Expression[] };

export interface IfStatement {
  kind: 'if';
  /** `negated` marks `unless`, whose value when nothing runs is the condition itself. */
  branches: { condition: Expression; negated: boolean; body: Block; site: Site }[];
  otherwise?: Block;
}

/** `while`, `until` (with a `!` condition) and C-style `for`. Implicit `defined($_ = …)` is spelt out. */
export interface WhileStatement {
  kind: 'while';
  /** `modifier` is `A while B` and `do` is `do {…} while B`: neither is a scope or a target of `last`. */
  form: 'block' | 'modifier' | 'do';
  initial?: Expression;
  condition?: Expression;
  step?: Expression;
  /** Where the condition stands once the body has run to its end. */
  laterSite?: Site;
  body: Block;
  continuation?: Block;
}

export interface ForeachStatement {
  kind: 'foreach';
  /** `my`, `lexical`, `global` (`$_` if none is written) or `reference` nodes; several for `for my ($k, $v)`. */
  variables: Expression[];
  list: Expression;
  body: Block;
  continuation?: Block;
}

// Expressions

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '**';
export type BitwiseOperator = '&' | '|' | '^' | '&.' | '|.' | '^.' | '<<' | '>>';
export type NumericComparison = '<' | '>' | '<=' | '>=' | '==' | '!=' | '<=>';
export type StringComparison = 'lt' | 'gt' | 'le' | 'ge' | 'eq' | 'ne' | 'cmp';
export type LogicalOperator = '&&' | '||' | '//';
export type BinaryOperator =
  | ArithmeticOperator
  | BitwiseOperator
  | NumericComparison
  | StringComparison
  | '.'
  | 'x' // repeats a list when its left side is a `list` node
  | 'xor'
  | 'isa'
  | '~~';

export type Expression =
  | {
      kind: 'constant';
      value: Value;
      bareword?: boolean;
      isInlined?: boolean;
      isFolded?: boolean;
      isFloat?: boolean;
    }
  | { kind: 'interpolation'; parts: Expression[] } // arrays are `join` calls; `\U` and the like are `uc` calls
  | { kind: 'list'; items: Expression[]; parenthesized: boolean } // parentheses, commas and `qw`
  | Variable
  | Access
  | Operation
  | Call
  | Control
  | PatternOperation
  | { kind: 'anonymousArray'; items: Expression[] }
  | { kind: 'anonymousHash'; items: Expression[] }
  | { kind: 'anonymousSub'; definition: SubDefinition };

/** With the sigil `&` these name a sub without calling it: in `\&f`, `defined &f`, `goto &f` and as a callee. */
export type Variable =
  | { kind: 'lexical'; lexical: Lexical }
  | { kind: 'my'; lexical: Lexical; attributes: string[] } // also `state`; `my ($a, undef)` is a `list`
  | { kind: 'global'; sigil: Sigil; glob: Glob; isDeclaration?: boolean; isImplicit?: boolean } // also `our`; a bareword handle has the sigil `*`
  | { kind: 'dereference'; sigil: Sigil; reference: Expression }; // `@$r`, `@{…}`, `$r->@*`

/** `array` and `hash` are variables with that sigil: `$r->[0]` is an element of `@$r`. */
export type Access =
  | { kind: 'arrayElement'; array: Expression; index: Expression }
  | { kind: 'hashElement'; hash: Expression; key: Expression } // `$h{1,2}` has a `join` call as its key
  | { kind: 'arraySlice'; array: Expression; indexes: Expression; pairs: boolean }
  | { kind: 'hashSlice'; hash: Expression; keys: Expression; pairs: boolean }
  | { kind: 'listSlice'; list: Expression; indexes: Expression }
  | { kind: 'lastIndex'; array: Expression }
  | { kind: 'globSlot'; glob: Expression; slot: Expression };

export type Operation =
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: 'comparisonChain'; operators: BinaryOperator[]; operands: Expression[] }
  | { kind: 'logical'; operator: LogicalOperator; left: Expression; right: Expression } // also `and`, `or`
  | { kind: 'unary'; operator: '!' | '-' | '~' | '~.'; operand: Expression } // also `not`; `!~` is `!` of `=~`
  | { kind: 'increment'; operator: '++' | '--'; prefix: boolean; target: Expression }
  | { kind: 'conditional'; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: 'range'; left: Expression; right: Expression; threeDots: boolean } // a flip-flop in scalar context
  | { kind: 'assign'; target: Expression; source: Expression } // the target's shape makes it a list assignment
  | {
      kind: 'operateAssign';
      operator: BinaryOperator | LogicalOperator;
      target: Expression;
      source: Expression;
    }
  | { kind: 'reference'; target: Expression }
  | { kind: 'local'; target: Expression };

export type Call =
  | SubCall
  | MethodCall
  | BuiltinCall
  | { kind: 'fileTest'; letter: string; operand: Expression } // stacked when the operand is a `fileTest`
  | { kind: 'print'; name: 'print' | 'printf' | 'say'; handle?: Expression; arguments: Expression[] }
  | { kind: 'map' | 'grep'; body: Block | Expression; arguments: Expression[] }
  | { kind: 'sort'; comparator?: Block | Expression; arguments: Expression[] }; // `&name` or a scalar

export interface SubCall {
  kind: 'call';
  /** A variable with the sigil `&`. */
  callee: Expression;
  /** With the prototype applied, as `scalar` calls and `reference` nodes. Undefined for `&f;`. */
  arguments: Expression[] | undefined;
  /** Written with `&`, so `\`, `defined`, `exists`, `undef` and `goto` took the callee if there were no `()`. */
  ampersand: boolean;
  /** A constant sub or other callee known when the call was parsed. */
  known?: Code;
  /** Where the call is made from, if `caller` is not to give its statement's line. */
  origin?: Site;
}

export interface MethodCall {
  kind: 'methodCall';
  /** A bareword class or handle is a `constant`. */
  invocant: Expression;
  /** A name as written (`new`, `SUPER::new`), or the scalar in `$object->$method`. */
  method: string | Expression;
  /** For `method {LIST} LIST`, where the invocant is whatever value comes first. */
  isIndirect?: boolean;
  arguments: Expression[];
  origin?: Site;
}

/**
 * Any other function of perlfunc. Arguments are checked for number and are flat: one node for each
 * comma-separated argument. A default `$_`, and `shift`'s `@_` or `@ARGV`, are spelt out. `<FH>` is
 * `readline`, `<<>>` is `safeReadline`, `<*.c>` is `glob`, backticks are `readpipe`, `eof()` is `eofArgv`,
 * `system {A} B` is `systemAs`, `exec {A} B` is `execAs`, `do FILE` is `doFile`, and `__SUB__` is itself.
 */
export interface BuiltinCall {
  kind: 'builtin';
  name: string;
  arguments: Expression[];
}

export type Control =
  | { kind: 'do'; body: Block }
  | { kind: 'evalBlock'; body: Block }
  | { kind: 'evalString'; source: Expression; bytes: boolean; visible: VisibleNames; owner: SubDefinition }
  | { kind: 'require'; operand: Expression; bareword: boolean } // a bareword is already `Foo/Bar.pm`
  | { kind: 'return'; value?: Expression }
  | { kind: 'loopControl'; verb: 'next' | 'last' | 'redo'; label?: string | Expression }
  | { kind: 'leaveWhen'; verb: 'break' | 'continue' }
  | { kind: 'goto'; target: string | Expression };

export type PatternPart =
  | { kind: 'text'; text: PerlString } // as the regex engine reads it: escapes are left alone
  | { kind: 'value'; expression: Expression }
  | { kind: 'code'; text: PerlString; definition: SubDefinition }; // `text` is all of `(?{…})` or `(??{…})`

export interface Pattern {
  /** `$x =~ EXPR` has one `value` part. */
  parts: PatternPart[];
  /** The letters as written, such as `gix`. `m?…?` adds `?`. */
  flags: string;
  /** Under `use re 'eval'`, what code in an interpolated string can see. */
  evalScope?: { visible: VisibleNames; owner: SubDefinition };
}

/** `target` is `$_` where none is written. */
export type PatternOperation =
  | { kind: 'match'; target: Expression; pattern: Pattern }
  | { kind: 'substitute'; target: Expression; pattern: Pattern; replacement: Expression } // `/e` gives a `do`
  | { kind: 'quoteRegex'; pattern: Pattern }
  | { kind: 'split'; pattern: Pattern; literal: boolean; target: Expression; limit?: Expression } // `/ /` is literal
  | Transliteration;

export interface Transliteration {
  kind: 'transliterate';
  target: Expression;
  /** Inclusive ranges of code points in written order; a single character is a range of one. */
  search: [number, number][];
  replacement: [number, number][];
  flags: string;
}

export type Node<Kind extends Expression['kind']> = Expression & { kind: Kind };
export type StatementNode<Kind extends Statement['kind']> = Statement & { kind: Kind };
