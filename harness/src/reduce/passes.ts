// The ways of making a program smaller. Each keeps only what `holds` accepts.
import { removeChunks } from './chunks.ts';
import { type Bracket, bracketsIn, tokenize } from './tokens.ts';

export type Holds = (source: string) => Promise<boolean>;
export type Pass = (source: string, holds: Holds) => Promise<string>;

const removing = async (pieces: string[], holds: Holds) =>
  (await removeChunks(pieces, (kept) => holds(kept.join('')))).join('');

/** Lines joined into whole top-level statements, so that a sub or a loop goes in one step. */
const statements: Pass = (source, holds) => {
  const tokens = tokenize(source);
  const closeOf = new Map(bracketsIn(tokens).map(({ open, close }) => [open, close]));
  const pieces = [''];
  for (let at = 0; at < tokens.length; at++) {
    const end = closeOf.get(at) ?? at;
    pieces[pieces.length - 1] += tokens.slice(at, end + 1).join('');
    if (tokens[at] === ';' || (end === at && tokens[at].includes('\n'))) pieces.push('');
    at = end;
  }
  return removing(pieces, holds);
};

const lines: Pass = (source, holds) => removing(source.split(/(?<=\n)/), holds);

/** Tries the rewrites of each site in turn, and stays at a site for as long as one holds. */
function rewriting<Site>(
  sitesIn: (tokens: string[]) => Site[],
  rewrites: (tokens: string[], site: Site) => string[][],
): Pass {
  return async (source, holds) => {
    let best = source;
    for (let at = 0; ; at++) {
      const tokens = tokenize(best);
      const site = sitesIn(tokens).at(at);
      if (site === undefined) return best;
      for (const candidate of rewrites(tokens, site).map((rewritten) => rewritten.join(''))) {
        if (candidate.length >= best.length || !(await holds(candidate))) continue;
        best = candidate;
        at--;
        break;
      }
    }
  };
}

/** A block goes with its header (`if (…)`, `sub name`), or leaves its contents, or is emptied. */
const blocks = rewriting(bracketsIn, (tokens, { open, close }: Bracket) => {
  const [inside, after] = [tokens.slice(open + 1, close), tokens.slice(close + 1)];
  const header =
    tokens.findLastIndex((text, at) => at < open && (/^[;{}]$/.test(text) || text.includes('\n'))) + 1;
  const callee = /^\w/.test(tokens[open - 1] ?? '') ? open - 1 : open;
  const before = tokens.slice(0, tokens[open] === '{' ? header : callee);
  return [
    [...before, ...after],
    [...before, ...inside, ...after],
    [...tokens.slice(0, open + 1), ...tokens.slice(close)],
  ];
});

const solidTokens = (tokens: string[]) => [...tokens.keys()].filter((at) => tokens[at].trim());

/** Runs of up to four tokens, which covers `, $x` and `my $x =`. */
const tokenRuns = rewriting(solidTokens, (tokens, start) => {
  const ends = solidTokens(tokens)
    .filter((at) => at > start)
    .concat(tokens.length);
  return ends
    .slice(0, 4)
    .reverse()
    .map((end) => tokens.toSpliced(start, end - start));
});

const literals = rewriting(
  (tokens) => [...tokens.keys()].filter((at) => /^(\d\d|".+"$|'.+'$)/.test(tokens[at])),
  (tokens, at) => simplerLiterals(tokens[at]).map((literal) => tokens.with(at, literal)),
);

function simplerLiterals(literal: string): string[] {
  if (/^\d/.test(literal)) return ['0', '1', literal.slice(0, -1)];
  const units = literal.slice(1, -1).match(/\\.|[^]/g) ?? [];
  const half = Math.ceil(units.length / 2);
  const withoutOne = units.length <= 16 ? units.map((_, at) => units.toSpliced(at, 1)) : [];
  return [[], units.slice(0, half), units.slice(half), ...withoutOne].map(
    (kept) => literal[0] + kept.join('') + literal[0],
  );
}

const whitespace: Pass = async (source, holds) => {
  const tidy = source
    .replace(/^[ \t]+|[ \t]+$/gm, '')
    .replace(/\n+/g, '\n')
    .trimStart();
  return tidy.length < source.length && (await holds(tidy)) ? tidy : source;
};

/** From the coarse to the fine. */
export const passes: Pass[] = [statements, lines, blocks, lines, tokenRuns, literals, whitespace];
