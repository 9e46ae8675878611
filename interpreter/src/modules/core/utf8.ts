// The `utf8::` functions, which need no `use utf8`.
import { toBoolean, toNumeric, toPerlString } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { Referent } from '../../runtime/referent.ts';
import { ReadOnly, type Scalar, scalarOf, type Slot, specialOf, valueOf } from '../../runtime/scalar.ts';
import { Special } from '../../runtime/special.ts';
import {
  CharacterString,
  hasWideCharacters,
  isAscii,
  makeString,
  type PerlString,
  textOf,
} from '../../runtime/strings.ts';
import { decodeUtf8, encodeUtf8 } from '../../runtime/utf8.ts';
import { Dual, NumifiedString, type Result, type Value, VersionString } from '../../runtime/value.ts';
import type { Installer } from '../registry.ts';

/** Changes how a string is held, which is no assignment: `pos` stays, and a read-only scalar allows it. */
function represent(scalar: Scalar, string: PerlString): void {
  const held = scalar.value;
  const old = held instanceof Special ? held.peek() : held;
  // A regex that is held bare would lose what it is.
  if (
    old instanceof Dual &&
    old.constructor !== Dual &&
    !(old instanceof VersionString || old instanceof NumifiedString)
  )
    return;
  const value = old instanceof Dual ? new Dual(old.number, string) : string;
  if (held instanceof ReadOnly) scalar.replace(new ReadOnly(value));
  else scalar.set(value);
  if (held instanceof Special && held.position >= 0) specialOf(scalar).position = held.position;
}

function upgrade(scalar: Scalar): Value {
  const value = scalar.get();
  const text = textOf(toPerlString(value));
  if (!(value instanceof CharacterString)) represent(scalar, new CharacterString(text));
  return encodeUtf8(text).length;
}

function downgrade(scalar: Scalar, mayFail: Slot): Value {
  const value = scalar.get();
  if (!isCharacters(value) || value instanceof Referent) return true;
  const text = textOf(toPerlString(value));
  if (hasWideCharacters(text))
    return toBoolean(valueOf(mayFail)) ? false : die('Wide character in subroutine entry');
  represent(scalar, text);
  return true;
}

function decode(scalar: Scalar): Value {
  const bytes = textOf(toPerlString(scalar.get()));
  if (hasWideCharacters(bytes)) return false;
  const text = decodeUtf8(bytes);
  scalar.set(text === undefined ? bytes : makeString(text, !isAscii(text)));
  return text !== undefined;
}

function encode(scalar: Scalar): [] {
  scalar.set(encodeUtf8(textOf(toPerlString(scalar.get()))));
  return [];
}

export const isCharacters = (value: Value): boolean =>
  (value instanceof Dual ? value.string : value) instanceof CharacterString;

export const installUtf8: Installer = (module) => {
  const inPlace = (name: string, usage: string, run: (scalar: Scalar, option: Slot) => Result): void =>
    void module.raw(name, (args) => {
      if (args.length < 1 || args.length > usage.split(',').length) die(`Usage: utf8::${name}(${usage})`);
      return run(scalarOf(args[0]), args[1]);
    });
  inPlace('upgrade', 'sv', upgrade);
  inPlace('downgrade', 'sv, failok=0', downgrade);
  inPlace('encode', 'sv', encode);
  inPlace('decode', 'sv', decode);
  module
    .checked('is_utf8', 'sv', isCharacters)
    // A string is kept as characters, so it has no bytes that could be malformed.
    .checked('valid', 'sv', () => true)
    .checked('native_to_unicode', 'sv', toNumeric)
    .checked('unicode_to_native', 'sv', toNumeric);
};
