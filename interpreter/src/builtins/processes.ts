// Running, forking and waiting for processes.
import {
  awaitChild,
  type Command,
  commandFrom,
  commandFromWords,
  lastChildStatus,
  replaceProcess,
  setChildStatus,
  startCommand,
  waitForChild,
} from '../io/commands.ts';
import type { Layer } from '../io/layer.ts';
import { defaultLayers, readOnly } from '../io/open-mode.ts';
import { openPipe } from '../io/open.ts';
import { readRecord, readRest, stringFrom } from '../io/records.ts';
import { flushAllStreams } from '../io/stream.ts';
import { clockTicksPerSecond, processTimes } from '../os/clock.ts';
import { parentProcessId, priority, processGroup, setPriority, setProcessGroup } from '../os/identity.ts';
import { fork } from '../os/processes.ts';
import { rawSystemCall } from '../os/raw-system-call.ts';
import { saveDisposition, setDisposition, Signal } from '../os/signals.ts';
import { isNumber, toBytes, toInteger, toIV } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { fromBigInt } from '../runtime/numbers.ts';
import { controlName, defineMagicScalar } from '../runtime/special-variables.ts';
import type { Value } from '../runtime/value.ts';
import { holdingSignal } from './signals.ts';
import { defineBuiltin } from './table.ts';

defineMagicScalar(
  controlName('CHILD_ERROR_NATIVE'),
  () => lastChildStatus,
  () => {},
);

/** While a command runs in the foreground, the keyboard's signals are for it alone. */
function awaitForeground(child: number): number {
  const keyboardSignals = [Signal.INT, Signal.QUIT];
  const restorers = keyboardSignals.map(saveDisposition);
  for (const signal of keyboardSignals) setDisposition(signal, 'ignore');
  try {
    return awaitChild(child);
  } finally {
    for (const restore of restorers) restore();
  }
}

function system(command: Command): number {
  const status = holdingSignal(Signal.CHLD, () => {
    const child = startCommand(command);
    return child < 0 ? -1 : awaitForeground(child);
  });
  setChildStatus(status);
  hooks.dispatchSignals();
  return status;
}

function exec(command: Command): number {
  replaceProcess(command);
  return 0;
}

for (const [name, run] of Object.entries({ system, exec })) {
  defineBuiltin(name, ['values'], (words) => run(commandFrom(words.map(toBytes))));
  defineBuiltin(
    `${name}As`,
    ['value', 'values'],
    (program, words) => run(commandFromWords(words.map(toBytes), toBytes(program) || undefined)),
    {
      description: name,
    },
  );
}

function readCommand<Output>(command: Value, read: (layer: Layer) => Output): Output | undefined {
  const opened = openPipe([toBytes(command)], readOnly, defaultLayers(readOnly) ?? []);
  if (typeof opened !== 'object') return void setChildStatus(-1);
  const output = read(opened.stream.top);
  opened.stream.close();
  setChildStatus(awaitChild(opened.child!));
  hooks.dispatchSignals();
  return output;
}

function allRecords(layer: Layer): Value[] {
  const records: Value[] = [];
  for (let bytes; (bytes = readRecord(layer));) records.push(stringFrom(layer, bytes));
  return records;
}

defineBuiltin(
  'readpipe',
  ['value'],
  (command) => readCommand(command, (layer) => stringFrom(layer, readRest(layer))),
  {
    list: (command) => readCommand(command, allRecords) ?? [],
    description: 'quoted execution (``, qx)',
  },
);

defineBuiltin('fork', [], () => {
  flushAllStreams();
  const child = fork();
  return child < 0 ? undefined : child;
});

function wait(process: number, flags: number): number {
  const { child, status } = waitForChild(process, flags);
  setChildStatus(child > 0 ? status : -1);
  hooks.dispatchSignals();
  return child;
}

defineBuiltin('wait', [], () => wait(-1, 0));
defineBuiltin('waitpid', ['value', 'value'], (process, flags) => wait(toInteger(process), toInteger(flags)));

const integerOrZero = (value: Value | null): number => (value === null ? 0 : toInteger(value));

defineBuiltin('getppid', [], () => parentProcessId());
defineBuiltin('getpgrp', ['value?'], (process) => processGroup(integerOrZero(process)));
defineBuiltin('setpgrp', ['value?', 'value?'], (process, group) =>
  Number(setProcessGroup(integerOrZero(process), integerOrZero(group)) >= 0),
);
defineBuiltin('getpriority', ['value', 'value'], (which, who) => priority(toInteger(which), toInteger(who)));
defineBuiltin('setpriority', ['value', 'value', 'value'], (which, who, level) =>
  Number(setPriority(toInteger(which), toInteger(who), toInteger(level)) >= 0),
);

const times = (): number[] =>
  processTimes()
    .slice(1)
    .map((ticks) => ticks / clockTicksPerSecond);
defineBuiltin('times', [], () => times()[0], { list: times });

defineBuiltin('syscall', ['value', 'scalars'], (number, variables) => {
  if (variables.length > 6) die('Too many args to syscall');
  const values = variables.map((variable) => variable.get() ?? 0);
  // A string is passed as a pointer, through which the call may write.
  const operands = values.map((value) =>
    isNumber(value) ? toIV(value) : Buffer.from(`${toBytes(value)}\0`, 'latin1'),
  );
  const result = rawSystemCall(toInteger(number), operands);
  operands.forEach((operand, index) => {
    const bytes = typeof operand === 'bigint' ? undefined : operand.toString('latin1', 0, operand.length - 1);
    if (bytes !== undefined && bytes !== toBytes(values[index])) variables[index].set(bytes);
  });
  hooks.dispatchSignals();
  return fromBigInt(result);
});
