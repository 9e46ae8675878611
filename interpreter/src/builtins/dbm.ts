// `dbmopen` and `dbmclose`, which tie a hash to AnyDBM_File.
import { O_CREAT, O_RDONLY, O_RDWR } from '../os/files.ts';
import { hooks } from '../runtime/hooks.ts';
import { callMethod } from '../runtime/methods.ts';
import { type Value } from '../runtime/value.ts';
import { builtins, defineBuiltin } from './table.ts';
import { attachTie } from './tie.ts';

defineBuiltin('dbmopen', ['hash', 'value', 'maybeUndefined'], (hash, path, mode) => {
  hooks.requireFile('AnyDBM_File.pm');
  const open = (flags: number): Value => callMethod('AnyDBM_File', 'TIEHASH', [path, flags, mode ?? 0]);
  const object = open(mode === undefined ? O_RDWR : O_RDWR | O_CREAT) ?? open(O_RDONLY);
  if (object === undefined) return undefined;
  builtins.get('untie')!.scalar(hash);
  attachTie(hash, object);
  return object;
});

defineBuiltin('dbmclose', ['hash'], (hash) => builtins.get('untie')!.scalar(hash));
