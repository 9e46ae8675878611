// Reference counts and the stack of temporaries. Emitted code has the same two steps in `compiler/counting.ts`.
//
// A container (a scalar, an element, a closure) owns one count on what it holds. A value in a JS
// variable or a list owns nothing, like a value on perl's stack. A new referent starts with one count,
// which its maker either stores or hands to `temporary`.

/** Every object that a container can hold. Only `typeof` is needed to tell these from primitives. */
export interface Counted {
  count: number;
  /** Runs when the count reaches zero. */
  free(): void;
}

/**
 * Ends the chain of prototypes at this class. An `instanceof` that fails walks the whole chain, and reading
 * any variable that holds a reference makes one. For the same reason `Counted` is no base class.
 */
export function makeRootClass({ prototype }: { prototype: Counted }): void {
  Object.setPrototypeOf(prototype, null);
}

export type Primitive = undefined | boolean | number | bigint | string;

export function retain<Held extends Primitive | Counted>(held: Held): Held {
  if (typeof held === 'object') held.count++;
  return held;
}

export function release(held: Primitive | Counted): void {
  if (typeof held === 'object' && --held.count === 0) dispose(held);
}

/** Moves one owner's count from `previous` to `next`. */
export function exchange<Held extends Primitive | Counted>(previous: Primitive | Counted, next: Held): Held {
  retain(next);
  release(previous);
  return next;
}

// V8 learns the classes that reach each line of source, and gives up past a few. So the contents of
// variables have a pair of their own, which globs, handles and magic do not pass through.

export function retainContent<Held extends Primitive | Counted>(held: Held): Held {
  if (typeof held === 'object') held.count++;
  return held;
}

export function releaseContent(held: Primitive | Counted): void {
  if (typeof held === 'object' && --held.count === 0) dispose(held);
}

// Frees nest only this deep; the rest of a long chain waits in `postponed`.
const deepestFree = 200;
const postponed: Counted[] = [];
let freeDepth = 0;

/** Frees what has no counts left. */
export function dispose(dead: Counted): void {
  if (freeDepth >= deepestFree) {
    postponed.push(dead);
    return;
  }
  freeDepth++;
  try {
    dead.free();
    if (freeDepth === 1) while (postponed.length > 0) postponed.pop()!.free();
  } finally {
    freeDepth--;
  }
}

let temporaries: (Counted | undefined)[] = [];

/** V8 must record each new object that is stored in an old one, so a stack is quicker while it is new. */
export const renewed = <Item>(stack: Item[]): Item[] => (stack.length < 500 ? stack.slice() : stack);

export function renewTemporaries(): void {
  temporaries = renewed(temporaries);
}

/** Hands the caller's count over to the end of the current statement. */
export function temporary<Held extends Primitive | Counted>(held: Held): Held {
  if (typeof held === 'object') temporaries[temporariesRegister++] = held;
  return held;
}

/** Keeps something that the caller does not own alive to the end of the current statement. */
export function keepAlive<Held extends Primitive | Counted>(held: Held): Held {
  if (typeof held === 'object') {
    held.count++;
    temporaries[temporariesRegister++] = held;
  }
  return held;
}

export function keepAllAlive(list: readonly (Primitive | Counted)[]): void {
  for (let index = 0; index < list.length; index++) keepAlive(list[index]);
}

export const isOnlyTemporary = (held: Counted, floor: number): boolean =>
  temporariesRegister === floor + 1 && temporaries[floor] === held;

/** Releases the temporaries made since `temporariesRegister` was `floor`, newest first. */
export function releaseTemporaries(floor: number): void {
  while (temporariesRegister > floor) {
    const held = temporaries[--temporariesRegister]!;
    temporaries[temporariesRegister] = undefined;
    if (--held.count === 0) dispose(held);
  }
}
