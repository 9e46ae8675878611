// The flags that an operator's pattern gets from the pragmas in force: `use re`, `use locale` and `unicode_strings`.
import { toInteger } from '../runtime/convert.ts';
import { Hint, type Hints } from '../runtime/hints.ts';

// The meanings of the bits in $^H{reflags} and the values of $^H{reflags_charset}.
export const defaultFlagBits = { m: 1, s: 2, i: 4, x: 8, xx: 16, n: 32, p: 64, strict: 1024 };
export const defaultCharsets = ['d', 'l', 'u', 'a', 'aa'];

const defaultBits = (hints: Hints): number =>
  hints.has(Hint.regexFlags) ? toInteger(hints.hash.get('reflags') ?? 0) : 0;

function defaultCharset(hints: Hints): string {
  const chosen = hints.has(Hint.regexFlags) ? hints.hash.get('reflags_charset') : undefined;
  if (chosen !== undefined) return defaultCharsets[toInteger(chosen)];
  if (hints.has(Hint.locale)) return 'l';
  return hints.has(Hint.unicodeStrings) && !hints.has(Hint.bytes) ? 'u' : '';
}

export function withDefaultFlags(written: string, hints: Hints): string {
  const bits = defaultBits(hints);
  let flags = written.replace(/[^msixnpadlu]/g, '');
  for (const [letters, bit] of bits === 0 ? [] : Object.entries(defaultFlagBits)) {
    if (bits & bit && letters !== 'strict' && !flags.includes(letters)) flags += letters;
  }
  return /[adlu]/.test(flags) ? flags : flags + defaultCharset(hints);
}

export const isStrict = (hints: Hints): boolean => (defaultBits(hints) & defaultFlagBits.strict) !== 0;
