// Modules that are written in TypeScript, whole or as the XS half of an installed module.
import { ArgumentUse, type Body, Code, constantCode } from '../runtime/code.ts';
import { temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { operationId } from '../runtime/operations.ts';
import { type Slot, valuesOf } from '../runtime/scalar.ts';
import type { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import { stashNamed } from '../runtime/symbols.ts';
import { listResult, type Result, type Value, type Want } from '../runtime/value.ts';

/** The operation that warnings name while a native sub runs. */
const entering = operationId('subroutine entry');

/** Defines subs and variables in one package. */
export class NativePackage {
  readonly stash: Stash;

  constructor(name: string) {
    this.stash = stashNamed(name);
  }

  /**
   * A sub that gets its arguments as slots, so it can modify them. A JS array that it returns is a list,
   * whose last value serves in scalar context. A new referent that it returns must be `temporary`.
   */
  raw(name: string, run: (args: Slot[], want: Want) => Result, prototype?: string): this {
    const body: Body = (args, want) => {
      state.operation = entering;
      const result = run(args, want);
      return Array.isArray(result) ? listResult(result, want) : result;
    };
    const code = temporary(new Code(this.stash, name, body));
    code.prototype = prototype;
    this.stash.glob(name).setCode(code);
    return this;
  }

  /** The same for a sub that needs only its arguments' values. */
  sub(name: string, run: (values: Value[], want: Want) => Result, prototype?: string): this {
    this.raw(name, (args, want) => run(valuesOf(args), want), prototype);
    this.stash.glob(name).slots.code!.argumentUse = ArgumentUse.Copies;
    return this;
  }

  /** A sub that checks its number of arguments against `usage`, such as `sv, base=10` or `self, ...`. */
  checked(name: string, usage: string, run: (...values: Value[]) => Result, prototype?: string): this {
    const parameters = usage === '' ? [] : usage.split(',');
    const fewest = parameters.filter((parameter) => !/=|\.\.\./.test(parameter)).length;
    const most = usage.endsWith('...') ? Infinity : parameters.length;
    const check = (values: Value[]): Result => {
      if (values.length < fewest || values.length > most) die(`Usage: ${this.stash.name}::${name}(${usage})`);
      return values.length === 1 ? run(values[0]) : run(...values);
    };
    return this.sub(name, check, prototype);
  }

  constant(name: string, value: Value): this {
    this.stash.glob(name).setCode(temporary(constantCode(this.stash, name, [value])));
    return this;
  }

  scalar(name: string, value: Value): this {
    this.stash.glob(name).scalar.set(value);
    return this;
  }

  array(name: string, values: Value[]): this {
    this.stash.glob(name).array.assign(values);
    return this;
  }
}

export type Installer = (module: NativePackage) => void;
