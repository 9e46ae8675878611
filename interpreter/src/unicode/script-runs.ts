// Script runs (perlre): text in one script, whose digits are all from one set of ten.
import { contains, flipsUpTo } from './code-point-set.ts';
import { posixSet } from './posix.ts';
import { propertyTable } from './tables.ts';

/** Scripts that are written together. */
const writingSystems: Record<string, string[] | undefined> = {
  Hani: ['Japanese', 'Korean', 'Taiwanese'],
  Hira: ['Japanese'],
  Kana: ['Japanese'],
  Hang: ['Korean'],
  Bopo: ['Taiwanese'],
};

function scriptsOf(codePoint: number): string[] {
  const { names, sets } = propertyTable('scx');
  return names
    .filter((_, at) => contains(sets[at], codePoint))
    .flatMap(([name]) => writingSystems[name] ?? name);
}

function zeroOf(digit: number): number {
  const digits = posixSet('digit');
  return digit - ((digit - digits[flipsUpTo(digits, digit) - 1]) % 10);
}

export function isScriptRun(codePoints: readonly number[]): boolean {
  if (codePoints.length < 2) return true;
  if (new Set(codePoints.filter((code) => contains(posixSet('digit'), code)).map(zeroOf)).size > 1)
    return false;
  let shared: string[] | undefined;
  for (const scripts of [...new Set(codePoints)].map(scriptsOf)) {
    if (scripts[0] === 'Zzzz') return false;
    if (scripts[0] !== 'Zyyy' && scripts[0] !== 'Zinh')
      shared = scripts.filter((script) => shared?.includes(script) ?? true);
  }
  return shared?.length !== 0;
}
