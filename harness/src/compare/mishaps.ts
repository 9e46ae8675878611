// Recognises runs that ended badly: at a limit, by a signal, or with a stack trace of the host language.
import type { Role } from '../exec/implementation.ts';
import { describeEnding, type Observation } from '../exec/observation.ts';

export interface Mishap {
  verdict: 'crash' | 'timeout';
  detail: string;
}

const faultSignals = new Set(['SIGSEGV', 'SIGBUS', 'SIGILL', 'SIGABRT', 'SIGFPE', 'SIGSYS', 'SIGTRAP']);

const stackTraces: Record<string, RegExp> = {
  JavaScript: /^ {2,8}at \S.{0,400}:\d+:\d+\)?$/m,
  Java: /^\tat [\w$./<>]{1,400}\(.{0,200}\)$/m,
  Python: /^Traceback \(most recent call last\):$/m,
  Go: /^goroutine \d+ \[running\]:$/m,
  Rust: /^thread '.{0,100}' .{0,20}panicked at /m,
};

/** A program may well kill itself with SIGTERM; only a fault or a limit spoils the oracle's run. */
export function oracleMishap(oracle: Observation): Mishap | undefined {
  const { ending } = oracle;
  return ending.kind === 'signal' && !faultSignals.has(ending.signal)
    ? undefined
    : badEnding('oracle', oracle);
}

export function subjectMishap(subject: Observation, oracle: Observation): Mishap | undefined {
  const endedAlike = describeEnding(subject.ending) === describeEnding(oracle.ending);
  const mishap = endedAlike ? undefined : badEnding('subject', subject);
  if (mishap) return mishap;
  const language = Object.keys(stackTraces).find(
    (name) => stackTraces[name].test(subject.stderr) && !stackTraces[name].test(oracle.stderr),
  );
  return language ? { verdict: 'crash', detail: `subject: ${language} stack trace` } : undefined;
}

function badEnding(role: Role, { ending }: Observation): Mishap | undefined {
  if (ending.kind === 'exit') return undefined;
  const timedOut = ending.kind === 'limit' && ending.limit === 'time';
  return { verdict: timedOut ? 'timeout' : 'crash', detail: `${role}: ${describeEnding(ending)}` };
}
