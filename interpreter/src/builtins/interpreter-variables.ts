// Punctuation variables that belong to the interpreter itself.
import { errorText } from '../os/errno.ts';
import { toBoolean, toInteger, toText } from '../runtime/convert.ts';
import { compileError, die } from '../runtime/errors.ts';
import { compiling } from '../runtime/hints.ts';
import { controlName, defineMagicScalar, definePlainScalar } from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { Dual, type Value } from '../runtime/value.ts';

function defineStatus(name: string, get: () => Value, set: (number: number) => void): void {
  defineMagicScalar(name, get, (value) => set(toInteger(value ?? 0) | 0));
}

for (const name of ['!', controlName('E')]) {
  const describe = (): Value => new Dual(state.errno, errorText(state.errno));
  defineStatus(name, describe, (errno) => (state.errno = errno));
}
defineStatus(
  '?',
  () => state.childStatus,
  (status) => (state.childStatus = status === -1 ? status : status & 0xffff),
);

definePlainScalar(';', () => '\x1c');
definePlainScalar('"', () => ' ');
defineMagicScalar(
  '[',
  () => 0,
  (base) => toInteger(base ?? 0) === 0 || die('Assigning non-zero to $[ is no longer possible'),
);
defineMagicScalar(
  controlName('ENCODING'),
  () => undefined,
  (encoding) => encoding === undefined || die('${^ENCODING} is no longer supported'),
);
definePlainScalar(controlName('O'), () => 'linux');
definePlainScalar(controlName('P'), () => 0);
definePlainScalar(controlName('D'), () => 0);
definePlainScalar(controlName('UTF8CACHE'), () => 1);
defineMagicScalar(controlName('TAINT'), () => 0);
defineMagicScalar(controlName('GLOBAL_PHASE'), () => state.phase);
defineMagicScalar(
  controlName('W'),
  () => Number(state.warnByDefault),
  (value) => (state.warnByDefault = toBoolean(value)),
);

/** Undefined while code is being compiled, and otherwise whether an `eval` would catch an error. */
function exceptionState(): Value {
  let isInEval = false;
  for (let frame = state.frame; frame !== undefined; frame = frame.parent) {
    const isCompiling =
      frame.code?.name === 'BEGIN' || (compileError.isBeingRaised && frame === compileError.frame);
    if (isCompiling && !isInEval) return undefined;
    isInEval ||= frame.evaluation?.catches === true;
  }
  return compileError.isBeingRaised && !isInEval ? undefined : Number(isInEval);
}

defineMagicScalar(controlName('S'), exceptionState);

defineMagicScalar(
  controlName('H'),
  () => compiling.hints.bits,
  (bits) => (compiling.hints = compiling.hints.withBits(toInteger(bits ?? 0) >>> 0)),
);
defineMagicScalar(
  controlName('WARNING_BITS'),
  () => compiling.hints.warnings,
  (mask) => (compiling.hints = compiling.hints.withWarnings(mask === undefined ? mask : toText(mask))),
);
