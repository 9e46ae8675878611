// The functions for System V's message queues, semaphores and shared memory.
import { Errno, failed } from '../os/errno.ts';
import { addressOf, cString, readMemory, writeMemory } from '../os/native.ts';
import {
  Ipc,
  msgctl,
  msgget,
  msgrcv,
  msgsnd,
  segmentSizeOffset,
  semaphoreCountOffset,
  semctl,
  semget,
  semop,
  shmat,
  shmctl,
  shmdt,
  shmget,
  statusSizes,
} from '../os/system-v.ts';
import { toInteger, toIV, toNarrowText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { currentOperation } from '../runtime/operations.ts';
import { Scalar } from '../runtime/scalar.ts';
import { type Value } from '../runtime/value.ts';
import { systemResult } from './handles.ts';
import { defineBuiltin } from './table.ts';

const idResult = (id: number): Value => (id < 0 ? undefined : id);
/** Memory that stays where it is. */
const pinned = (size: number): Buffer => Buffer.from(new ArrayBuffer(size));

defineBuiltin('msgget', ['value', 'value'], (...values) => idResult(msgget(...values.map(toInteger))));
defineBuiltin('semget', ['value', 'value', 'value'], (...values) =>
  idResult(semget(...values.map(toInteger))),
);
defineBuiltin('shmget', ['value', 'value', 'value'], (...values) =>
  idResult(shmget(...values.map(toInteger))),
);

/** A command that takes or gives a structure has its `size`; for the others the argument is a number. */
function control(
  name: string,
  command: number,
  size: number,
  variable: Scalar,
  call: (argument: bigint) => number,
): Value {
  const gives = command === Ipc.IPC_STAT || (name === 'semctl' && command === Ipc.GETALL);
  const takes = command === Ipc.IPC_SET || (name === 'semctl' && command === Ipc.SETALL);
  if (!gives && !takes) return systemResult(call(toIV(variable.get() ?? 0)));
  const structure = pinned(size);
  const given = takes ? toNarrowText(variable.get(), name) : '';
  if (takes && given.length !== size)
    die(`Bad arg length for ${name}, is ${given.length}, should be ${size}`);
  structure.write(given, 'latin1');
  const result = call(addressOf(structure));
  if (gives && result >= 0) variable.set(structure.toString('latin1'));
  return systemResult(result);
}

for (const [kind, call] of [
  ['msg', msgctl],
  ['shm', shmctl],
] as const) {
  defineBuiltin(`${kind}ctl`, ['value', 'value', 'scalar'], (id, command, variable) =>
    control(`${kind}ctl`, toInteger(command), statusSizes[kind], variable, (argument) =>
      call(toInteger(id), toInteger(command), argument),
    ),
  );
}

defineBuiltin('semctl', ['value', 'value', 'value', 'scalar'], (...args) => {
  const [id, index, command] = (args.slice(0, 3) as Value[]).map(toInteger);
  const status = pinned(statusSizes.sem);
  const isForAll = command === Ipc.GETALL || command === Ipc.SETALL;
  if (isForAll && semctl(id, 0, Ipc.IPC_STAT, addressOf(status)) < 0) return undefined;
  const size = isForAll ? 2 * status.readUInt32LE(semaphoreCountOffset) : status.length;
  return control('semctl', command, size, args[3], (argument) => semctl(id, index, command, argument));
});

function afterWaiting(result: number): number {
  hooks.dispatchSignals();
  return Number(result >= 0);
}

const typeSize = 8;
const operationSize = 6;

defineBuiltin('msgsnd', ['value', 'value', 'value'], (id, message, flags) => {
  const bytes = toNarrowText(message, 'msgsnd');
  if (bytes.length < typeSize) die('Arg too short for msgsnd');
  return afterWaiting(msgsnd(toInteger(id), cString(bytes), bytes.length - typeSize, toInteger(flags)));
});

defineBuiltin('msgrcv', ['value', 'scalar', 'value', 'value', 'value'], (id, variable, size, type, flags) => {
  if (toInteger(size) < 0) return failed(Errno.EFAULT, 0);
  const message = Buffer.alloc(typeSize + toInteger(size));
  const length = msgrcv(toInteger(id), message, toInteger(size), toInteger(type), toInteger(flags));
  if (length >= 0) variable.set(message.toString('latin1', 0, typeSize + length));
  return afterWaiting(length);
});

defineBuiltin('semop', ['value', 'value'], (id, operations) => {
  const bytes = toNarrowText(operations, 'semop');
  if (bytes === '' || bytes.length % operationSize !== 0) return failed(Errno.EINVAL, 0);
  return afterWaiting(semop(toInteger(id), cString(bytes), bytes.length / operationSize));
});

/** Gives whether the range lies in the segment, and so could be used. */
function inSegment(
  [id, position, size]: number[],
  flags: number,
  use: (address: bigint, size: number) => void,
): number {
  const status = pinned(statusSizes.shm);
  if (shmctl(id, Ipc.IPC_STAT, addressOf(status)) < 0) return 0;
  if (position < 0 || size < 0 || position + size > status.readBigUInt64LE(segmentSizeOffset))
    return failed(Errno.EFAULT, 0);
  const address = shmat(id, 0n, flags);
  if (address === undefined) return 0;
  use(address + BigInt(position), size);
  return Number(shmdt(address) >= 0);
}

/** Cut or padded with NULs to `size`. */
export function writeShared(address: bigint, value: Value, size: number): void {
  const bytes = toNarrowText(value, currentOperation());
  writeMemory(address, Buffer.from(bytes.slice(0, size).padEnd(size, '\0'), 'latin1'));
}

defineBuiltin('shmread', ['value', 'scalar', 'value', 'value'], (id, variable, ...range) =>
  inSegment([id, ...range].map(toInteger), Ipc.SHM_RDONLY, (address, size) =>
    variable.set(readMemory(address, size).toString('latin1')),
  ),
);

defineBuiltin('shmwrite', ['value', 'value', 'value', 'value'], (id, value, ...range) =>
  inSegment([id, ...range].map(toInteger), 0, (address, size) => writeShared(address, value, size)),
);
