// Punctuation variables that belong to the interpreter itself.
import { errorText } from '../os/errno.ts';
import { toBoolean, toInteger, toText } from '../runtime/convert.ts';
import { retain } from '../runtime/counted.ts';
import type { Key } from '../runtime/hash.ts';
import { compiling, hintReferences } from '../runtime/hints.ts';
import { ComputedHash } from '../runtime/observed.ts';
import { Computed } from '../runtime/scalar.ts';
import {
  controlName,
  defineMagicHash,
  defineMagicScalar,
  definePlainScalar,
} from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { narrowestString } from '../runtime/strings.ts';
import { onGlobCreated } from '../runtime/symbols.ts';
import { Dual, type Value } from '../runtime/value.ts';

/** A number that `local` saves but does not clear. */
class Status extends Computed {
  override get isClearedByLocal(): boolean {
    return false;
  }
}

function defineStatus(name: string, get: () => Value, set: (number: number) => void): void {
  onGlobCreated(name, (glob) =>
    glob.scalar.replace(new Status(get, (value) => set(toInteger(value ?? 0) | 0))),
  );
}

for (const name of ['!', controlName('E')]) {
  const describe = (): Value => new Dual(state.errno, state.errno === 0 ? '' : errorText(state.errno));
  defineStatus(name, describe, (errno) => (state.errno = errno));
}
defineStatus(
  '?',
  () => state.childStatus,
  (status) => (state.childStatus = status === -1 ? status : status & 0xffff),
);

definePlainScalar(';', () => '\x1c');
definePlainScalar('"', () => ' ');
definePlainScalar('[', () => 0);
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
    if (frame.code?.name === 'BEGIN' && !isInEval) return undefined;
    isInEval ||= frame.evaluation?.catches === true;
  }
  return Number(isInEval);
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

/** `%^H` */
class HintsHash extends ComputedHash {
  protected listKeys(): Value[] {
    return Array.from(compiling.hints.hash.keys(), narrowestString);
  }

  get(key: Key): Value {
    return compiling.hints.hash.get(toText(key));
  }

  exists(key: Key): boolean {
    return compiling.hints.hash.has(toText(key));
  }

  override set(key: Key, value: Value): void {
    if (typeof value === 'object') hintReferences.push(retain(value));
    compiling.hints = compiling.hints.withHash(new Map(compiling.hints.hash).set(toText(key), value));
  }

  override delete(key: Key): Value {
    const [hash, value] = [new Map(compiling.hints.hash), this.get(key)];
    if (hash.delete(toText(key))) compiling.hints = compiling.hints.withHash(hash);
    return value;
  }

  override clear(): void {
    compiling.hints = compiling.hints.withHash(new Map());
  }
}

defineMagicHash(controlName('H'), () => new HintsHash());
