// POSIX's signal sets, masks and `sigaction`.
import { systemResult } from '../../builtins/handles.ts';
import { signalHandlers, signalName } from '../../builtins/signals.ts';
import { Errno, failed } from '../../os/errno.ts';
import {
  blockedAndPending,
  changeMask,
  currentAction,
  SA_SIGINFO,
  setDisposition,
  Signal,
  signalBit,
  type SignalSet,
  suspend,
} from '../../os/signals.ts';
import { toBoolean, toBytes, toInteger, toText } from '../../runtime/convert.ts';
import { bless } from '../../runtime/destructors.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { hooks } from '../../runtime/hooks.ts';
import { referenceTo, type Scalar, ScalarReference, temporaryScalar } from '../../runtime/scalar.ts';
import { mainStash, stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { warnByDefault } from '../../runtime/warnings.ts';
import { NativePackage } from '../registry.ts';

const setSize = 128;
const everySignal = BigInt.asUintN(64, ~(3n << 31n));

/** A POSIX::SigSet is a blessed scalar that holds a `sigset_t`. */
function storageOf(set: Value, name = 'sigset'): Scalar {
  return set instanceof ScalarReference && set.blessing
    ? set.target
    : die(`${name} is not of type POSIX::SigSet`);
}

const membersOf = (set: Value): SignalSet =>
  Buffer.from(toBytes(storageOf(set).get()), 'latin1').readBigUInt64LE();

function store(storage: Scalar, members: SignalSet): Value {
  const bytes = Buffer.alloc(setSize);
  bytes.writeBigUInt64LE(members);
  storage.set(bytes.toString('latin1'));
  return systemResult(0);
}

function newSet(members: SignalSet, className = 'POSIX::SigSet'): Value {
  const storage = temporaryScalar(undefined);
  store(storage, members);
  return bless(referenceTo(storage), stashNamed(className));
}

/** Undefined, with EINVAL, if there is no such signal. */
function bitOf(value: Value, caller: string): SignalSet | undefined {
  const signal = toInteger(value);
  if (signal < 0) die(`${caller}: Negative signals are not allowed ${signal}`);
  return signal >= 1 && signal <= Signal.RTMAX ? signalBit(signal) : failed(Errno.EINVAL, undefined);
}

function defineSets(module: NativePackage): void {
  module.sub('new', ([className, ...signals]) => {
    const bitFor = (signal: Value): SignalSet =>
      (toInteger(signal) < 0 ? undefined : bitOf(signal, 'new')) ??
      die(`POSIX::Sigset->new: failed to add signal ${toText(signal)}`);
    return newSet(
      signals.map(bitFor).reduce((members, bit) => members | bit, 0n),
      toText(className ?? 'POSIX::SigSet'),
    );
  });
  for (const name of ['addset', 'delset']) {
    module.checked(name, 'sigset, sig', (set, signal) => {
      const bit = bitOf(signal, name);
      return bit && store(storageOf(set), name === 'addset' ? membersOf(set) | bit : membersOf(set) & ~bit);
    });
  }
  module.checked('emptyset', 'sigset', (set) => store(storageOf(set), 0n));
  module.checked('fillset', 'sigset', (set) => store(storageOf(set), everySignal));
  module.checked('ismember', 'sigset, sig', (set, signal) => {
    const bit = bitOf(signal, 'POSIX::SigSet::ismember');
    return bit === undefined ? -1 : Number((membersOf(set) & bit) !== 0n);
  });
}

function actionHash(action: Value, name: string): PerlHash {
  return action instanceof PerlHash && action.blessing
    ? action
    : die(`${name} is not of type POSIX::SigAction`);
}

/** Signals whose action says that it is not `SAFE`. They are deferred all the same. */
const unsafeSignals = new Set<number>();

function sigaction(value: Value, wanted: Value, previous: Value): Value {
  const signal = toInteger(value);
  if (signal < 0) die('Negative signals are not allowed');
  if (signal > Signal.RTMAX + 1) warnByDefault('signal', `No such signal: ${signal}`);
  const [name, current, table] = [signalName(signal), currentAction(signal), mainStash.glob('SIG').hash];
  if (name === undefined || current === undefined) return failed(Errno.EINVAL, undefined);
  const action = toBoolean(wanted) ? actionHash(wanted, 'action') : undefined;
  if (toBoolean(previous)) {
    const old = actionHash(previous, 'oldaction');
    const fields = {
      HANDLER: table.get(name) || 'DEFAULT',
      MASK: newSet(current.mask),
      FLAGS: table.get(name) ? current.flags : 0,
      SAFE: Number(signalHandlers[signal] !== undefined && !unsafeSignals.has(signal)),
    };
    for (const [key, field] of Object.entries(fields)) old.set(key, field);
  }
  if (action === undefined) return systemResult(0);
  if (!action.exists('HANDLER')) die("Can't supply an action without a HANDLER");
  table.set(name, action.get('HANDLER'));
  const [flags, mask, handler] = [
    toInteger(action.get('FLAGS') ?? 0),
    action.get('MASK'),
    signalHandlers[signal],
  ];
  if (toBoolean(action.get('SAFE'))) unsafeSignals.delete(signal);
  else unsafeSignals.add(signal);
  if (handler) handler.wantsDetails = (flags & SA_SIGINFO) !== 0;
  const disposition = handler ? 'catch' : table.get(name) === 'IGNORE' ? 'ignore' : 'default';
  return systemResult(
    setDisposition(signal, disposition, flags, mask instanceof ScalarReference ? membersOf(mask) : 0n),
  );
}

export function defineSignalFunctions(module: NativePackage): void {
  defineSets(new NativePackage('POSIX::SigSet'));
  module.checked('sigaction', 'sig, optaction, oldaction=0', sigaction);
  module.checked('sigpending', 'sigset', (set) => store(storageOf(set), blockedAndPending()));
  module.checked('sigsuspend', 'sigset', (set) => {
    suspend(membersOf(set));
    hooks.dispatchSignals();
    return undefined;
  });
  module.checked('sigprocmask', 'how, sigset, oldsigset=0', (how, set, previous) => {
    const before = changeMask(toInteger(how), set === undefined ? undefined : membersOf(set));
    if (before !== undefined && previous !== undefined) store(storageOf(previous, 'oldsigset'), before);
    hooks.dispatchSignals();
    return before === undefined ? undefined : systemResult(0);
  });
}
