// The table of builtin functions, from which the compiler emits direct calls.
import type { PerlArray } from '../runtime/array.ts';
import type { Container } from '../runtime/code.ts';
import type { Glob } from '../runtime/glob.ts';
import type { PerlHash } from '../runtime/hash.ts';
import type { Scalar, Slot } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';

/** How the compiler passes each kind of parameter. */
interface ParameterTypes {
  /** In scalar context. */
  value: Value;
  /** The same, but undef is expected, so it is not named for "uninitialized" warnings. */
  maybeUndefined: Value;
  /** A bareword arrives as its `Glob`; anything else as its value. */
  handle: Value;
  /** The same, but an undefined variable is first given a new glob, as by `open my $fh`. */
  newHandle: Value;
  /** The container itself, to be modified. */
  scalar: Scalar;
  /** To be read only, but as its container where it has one, so that a buffer need not be copied. */
  slot: Slot;
  /** As `slot` where it may run often and nothing can change the variable first; elsewhere as `value`. */
  valueOrBuffer: Slot;
  /** A scalar, an array or a hash, by the argument's sigil; or the glob for `*name`. */
  container: Container | Glob;
  array: PerlArray;
  hash: PerlHash;
  /** All remaining arguments in list context, in a JS array that the function may keep. */
  values: Value[];
  /** The same, as containers to be modified. */
  scalars: Scalar[];
}

export type ParameterKind = keyof ParameterTypes;

/** With `?`, the argument may be left out, and is then `null`. */
export type Parameter = ParameterKind | `${ParameterKind}?`;

type ArgumentOf<Kind> = Kind extends `${infer Required extends ParameterKind}?`
  ? ParameterTypes[Required] | null
  : Kind extends ParameterKind
    ? ParameterTypes[Kind]
    : never;

type Arguments<Parameters extends readonly Parameter[]> = {
  -readonly [Index in keyof Parameters]: ArgumentOf<Parameters[Index]>;
};

/** A function that returns a new referent makes it `temporary` first. */
export interface Builtin<Parameters extends readonly Parameter[] = readonly Parameter[]> {
  readonly parameters: Parameters;
  /** In scalar and void context, and in list context if there is no `list`. */
  readonly scalar: (...args: Arguments<Parameters>) => Value;
  /** Returns a JS array that the caller may keep. */
  readonly list?: (...args: Arguments<Parameters>) => Value[];
  /** In void context, if that can do less. */
  readonly void?: (...args: Arguments<Parameters>) => void;
  /** As a container: a temporary scalar. A `slot` argument is then always a `Scalar`, as it is for `assign`. */
  readonly lvalue?: (...args: Arguments<Parameters>) => Scalar;
  /** As the target of a plain assignment, which saves making the container. */
  readonly assign?: (value: Value, ...args: Arguments<Parameters>) => void;
  /** For a function of a format and a list: the form that runs where a constant format needs the list's variables. */
  readonly aliasing?: {
    readonly isNeeded: (format: string) => boolean;
    readonly run: (format: Value, slots: Slot[]) => Value;
  };
  /** The indexes of its arguments in the order in which it converts them, which shows in warnings. */
  readonly order?: readonly number[];
  /** What warnings call it, if not by its name: `join or string`. */
  readonly description?: string;
}

export const builtins = new Map<string, Builtin>();

export function defineBuiltin<const Parameters extends readonly Parameter[]>(
  name: string,
  parameters: Parameters,
  scalar: Builtin<Parameters>['scalar'],
  options: Omit<Builtin<Parameters>, 'parameters' | 'scalar'> = {},
): void {
  builtins.set(name, { parameters, scalar, ...options } as unknown as Builtin);
}
