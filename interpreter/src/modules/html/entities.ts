// The XS half of HTML::Entities: replacing character references.
import { toBoolean, toPerlString, toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { scalarOf, type Slot, valueOf } from '../../runtime/scalar.ts';
import {
  CharacterString,
  fromCodePoint,
  hasWideCharacters,
  isAscii,
  makeString,
  type PerlString,
  textOf,
} from '../../runtime/strings.ts';
import { globNamed } from '../../runtime/symbols.ts';
import { decodeUtf8, isInterchangeable } from '../../runtime/utf8.ts';
import { type Value, Want } from '../../runtime/value.ts';
import { toOctets } from '../byte-strings.ts';
import { NativePackage } from '../registry.ts';

const reference = /&(?:#[xX]([\da-fA-F]+)|#(\d+)|([A-Za-z\d_]+))(;?)/g;
const replacementCharacter = 0xfffd;
const largestCodePoint = 0x10ffff;

export interface Entities {
  readonly table: PerlHash;
  /** Whether a name that needs no semicolon also counts at the start of a longer word. */
  readonly expandsPrefixes: boolean;
}

function numbered(code: number): string | undefined {
  if (code === 0 || code === 0xfffe || code > largestCodePoint) return undefined;
  return fromCodePoint(isInterchangeable(code) ? code : replacementCharacter);
}

/** The replacement for a name, and how much of the name that takes the place of. */
function named(
  name: string,
  semicolon: string,
  { table, expandsPrefixes }: Entities,
): [Value, number] | undefined {
  const whole = table.get(name) ?? (semicolon ? table.get(name + semicolon) : undefined);
  if (whole !== undefined) return [whole, name.length + semicolon.length];
  for (let length = expandsPrefixes ? name.length - 1 : 0; length > 0; length--) {
    const prefix = table.get(name.slice(0, length));
    if (prefix !== undefined) return [prefix, length];
  }
  return undefined;
}

export function decodeEntities(source: PerlString, entities: Entities): PerlString {
  let isCharacters = typeof source !== 'string';
  const replace = (
    written: string,
    hex?: string,
    decimal?: string,
    name?: string,
    semicolon = '',
  ): string => {
    if (name === undefined) return numbered(hex ? parseInt(hex, 16) : Number(decimal)) ?? written;
    const [value, length] = named(name, semicolon, entities) ?? [];
    if (length === undefined) return written;
    isCharacters ||= value instanceof CharacterString;
    return toText(value) + written.slice(length + 1);
  };
  const text = textOf(source).replace(reference, replace);
  return makeString(text, isCharacters || hasWideCharacters(text));
}

export const standardEntities = (expandsPrefixes: boolean): Entities => ({
  table: globNamed('HTML::Entities::entity2char').hash,
  expandsPrefixes,
});

/** Whether the bytes have a whole UTF-8 sequence, and nothing but a cut-off one that is not. */
export function isProbablyUtf8(bytes: string): boolean {
  const whole = bytes.replace(/(?:[\xc0-\xff]|[\xe0-\xff][\x80-\xbf]|[\xf0-\xff][\x80-\xbf]{2})$/, '');
  return !isAscii(whole) && decodeUtf8(whole) !== undefined;
}

function decodeInPlace(slot: Slot, entities: Entities): void {
  const value = valueOf(slot);
  if (value !== undefined) scalarOf(slot).set(decodeEntities(toPerlString(value), entities));
}

export function defineEntityFunctions(module: NativePackage): void {
  module
    .constant('UNICODE_SUPPORT', 1)
    .checked('_probably_utf8_chunk', 'string', (bytes) => Number(isProbablyUtf8(toOctets(bytes))))
    .raw('decode_entities', (args, want) => {
      const entities = standardEntities(false);
      if (want === Want.Void) return void args.forEach((slot) => decodeInPlace(slot, entities));
      const values = (want === Want.List ? args : args.slice(0, 1)).map(valueOf);
      return values.map((value) =>
        value === undefined ? value : decodeEntities(toPerlString(value), entities),
      );
    })
    .raw('_decode_entities', ([string, given, expandsPrefixes]) => {
      const table = valueOf(given) ?? temporaryHash();
      if (!(table instanceof PerlHash)) die('2nd argument must be hash reference');
      return void decodeInPlace(string, { table, expandsPrefixes: toBoolean(valueOf(expandsPrefixes)) });
    });
}
