// Where a statement stands, and the pragmas in force there.
import type { Hints } from './hints.ts';
import type { Stash } from './stash.ts';

/** A loop or a labelled statement round a site, which `last` or `goto` in a called sub may leave for. */
export interface JumpTarget {
  readonly kind: 'loop' | 'goto' | 'when' | 'topic' | 'barrier' | 'substitution' | 'eval';
  readonly labels: readonly string[];
  readonly outer: JumpTarget | undefined;
  /** For a barrier that is a `defer` or `finally` block: its keyword. */
  readonly keyword?: string;
  /** Set for a loop that calls nothing, and so was compiled without catching jumps. */
  isUnreachable?: boolean;
}

export interface Site {
  readonly id: number;
  file: string;
  readonly line: number;
  /** What `caller` gives for it: see `syntax/unscoped-blocks.ts`. */
  readonly callerLine: number;
  readonly stash: Stash;
  readonly hints: Hints;
  /** Filled in by the compiler, so a site serves one statement only. */
  targets: JumpTarget | undefined;
}

const sites: Site[] = [];

export function makeSite(file: string, line: number, stash: Stash, hints: Hints, callerLine = line): Site {
  const site = { id: sites.length, file, line, callerLine, stash, hints, targets: undefined };
  sites.push(site);
  return site;
}

export const siteCount = (): number => sites.length;
export const sitesFrom = (id: number): Site[] => sites.slice(id);
export const siteWithId = (id: number): Site => sites[id];

/** The running statement. While the parser runs, that is whatever it last stored in `siteRegister`. */
export const currentSite = (): Site => sites[siteRegister];
