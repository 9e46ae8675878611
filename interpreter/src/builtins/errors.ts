// `die`, `warn` and `exit`.
import { toInteger, toPerlString } from '../runtime/convert.ts';
import { ExitRequest, locate, raise } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import { Referent } from '../runtime/referent.ts';
import { currentSite } from '../runtime/site.ts';
import { concatenate, type PerlString } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import { hasMethod } from '../runtime/tie.ts';
import type { Value } from '../runtime/value.ts';
import { emitWarning } from '../runtime/warnings.ts';
import { joinValues } from './strings.ts';
import { defineBuiltin } from './table.ts';

/** `*@` */
export const errorGlob = mainStash.glob('@');
errorGlob.scalar.set('');

/** The object or the message that the arguments make; undefined if they are empty. */
function messageOf(values: Value[]): Value {
  if (values.length === 1 && values[0] instanceof Referent) return values[0];
  const text = joinValues('', values);
  return text.length === 0 ? undefined : locate(text);
}

function lastErrorWith(error: Value, suffix: string, fallback: string): PerlString {
  const text = toPerlString(error ?? '');
  return locate(text.length === 0 ? fallback : concatenate(text, suffix));
}

function propagatedError(): Value {
  const error = errorGlob.scalar.get();
  if (!(error instanceof Referent)) return lastErrorWith(error, '\t...propagated', 'Died');
  const { file, line } = currentSite();
  if (!hasMethod(error, 'PROPAGATE')) return error;
  return messageOf([callMethod(error, 'PROPAGATE', [file, line])]);
}

/** What `die` dies with, given these arguments. */
export const errorFrom = (values: Value[]): Value => messageOf(values) ?? propagatedError();

defineBuiltin('die', ['values'], (values) => raise(errorFrom(values)));

function caughtError(): Value {
  const error = errorGlob.scalar.get();
  return error instanceof Referent
    ? error
    : lastErrorWith(error, '\t...caught', "Warning: something's wrong");
}

defineBuiltin('warn', ['values'], (values) => {
  const message = messageOf(values) ?? caughtError();
  // Without a handler, an object is printed like any other message.
  emitWarning(message instanceof Referent && !hooks.warnHandler ? locate(toPerlString(message)) : message);
  return true;
});

defineBuiltin('exit', ['value?'], (status) => {
  throw new ExitRequest(status === null ? 0 : toInteger(status) & 0xffff);
});
