// The pragmas and symbols of the code being compiled, as the parser asks about them.
import type { Code } from '../runtime/code.ts';
import { compiling, type Feature, Hint } from '../runtime/hints.ts';
import type { Site } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import { findGlob } from '../runtime/symbols.ts';
import type { SubDefinition } from './ast.ts';

export const hasFeature = (feature: Feature): boolean => compiling.hints.hasFeature(feature);

export const usesUtf8 = (): boolean => compiling.hints.has(Hint.utf8);

export const findSub = (name: string): Code | undefined => findGlob(name, compiling.stash)?.slots.code;

/** Runs Perl code, or raises an error or warning, as if from `site`. */
export function fromSite<Result>(site: Site, run: () => Result): Result {
  const running = state.site;
  state.compileTimeActions++;
  state.site = site.id;
  try {
    return run();
  } finally {
    state.site = running;
  }
}

export function newDefinition(
  kind: SubDefinition['kind'],
  name: string,
  parent: SubDefinition | undefined,
  site: Site,
): SubDefinition {
  return {
    kind,
    name,
    parent,
    site,
    prototype: undefined,
    attributes: [],
    signature: undefined,
    body: undefined,
    captures: new Set(),
    evalCaptures: new Set(),
    states: [],
  };
}
