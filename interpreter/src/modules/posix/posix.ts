// The XS half of POSIX.
import { systemResult } from '../../builtins/handles.ts';
import { sleep } from '../../os/clock.ts';
import { lookUp } from '../../os/databases.ts';
import { close, dup, dup2, pipe, setCloseOnExec } from '../../os/descriptors.ts';
import { systemCall } from '../../os/errno.ts';
import { access, currentDirectory, lchown, mkfifo } from '../../os/file-system.ts';
import { cPath, descriptorCall, lseek, open, readBytes, writeBytes } from '../../os/files.ts';
import { effectiveUser, processId, setProcessGroup } from '../../os/identity.ts';
import { cStringIn, nativeFunction } from '../../os/native.ts';
import { exitProcess } from '../../os/processes.ts';
import { kill, pause, setDisposition, Signal } from '../../os/signals.ts';
import { toBytes, toInteger, toText } from '../../runtime/convert.ts';
import { hooks } from '../../runtime/hooks.ts';
import { scalarOf, valueOf } from '../../runtime/scalar.ts';
import type { Value } from '../../runtime/value.ts';
import { callerSite } from '../callers.ts';
import { defineConstants, dieOfMissingConstant } from '../constants.ts';
import { posixConstants } from './constants.ts';
import { defineLocaleFunctions } from './locale.ts';
import { defineMathematics, defineNumberParsers } from './math.ts';
import { defineSignalFunctions } from './signals.ts';
import { defineTerminalFunctions } from './terminals.ts';
import { defineTimeFunctions } from './time.ts';
import type { Installer, NativePackage } from '../registry.ts';

const uname = nativeFunction<[Buffer]>('int uname(void *)');
const pathconf = systemCall<[Buffer, number]>('long pathconf(void *, int)');

/** The system's name, the host's, the release, the version and the machine. */
function systemNames(): string[] {
  const fieldSize = 65;
  const names = Buffer.alloc(6 * fieldSize);
  uname(names);
  return [0, 1, 2, 3, 4].map((index) => cStringIn(names, index * fieldSize));
}

/** Unlike Perl's own, the descriptors that POSIX makes stay open across `exec`. */
function inheritable(descriptor: number): number {
  if (descriptor >= 0) setCloseOnExec(descriptor, false);
  return descriptor;
}

/** Calls that take only integers, and give "0 but true" for 0 and undef for failure. */
const integerCalls: [name: string, usage: string, call: (...integers: number[]) => number][] = [
  ['close', 'fd', close],
  ['dup', 'fd', (descriptor) => inheritable(dup(descriptor))],
  ['dup2', 'fd1, fd2', dup2],
  ['fpathconf', 'fd, name', descriptorCall('long fpathconf(int, int)')],
  ['sysconf', 'name', systemCall('long sysconf(int)')],
  ['nice', 'incr', systemCall('int nice(int)')],
  ['setsid', '', systemCall('int setsid()')],
  ['setpgid', 'pid, pgid', setProcessGroup],
  ['setuid', 'uid', systemCall('int setuid(int)')],
  ['setgid', 'gid', systemCall('int setgid(int)')],
  ['pause', '', pause],
];

/** The same for calls that take a file name first. */
const pathCalls: [name: string, usage: string, call: (path: string, ...integers: number[]) => number][] = [
  [
    'open',
    'filename, flags=O_RDONLY, mode=0666',
    (path, flags = 0, mode = 0o666) => inheritable(open(path, flags, mode)),
  ],
  ['access', 'filename, mode', (path, mode) => access(path, mode, false)],
  ['mkfifo', 'filename, mode', mkfifo],
  ['pathconf', 'filename, name', (path, name) => pathconf(cPath(path), name)],
];

function afterSignals(result: number): Value {
  hooks.dispatchSignals();
  return systemResult(result);
}

function defineSystemCalls(module: NativePackage): void {
  for (const [name, usage, call] of integerCalls)
    module.checked(name, usage, (...values) => afterSignals(call(...values.map(toInteger))));
  for (const [name, usage, call] of pathCalls)
    module.checked(name, usage, (path, ...rest) => afterSignals(call(toBytes(path), ...rest.map(toInteger))));
  module.checked('lchown', 'uid, gid, path', (user, group, path) =>
    systemResult(lchown(toBytes(path), toInteger(user), toInteger(group))),
  );
  module.checked('lseek', 'fd, offset, whence', (descriptor, offset, whence) =>
    lseek(toInteger(descriptor), toInteger(offset), toInteger(whence)),
  );
  module.checked('pipe', '', () => pipe()?.map(inheritable) ?? []);
  module.checked('write', 'fd, buffer, nbytes=length', (descriptor, data, length) =>
    afterSignals(
      writeBytes(toInteger(descriptor), toBytes(data).slice(0, toInteger(length ?? toBytes(data).length))),
    ),
  );
  module.raw('read', ([descriptor, variable, length]) => {
    const bytes = readBytes(toInteger(valueOf(descriptor)), Math.max(toInteger(valueOf(length)), 0));
    if (bytes !== undefined) scalarOf(variable).set(bytes);
    return afterSignals(bytes?.length ?? -1);
  });
}

const statusMacros: Record<string, (status: number) => number | boolean> = {
  WIFEXITED: (status) => (status & 0x7f) === 0,
  WEXITSTATUS: (status) => (status >> 8) & 0xff,
  WIFSIGNALED: (status) => (status & 0x7f) !== 0 && (status & 0x7f) !== 0x7f,
  WTERMSIG: (status) => status & 0x7f,
  WIFSTOPPED: (status) => (status & 0xff) === 0x7f,
  WSTOPSIG: (status) => (status >> 8) & 0xff,
};

function defineProcessFunctions(module: NativePackage): void {
  for (const [name, macro] of Object.entries(statusMacros))
    module.checked(name, 'status', (status) => Number(macro(toInteger(status))));
  module.checked('_exit', 'status', (status) => exitProcess(toInteger(status)));
  module.checked('abort', '', () => {
    setDisposition(Signal.ABRT, 'default');
    return kill(processId(), Signal.ABRT);
  });
  module.checked('sleep', 'seconds', (value) => {
    const end = performance.now() / 1000 + toInteger(value);
    const isInterrupted = sleep(toInteger(value)) < 0;
    const left = Math.max(Math.floor(end - performance.now() / 1000), 0);
    hooks.dispatchSignals();
    return isInterrupted ? left : 0;
  });
  module.checked('getcwd', '', currentDirectory);
  module.checked('uname', '', systemNames);
  module.checked('cuserid', 's=0', () => lookUp('getpwuid', [effectiveUser()])?.string(0));
}

export const installPosix: Installer = (module) => {
  defineConstants(module, posixConstants());
  module.sub('constant', ([name]) => dieOfMissingConstant(module, toText(name), callerSite(0)));
  defineSystemCalls(module);
  defineProcessFunctions(module);
  defineMathematics(module);
  defineNumberParsers(module);
  defineSignalFunctions(module);
  defineTerminalFunctions(module);
  defineTimeFunctions(module);
  defineLocaleFunctions(module);
};

export const installHostname: Installer = (module) => module.sub('ghname', () => systemNames()[1]);
