// Running other programs: when a command needs the shell, and waiting for it.
import { dup2 } from '../os/descriptors.ts';
import { Errno, errorText, preservingErrno } from '../os/errno.ts';
import { exec, exitProcess, fork, spawn, waitpid } from '../os/processes.ts';
import { hooks } from '../runtime/hooks.ts';
import { state } from '../runtime/state.ts';
import { isEnabled, warnIf } from '../runtime/warnings.ts';
import { flushAllStreams } from './stream.ts';

export interface Command {
  readonly program: string;
  /** With the name that the program sees first. */
  readonly words: readonly string[];
  /** The command ended in `2>&1`, which perl does itself. */
  readonly mergesErrors?: boolean;
}

export const commandFromWords = (words: string[], program = words[0] ?? ''): Command => ({ program, words });

const needsShell = /[$&*(){}[\]'";\\|?<>~`\n]|^(\.|exec)\s|^\w*=/;

/** As `system` and `exec` take a single string: the shell is used only if it has something to do. */
function commandFromLine(line: string): Command {
  line = line.replace(/\0.*/s, '').replace(/^[ \t\n\r\f\v]+/, '');
  const bare = line.replace(/[ \t]2>&1\s*$/, '');
  if (needsShell.test(bare.replace(/\n$/, ''))) return { program: '/bin/sh', words: ['sh', '-c', line] };
  return { ...commandFromWords(bare.match(/[^ \t\n\r\f\v]+/g) ?? []), mergesErrors: bare !== line };
}

export const commandFrom = (words: string[]): Command =>
  words.length === 1 ? commandFromLine(words[0]) : commandFromWords(words);

function warnCannotExec({ program, words }: Command): void {
  if (words.length > 0 || program !== '')
    preservingErrno(() => warnIf('exec', `Can't exec "${program}": ${errorText(state.errno)}`));
}

/** perl gives this warning in the child, so what a `__WARN__` handler changes is lost with it. */
function warnFromChild(command: Command): void {
  if (!isEnabled('exec')) return;
  const child = fork();
  if (child > 0) awaitChild(child);
  if (child !== 0) return;
  try {
    warnCannotExec(command);
  } finally {
    exitProcess(255);
  }
}

/** Gives the child's id, or -1. `redirections` maps numbers in the child to descriptors here. */
export function startCommand(command: Command, redirections: [number, number][] = []): number {
  flushAllStreams();
  const output = redirections.find(([target]) => target === 1)?.[1] ?? 1;
  const child = spawn(
    command.program,
    command.words,
    command.mergesErrors ? [...redirections, [2, output]] : redirections,
  );
  if (child < 0) preservingErrno(() => warnFromChild(command));
  return child;
}

/** Returns only if it fails. */
export function replaceProcess(command: Command): void {
  flushAllStreams();
  if (command.mergesErrors) dup2(1, 2);
  exec(command.program, command.words);
  warnCannotExec(command);
}

/** Like waitpid(2), but a signal only runs its handler. */
export function waitForChild(process: number, flags: number): { child: number; status: number } {
  for (;;) {
    const outcome = waitpid(process, flags);
    if (outcome.child >= 0 || state.errno !== Errno.EINTR) return outcome;
    hooks.dispatchSignals();
  }
}

/** `${^CHILD_ERROR_NATIVE}`, which assigning to `$?` leaves alone. */
export let lastChildStatus = 0;

export function setChildStatus(status: number): void {
  lastChildStatus = status;
  // A child that has only stopped or been continued has neither a code nor a signal to show.
  state.childStatus = status !== -1 && (status & 0x7f) === 0x7f ? 0 : status;
}

/** The child's wait status, or -1. */
export function awaitChild(process: number): number {
  const { child, status } = waitForChild(process, 0);
  return child < 0 ? -1 : status;
}
