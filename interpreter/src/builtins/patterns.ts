// Pattern operators. The engine is not connected yet.
import { unsupported } from '../runtime/errors.ts';

const missing = (..._args: unknown[]): never => unsupported('regular expressions');
export class PatternSite {
  constructor(..._args: unknown[]) {}
  compile = missing;
}
export const [
  matchGlobalList,
  matchGlobalScalar,
  matchList,
  matchScalar,
  quoteRegex,
  split,
  substitute,
  substituteCopy,
] = Array<typeof missing>(8).fill(missing);
