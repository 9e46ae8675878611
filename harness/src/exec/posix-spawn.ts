// Starts a process without copying this one. Node's own `spawn` forks, which costs as much as a small Perl program.
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import type * as Koffi from 'koffi';
import type { Ending } from './observation.ts';

export interface Command {
  /** The first word is the executable's absolute path. */
  argv: string[];
  cwd: string;
  env: Record<string, string>;
  /** The descriptors that become standard input, output and error. */
  stdio: number[];
}

// Linux's numbers. The C library's structures are opaque, and all far smaller than this.
const spawnFlags = { defaultSignals: 0x04, signalMask: 0x08, newSession: 0x80 };
const withoutBlocking = 1;
const structureBytes = 1024;

function bindLibrary() {
  const libc = (createRequire(import.meta.url)('koffi') as typeof Koffi).load(null);
  const attributes = Buffer.alloc(structureBytes);
  const { defaultSignals, signalMask, newSession } = spawnFlags;
  const failures = [
    libc.func('int posix_spawnattr_init(void *)')(attributes),
    libc.func('int posix_spawnattr_setflags(void *, short)')(
      attributes,
      defaultSignals | signalMask | newSession,
    ),
    libc.func('int posix_spawnattr_setsigmask(void *, void *)')(attributes, Buffer.alloc(structureBytes)),
    // Not `sigfillset`: it leaves out glibc's own two signals, which the program would then find ignored.
    libc.func('int posix_spawnattr_setsigdefault(void *, void *)')(
      attributes,
      Buffer.alloc(structureBytes, 0xff),
    ),
  ];
  if (failures.some(Boolean)) return undefined;
  return {
    attributes,
    createActions: libc.func('int posix_spawn_file_actions_init(void *)'),
    destroyActions: libc.func('int posix_spawn_file_actions_destroy(void *)'),
    addDuplicate: libc.func('int posix_spawn_file_actions_adddup2(void *, int, int)'),
    addChangeFolder: libc.func('int posix_spawn_file_actions_addchdir_np(void *, const char *)'),
    spawn: libc.func(
      'int posix_spawn(_Out_ int *, const char *, void *, void *, const char **, const char **)',
    ),
    waitpid: libc.func('int waitpid(int, _Out_ int *, int)'),
  };
}

function bindIfPossible(): ReturnType<typeof bindLibrary> {
  try {
    return process.platform === 'linux' ? bindLibrary() : undefined;
  } catch {
    // koffi has no build for this machine, or the C library is too old.
    return undefined;
  }
}

const library = bindIfPossible();
const actions = Buffer.alloc(structureBytes);

/** What to call when each running process ends, by its id. */
const awaited = new Map<number, (ending: Ending) => void>();

process.on('SIGCHLD', () => {
  for (const [pid, resolve] of awaited) {
    const status = [0];
    if (library?.waitpid(pid, status, withoutBlocking) !== pid) continue;
    awaited.delete(pid);
    resolve(endingOf(status[0]));
  }
});

/** Gives nothing if the process was not started, for whatever reason. */
export function posixSpawn({
  argv,
  cwd,
  env,
  stdio,
}: Command): { pid: number; ended: Promise<Ending> } | undefined {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  if (!library || [...argv, ...variables].some((word) => word.includes('\0'))) return undefined;
  const started = [0];
  library.createActions(actions);
  const failed =
    stdio.some((descriptor, standard) => library.addDuplicate(actions, descriptor, standard)) ||
    library.addChangeFolder(actions, cwd) ||
    library.spawn(started, argv[0], actions, library.attributes, [...argv, null], [...variables, null]);
  library.destroyActions(actions);
  if (failed) return undefined;
  const [pid] = started;
  return { pid, ended: new Promise((resolve) => awaited.set(pid, resolve)) };
}

function endingOf(waitStatus: number): Ending {
  const number = waitStatus & 0x7f;
  if (number === 0) return { kind: 'exit', status: waitStatus >> 8 };
  const [name] = Object.entries(constants.signals).find(([, each]) => each === number) ?? [];
  return { kind: 'signal', signal: name ?? `signal ${number}` };
}
