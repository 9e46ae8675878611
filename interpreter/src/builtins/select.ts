// `select`: of the default handle, and with four arguments of descriptors.
import { current, selectHandle } from '../io/current-handles.ts';
import { strictHandleGlob } from '../io/handle-lookup.ts';
import { select } from '../os/poll.ts';
import { isNumber, toDouble, toText } from '../runtime/convert.ts';
import { keepAlive } from '../runtime/counted.ts';
import { symbolicGlob } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { GlobValue } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { Referent } from '../runtime/referent.ts';
import { dieReadOnly, ReadOnly, type Scalar } from '../runtime/scalar.ts';
import { hasWideCharacters, narrowestString } from '../runtime/strings.ts';
import { findGlob } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

defineBuiltin('select', ['newHandle?'], (value) => {
  const previous = keepAlive(current.selected);
  if (value !== null)
    selectHandle(
      value !== undefined && !(value instanceof Referent || value instanceof GlobValue)
        ? symbolicGlob(value)
        : strictHandleGlob(value),
    );
  return findGlob(previous.fullName) === previous ? narrowestString(previous.fullName) : previous;
});

function bitVector(variable: Scalar): Buffer {
  const value = variable.get() ?? '';
  if (value !== '' && variable.value instanceof ReadOnly) dieReadOnly();
  if (isNumber(value) || value instanceof Referent) warnIf('misc', 'Non-string passed as bitmask');
  const bits = toText(value);
  if (hasWideCharacters(bits)) die('Use of wide characters in select is not allowed');
  return Buffer.from(bits, 'latin1');
}

/** Gives how many descriptors are ready, and how much time is left if there was a limit. */
function selectDescriptors(read: Scalar, write: Scalar, except: Scalar, limit: Value): Value[] {
  const variables = [read, write, except];
  const sets = variables.map(bitVector);
  const timeout = limit === undefined ? undefined : Math.max(toDouble(limit), 0);
  const start = performance.now();
  const count = select(sets, timeout);
  const elapsed = (performance.now() - start) / 1000;
  sets.forEach((bits, index) => bits.length > 0 && variables[index].set(bits.toString('latin1')));
  hooks.dispatchSignals();
  if (timeout === undefined) return [count];
  return [count, count === 0 ? 0 : Math.round(Math.max(timeout - elapsed, 0) * 1e6) / 1e6];
}

defineBuiltin(
  'selectDescriptors',
  ['scalar', 'scalar', 'scalar', 'maybeUndefined'],
  (...args) => selectDescriptors(...args)[0],
  {
    list: selectDescriptors,
    description: 'select system call',
  },
);
