// The shared libraries that some XS halves are built on, and calls from them back into Perl.
import { decodeLeniently } from '../io/encodings.ts';
import { readCString, requireLibrary } from '../os/native.ts';
import { releaseTemporaries } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { state } from '../runtime/state.ts';
import { CharacterString, type PerlString } from '../runtime/strings.ts';
import { NativePackage } from './registry.ts';

export function loadLibrary(module: NativePackage, file: string): void {
  requireLibrary(file, (reason) => die(`Can't load '${file}' for module ${module.stash.name}: ${reason}`));
}

/** What a callback threw. It cannot pass through C, so it waits until the library has returned. */
let postponed: unknown = undefined;

/** Runs the body of a callback. If that throws, `stop` should make the library give up. */
export function inCallback<Outcome>(run: () => Outcome, stop?: () => void): Outcome | undefined {
  const floor = state.temporaries;
  try {
    return postponed === undefined ? run() : undefined;
  } catch (thrown) {
    postponed = thrown;
    stop?.();
  } finally {
    releaseTemporaries(floor);
  }
}

export function throwPostponed(): void {
  const thrown = postponed;
  postponed = undefined;
  if (thrown !== undefined) throw thrown;
}

/** A C string in UTF-8 as characters; undef for a null pointer. */
export const charactersAt = (address: bigint | null): PerlString | undefined =>
  address ? new CharacterString(decodeLeniently(readCString(address))) : undefined;
