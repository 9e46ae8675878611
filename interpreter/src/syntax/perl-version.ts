// `use VERSION` and `no VERSION`: the check, and the pragmas that a version turns on.
import { compiling, Hint } from '../runtime/hints.ts';
import { allWarnings } from '../runtime/warnings.ts';
import type { Parser } from './parser.ts';

const running = [5, 36, 0];

/** Each stricture's bit, and the bit that stops `use VERSION` from overriding it. */
export const strictures = new Map([
  ['refs', [Hint.strictRefs, Hint.explicitStrictRefs]],
  ['subs', [Hint.strictSubs, Hint.explicitStrictSubs]],
  ['vars', [Hint.strictVars, Hint.explicitStrictVars]],
]);

const show = (parts: number[]): string => `v${parts.join('.')}`;

function versionParts(written: string): number[] {
  const pieces = written.replace(/[v_]/g, '').split('.');
  const isDotted = written[0] === 'v' || pieces.length > 2;
  const parts = isDotted
    ? pieces
    : [pieces[0], ...(pieces[1]?.match(/\d{1,3}/g) ?? []).map((group) => group.padEnd(3, '0'))];
  while (parts.length < running.length) parts.push('0');
  return parts.map(Number);
}

/** Why this perl does not satisfy `use` or `no` of the version, if it does not. */
export function versionProblem(written: string, isUse: boolean): string | undefined {
  const parts = versionParts(written);
  const order =
    parts.map((part, index) => part - (running[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
  const actual = `${show(running)}, stopped`;
  if (!isUse) return order > 0 ? undefined : `Perls since ${show(parts)} too modern--this is ${actual}`;
  if (order <= 0) return undefined;
  // `use 5.10` asks for 5.100.
  const meant = /^5\.([1-9]\d{0,2})$/.exec(written)?.[1];
  const hint = meant
    ? ` (did you mean v5.${parts[1] >= 600 ? Math.trunc(parts[1] / 100) : Math.trunc(parts[1] / 10)}.0?)`
    : '';
  return `Perl ${show(parts)} required${hint}--this is only ${actual}`;
}

export function usePerlVersion(parser: Parser, written: string, isUse: boolean): void {
  const parts = versionParts(written);
  const problem = versionProblem(written, isUse);
  if (problem) parser.fail(`${problem}${parser.sentenceEnd()}BEGIN failed--compilation aborted`);
  if (!isUse) return;
  const minor = parts[0] < 5 ? 0 : parts[1];
  if (minor < 11 && (parser.scope.perlMinor ?? 0) >= 11) {
    parser.warnByDefault(
      'deprecated',
      'Downgrading a use VERSION declaration to below v5.11 is deprecated, and will become fatal in Perl 5.40',
    );
  }
  parser.scope.perlMinor = minor;
  let hints = compiling.hints.withBundle(parts[1] === 9 && parts[2] >= 5 ? 10 : minor);
  for (const [bit, explicit] of strictures.values()) {
    if (minor >= 35 || !hints.has(explicit))
      hints = hints.withBits(minor >= 11 ? hints.bits | bit : hints.bits & ~bit);
  }
  compiling.hints = minor >= 35 ? hints.withWarnings(allWarnings) : hints;
}
