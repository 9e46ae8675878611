// The call stack as native modules look at it. They have no frame, so the running site is their caller's.
import { callScalar } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { linearization } from '../runtime/inheritance.ts';
import { callableInGlob } from '../runtime/methods.ts';
import { type Slot } from '../runtime/scalar.ts';
import { currentSite, type Site, siteWithId } from '../runtime/site.ts';
import type { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import { globNamed } from '../runtime/symbols.ts';
import { type Value } from '../runtime/value.ts';

/** The site that `caller LEVEL` gives in the running Perl sub. */
export function callerSite(level: number): Site | undefined {
  let { frame } = state;
  while (frame && level-- > 0) frame = frame.parent;
  return frame && siteWithId(frame.site);
}

function trusts(stash: Stash, other: Stash): boolean {
  const listed = stash.globs.get('CARP_NOT')?.slots.array?.values().map(toText) ?? [];
  return stash === other || (listed.length > 0 ? listed : linearization(stash)).includes(other.name);
}

/** The call that `croak` would blame: the first from a package that the one it calls does not trust. */
export function blamedSite(): Site | undefined {
  let called = currentSite().stash;
  for (let { frame } = state; frame; frame = frame.parent) {
    const site = siteWithId(frame.site);
    if (!trusts(called, site.stash) && !trusts(site.stash, called)) return site;
    called = site.stash;
  }
  return undefined;
}

/** Calls a sub by its full name, in scalar context. */
export const callNamed = (name: string, args: Slot[]): Value =>
  callScalar(callableInGlob(globNamed(name)), args);
