// `$SIG{__DIE__}` and `$SIG{__WARN__}`.
import { Code } from './code.ts';
import { toText } from './convert.ts';
import { Glob, GlobValue } from './glob.ts';
import { hooks } from './hooks.ts';
import { callApart } from './jumps.ts';
import { applyIfOverloaded } from './overload.ts';
import { findGlob } from './symbols.ts';
import { type Value, Want } from './value.ts';

/** The sub that an element of `%SIG` names: by reference, by glob or by name. */
export function handlerCode(handler: Value): Code | undefined {
  const target = applyIfOverloaded('&{}', handler) ?? handler;
  if (target instanceof Code) return target;
  if (target instanceof GlobValue) return target.glob.slots.code;
  return (target instanceof Glob ? target : findGlob(toText(target)))?.slots.code;
}

/** `%SIG` calls this whenever either element changes, and keeps the handler alive. */
export function setErrorHandler(name: '__DIE__' | '__WARN__', handler: Value): void {
  const key = name === '__DIE__' ? 'dieHandler' : 'warnHandler';
  const isNone = handler === undefined || handler === '' || handler === 'DEFAULT' || handler === 'IGNORE';
  const run = (message: Value): void => {
    const code = handlerCode(handler);
    // A handler is off while it runs.
    hooks[key] = undefined;
    try {
      if (code?.isDefined && code.depth === 0) callApart(code, [message], Want.Void);
      else if (name === '__WARN__') hooks.printError(message);
    } finally {
      hooks[key] = installed[key];
    }
  };
  hooks[key] = installed[key] = isNone ? undefined : run;
}

const installed: Partial<Pick<typeof hooks, 'dieHandler' | 'warnHandler'>> = {};
