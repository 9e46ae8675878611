// Perl objects that stand for state kept in TypeScript, where XS code would keep a C pointer.
import { bless } from '../runtime/destructors.ts';
import { die } from '../runtime/errors.ts';
import { Referent } from '../runtime/referent.ts';
import { referenceTo, temporaryScalar } from '../runtime/scalar.ts';
import { stashNamed } from '../runtime/symbols.ts';
import { type Result, type Value } from '../runtime/value.ts';
import { NativePackage } from './registry.ts';

export class NativeObjects<State> {
  private readonly states = new WeakMap<Referent, State>();
  private readonly className: string;

  constructor(className: string) {
    this.className = className;
  }

  /** A temporary object: a blessed scalar that holds a number, by default its own address. */
  wrap(state: State, stash = stashNamed(this.className), number?: number): Referent {
    const object = bless(referenceTo(temporaryScalar(undefined)), stash);
    object.target.set(number ?? object.address);
    this.states.set(object, state);
    return object;
  }

  find(object: Value): State | undefined {
    return object instanceof Referent ? this.states.get(object) : undefined;
  }

  /** Defines methods that get the object's state. A key may list several names for one. */
  defineMethods(
    module: NativePackage,
    methods: Record<string, (state: State, ...rest: Value[]) => Result>,
  ): void {
    for (const [names, method] of Object.entries(methods))
      for (const name of names.split(' '))
        module.sub(name, ([object, ...rest]) => method(this.unwrap(object), ...rest));
  }

  unwrap(object: Value): State {
    return this.find(object) ?? die(`Not a reference to a ${this.className} object`);
  }
}
