// `%SIG`, `kill` and `alarm`, and running the handlers of signals that have arrived.
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import {
  alarm,
  currentAction,
  type Disposition,
  kill,
  pendingSignals,
  setDisposition,
  Signal,
} from '../os/signals.ts';
import { looksLikeNumber, toInteger, toText } from '../runtime/convert.ts';
import { keepAlive, release, releaseTemporaries, retain } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { GlobValue } from '../runtime/glob.ts';
import { handlerCode, setErrorHandler } from '../runtime/handlers.ts';
import { type Key, temporaryHash } from '../runtime/hash.ts';
import { hooks } from '../runtime/hooks.ts';
import { ObservedHash } from '../runtime/observed.ts';
import { Referent } from '../runtime/referent.ts';
import { noteCatchingSignals } from '../runtime/safe-points.ts';
import { defineMagicHash } from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { narrowestString } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import { type Value, Want } from '../runtime/value.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

let numbersByName: Map<string, number> | undefined;

/** The usual name of each signal comes before its others. */
function signalNumbers(): Map<string, number> {
  if (numbersByName) return numbersByName;
  const named = new Map(Object.entries(Signal).map(([name, number]) => [number as number, name]));
  const all = Array.from({ length: Signal.RTMAX }, (_, index): [string, number] => [
    named.get(index + 1) ?? `NUM${index + 1}`,
    index + 1,
  ]);
  return (numbersByName = new Map([...all, ['IOT', Signal.ABRT], ['CLD', Signal.CHLD], ['POLL', Signal.IO]]));
}

export const signalName = (signal: number): string | undefined => [...signalNumbers().keys()][signal - 1];

interface Handler {
  /** `%SIG` keeps it alive. */
  readonly action: Value;
  /** Set by `POSIX::sigaction` with `SA_SIGINFO`. */
  wantsDetails?: boolean;
}

export const signalHandlers: (Handler | undefined)[] = [];

/** Signals that must wait: one whose handler is running, and `CHLD` during `system`. */
const heldSignals = new Set<number>();

export function holdingSignal<Result>(signal: number, run: () => Result): Result {
  if (heldSignals.has(signal)) return run();
  heldSignals.add(signal);
  try {
    return run();
  } finally {
    heldSignals.delete(signal);
    if (pendingSignals[signal] > 0) pendingSignals[0] = 1;
  }
}

function runHandler(signal: number, { action, wantsDetails }: Handler): void {
  const name = signalName(signal);
  const code = handlerCode(keepAlive(action));
  if (!code?.isDefined) {
    const handlerName = code?.name ?? toText(action).replace(/^.*(::|')/s, '');
    return warnIf('signal', narrowestString(`SIG${name} handler "${handlerName}" not defined.\n`));
  }
  const errorVariable = mainStash.glob('@').scalar;
  const error = retain(errorVariable.get());
  code.body(wantsDetails ? [name, temporaryHash({ signo: signal })] : [name], Want.Void);
  errorVariable.set(error);
  release(error);
}

hooks.dispatchSignals = () => {
  while (pendingSignals[0] !== 0) {
    pendingSignals[0] = 0;
    const signal = pendingSignals.findIndex(
      (count, number) => number > 0 && count > 0 && !heldSignals.has(number),
    );
    if (signal < 0) return;
    pendingSignals[signal] = 0;
    // Others may be waiting, and this handler may die.
    pendingSignals[0] = 1;
    const handler = signalHandlers[signal];
    const { operation, temporaries } = state;
    if (handler) preservingErrno(() => holdingSignal(signal, () => runHandler(signal, handler)));
    releaseTemporaries(temporaries);
    state.operation = operation;
  }
};

function dispositionOf(action: Value): Disposition {
  if (action instanceof Referent || action instanceof GlobValue) return 'catch';
  const name = toText(action ?? '');
  return name === 'IGNORE' ? 'ignore' : name === '' || name === 'DEFAULT' ? 'default' : 'catch';
}

/** A bare name is of a sub in `main`. */
function qualified(action: Value): Value {
  const isName =
    dispositionOf(action) === 'catch' && !(action instanceof Referent || action instanceof GlobValue);
  return isName && !/[:']/.test(toText(action)) ? narrowestString(`main::${toText(action)}`) : action;
}

/** A signal with two names has one handler. */
function synonyms(key: Key): Key[] {
  const signal = typeof key === 'string' ? signalNumbers().get(key) : undefined;
  return signal === undefined
    ? [key]
    : [...signalNumbers()].filter(([, number]) => number === signal).map(([name]) => name);
}

class SignalTable extends ObservedHash {
  constructor() {
    super();
    for (const [name, signal] of signalNumbers()) {
      // perl ignores FPE, which here must keep its meaning for V8.
      const isIgnored = signal === Signal.FPE || preservingErrno(() => currentAction(signal)?.isIgnored);
      this.backing.set(name, isIgnored ? 'IGNORE' : undefined);
    }
  }

  override set(key: Key, value: Value): void {
    const action = qualified(value);
    this.install(toText(key), action);
    for (const name of synonyms(key)) super.set(name, action);
  }

  override delete(key: Key): Value {
    const name = toText(key);
    if (signalNumbers().has(name) || name === '__DIE__' || name === '__WARN__') this.install(name, undefined);
    for (const other of synonyms(key)) if (other !== name) super.set(other, undefined);
    return super.delete(key);
  }

  private install(name: string, action: Value): void {
    if (name === '__DIE__' || name === '__WARN__') return setErrorHandler(name, action);
    const shown = name.replaceAll('\0', '\\0');
    if (name.startsWith('_')) die(`No such hook: ${shown}`);
    const signal = signalNumbers().get(name);
    if (signal === undefined) return warnIf('signal', `No such signal: SIG${shown}`);
    hooks.dispatchSignals();
    const disposition = dispositionOf(action);
    signalHandlers[signal] = disposition === 'catch' ? { action } : undefined;
    if (name === 'ALRM') state.catchesAlarm = disposition === 'catch';
    noteCatchingSignals(signalHandlers.some(Boolean));
    preservingErrno(() => setDisposition(signal, disposition));
  }
}

defineMagicHash('SIG', () => new SignalTable());

/** Negative for a process group. */
function signalToSend(value: Value): number {
  const [, minus, name] = /^(-?)(?:SIG)?([A-Za-z].*)$/s.exec(toText(value)) ?? [];
  if (name === undefined) return toInteger(value ?? 0);
  const signal = name === 'ZERO' ? 0 : signalNumbers().get(name);
  if (signal === undefined) die(`Unrecognized signal name "${toText(value)}"`);
  return minus ? -signal : signal;
}

defineBuiltin('kill', ['values'], (values) => {
  if (values.length === 0) return 0;
  const signal = signalToSend(values[0]);
  const reached = values.slice(1).filter((target) => {
    if (!looksLikeNumber(target)) die("Can't kill a non-numeric process ID");
    return kill(signal < 0 ? -toInteger(target) : toInteger(target), Math.abs(signal)) === 0;
  });
  hooks.dispatchSignals();
  return reached.length;
});

defineBuiltin('alarm', ['value'], (value) => {
  const seconds = toInteger(value);
  hooks.dispatchSignals();
  if (seconds >= 0) return alarm(seconds);
  warnByDefault('misc', 'alarm() with negative argument');
  return failed(Errno.EINVAL, undefined);
});
