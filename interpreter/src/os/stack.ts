// Makes the machine stack as large as V8 was told it is.
import { Limit, limitsOf, setLimits } from './memory.ts';

/** Room for the C++ frames that V8 runs beyond its own limit. */
const margin = 8n << 20n;

/** Raises the stack limit to suit `--stack-size`. Children inherit it, so call this only when it is needed. */
export function growStack(): void {
  const kilobytes = /--stack-size=(\d+)/.exec(process.execArgv.join(' '))?.[1];
  if (kilobytes === undefined) return;
  const wanted = (BigInt(kilobytes) << 10n) + margin;
  const limits = limitsOf(Limit.stack);
  const [soft, hard] = limits;
  if (soft >= wanted) return;
  limits[0] = wanted < hard ? wanted : hard;
  setLimits(Limit.stack, limits);
}
