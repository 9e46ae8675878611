// It is running a `my` that makes perl clear the variable when its scope ends. So after `my $x = 1 if $y` has
// been passed over, whatever was then stored in `$x` is still there the next time.
import type { Code, Container } from '../runtime/code.ts';

/** What one such variable has been left holding, in each closure at each depth of recursion. */
export class Leftovers {
  private readonly byClosure = new WeakMap<Code, (Container | undefined)[]>();

  /** The caller takes over its count. */
  take(closure: Code): Container | undefined {
    const byDepth = this.byClosure.get(closure);
    const container = byDepth?.[closure.depth];
    if (container) byDepth[closure.depth] = undefined;
    return container;
  }

  /** Takes over the caller's count. */
  keep(closure: Code, container: Container): void {
    const byDepth = this.byClosure.get(closure) ?? [];
    byDepth[closure.depth] = container;
    this.byClosure.set(closure, byDepth);
  }
}
