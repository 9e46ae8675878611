// Raising Perl errors, and the other ways of unwinding.
import { retain } from './counted.ts';
import { hooks } from './hooks.ts';
import { currentSite, type Site } from './site.ts';
import { state } from './state.ts';
import { CharacterString, concatenate, narrowestString, type PerlString, textOf } from './strings.ts';
import type { Value } from './value.ts';

/** A `die` in flight. It is no JS `Error`, whose stack trace would cost time and mean nothing. */
export class PerlError {
  /** Holds a count, which whoever catches the error must release. */
  readonly value: Value;
  /** The id of the site that died. */
  readonly site = state.site;

  constructor(value: Value) {
    this.value = retain(value);
  }
}

/** An `exit` in flight. `eval` does not catch it. */
export class ExitRequest {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}

/** ` at FILE line N.` and a newline. */
export function location(site: Site = currentSite()): string {
  const place = site.line === 0 ? '' : ` at ${site.file} line ${site.line}`;
  return `${place}${hooks.inputLocation()}${state.phase === 'DESTRUCT' ? ' during global destruction' : ''}.\n`;
}

/** Adds the location unless the message ends in a newline. A JS string may be any text. */
export function locate(message: PerlString, site?: Site): PerlString {
  const suffix = textOf(message).endsWith('\n') ? '' : location(site);
  if (message instanceof CharacterString) return concatenate(message, narrowestString(suffix));
  return narrowestString(message + suffix);
}

/** Does what comes before the unwinding of a `die`. */
export function announced(value: Value): PerlError {
  hooks.dieHandler?.(value);
  hooks.announceError(value);
  return new PerlError(value);
}

/** Dies with exactly this value. */
export function raise(value: Value): never {
  throw announced(value);
}

/** The same without calling `$SIG{__DIE__}`. */
export function raiseUnhooked(value: Value): never {
  hooks.announceError(value);
  throw new PerlError(value);
}

/** The frame that was running when the parser died, for as long as `$SIG{__DIE__}` is being told. */
export const compileError: { isBeingRaised: boolean; frame?: object } = { isBeingRaised: false };

export function raiseWhileCompiling(value: Value): never {
  const earlier = { ...compileError };
  Object.assign(compileError, { isBeingRaised: true, frame: state.frame });
  try {
    raise(value);
  } finally {
    Object.assign(compileError, earlier);
  }
}

export function die(message: PerlString): never {
  raise(locate(message));
}

/** For a part of Perl that tsperl lacks. */
export function unsupported(feature: string): never {
  die(`tsperl does not support ${feature}`);
}

/** Runs code whose errors the caller is going to catch. An error that nothing waits for ends the program at once. */
export function expectingErrors<Outcome>(run: () => Outcome): Outcome {
  state.catchers++;
  try {
    return run();
  } finally {
    state.catchers--;
  }
}
