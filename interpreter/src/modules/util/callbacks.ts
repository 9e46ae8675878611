// Running a block for each item of a list, with `$_` or `$a` and `$b` aliased to the items.
import { Code } from '../../runtime/code.ts';
import { exchange, release, retain } from '../../runtime/counted.ts';
import { findCode } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { aliasSlots, type GlobSlots } from '../../runtime/glob.ts';
import { warnUninitialized } from '../../runtime/operations.ts';
import { overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import { Scalar, type Slot, valueOf } from '../../runtime/scalar.ts';
import { currentSite } from '../../runtime/site.ts';
import { mainStash } from '../../runtime/symbols.ts';
import type { Result, Value, Want } from '../../runtime/value.ts';
import type { NativePackage } from '../registry.ts';

export type Callback = (want: Want) => Result;

const noArguments: Slot[] = [];

/** The block that is the first of `args`. It runs with the `@_` of the sub round the call. */
export function callbackOf(args: Slot[], name: string): Callback {
  if (args.length === 0) die(`Usage: List::Util::${name}(block, ...)`);
  const code = blockOf(valueOf(args[0]), name);
  const body = code.template?.sharingBody() ?? code.body;
  return (want) => body.call(code, noArguments, want);
}

/** Defines a function that takes a block and a list. */
export function defineWithCallback(
  module: NativePackage,
  name: string,
  run: (args: Slot[], want: Want) => Result,
): void {
  module.raw(name, run, '&@');
  module.stash.glob(name).slots.code!.lendsArguments = true;
}

function blockOf(value: Value, name: string): Code {
  if (value instanceof Code && value.isDefined) return value;
  if (value === undefined) warnUninitialized();
  const isOtherReference =
    value instanceof Referent && !/^(CODE|GLOB)$/.test(value.typeName) && !overloadsOf(value);
  const code = value === undefined || isOtherReference ? undefined : findCode(value);
  if (!code) die('Not a subroutine reference');
  return code.isDefined ? code : die(`Undefined subroutine in ${name}`);
}

/** A package scalar that stands for one item after another, until it is restored. */
class Alias {
  private readonly slots: GlobSlots;
  private readonly saved: Scalar;

  constructor(name: '_' | 'a' | 'b') {
    this.slots = retain((name === '_' ? mainStash : currentSite().stash).glob(name).slots);
    this.saved = retain(this.slots.scalar);
  }

  bind(item: Slot): void {
    aliasSlots(this.slots, item);
  }

  restore(): void {
    this.slots.scalar = exchange(this.slots.scalar, this.saved);
    release(this.saved);
    release(this.slots);
  }
}

export function withAliases<Outcome>(
  names: ('_' | 'a' | 'b')[],
  run: (...aliases: Alias[]) => Outcome,
): Outcome {
  const aliases = names.map((name) => new Alias(name));
  try {
    return run(...aliases);
  } finally {
    for (const alias of aliases) alias.restore();
  }
}
