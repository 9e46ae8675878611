// `tr///`, which is not built yet.
import { unsupported } from '../runtime/errors.ts';

export class Transliterator {
  modifies = false;
  constructor(..._args: unknown[]) {}
  applyToValue = (): never => unsupported('tr///');
}
