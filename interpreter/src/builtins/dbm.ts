// `dbmopen` and `dbmclose`, which tie a hash to AnyDBM_File.
import { O_CREAT, O_RDONLY, O_RDWR } from '../os/files.ts';
import { die, expectingErrors, PerlError } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';
import { attachTie, untie } from './tie.ts';

function loadDbm(): void {
  try {
    expectingErrors(() => hooks.requireFile('AnyDBM_File.pm'));
  } catch (error) {
    if (!(error instanceof PerlError)) throw error;
    die('No dbm on this machine');
  }
}

defineBuiltin('dbmopen', ['hash', 'value', 'maybeUndefined'], (hash, path, mode) => {
  loadDbm();
  const open = (flags: number): Value => callMethod('AnyDBM_File', 'TIEHASH', [path, flags, mode ?? 0]);
  const object = open(mode === undefined ? O_RDWR : O_RDWR | O_CREAT) ?? open(O_RDONLY);
  if (object === undefined) return undefined;
  untie(hash);
  attachTie(hash, object);
  return object;
});

defineBuiltin('dbmclose', ['hash'], untie);
