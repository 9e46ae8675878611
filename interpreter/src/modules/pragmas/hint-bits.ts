// The pragmas that only set bits of `$^H`: `strict`, `integer`, `utf8`, `bytes` and `overloading`.
import { toInteger, toPerlString, toText } from '../../runtime/convert.ts';
import { retain } from '../../runtime/counted.ts';
import { die } from '../../runtime/errors.ts';
import { compiling, Hint } from '../../runtime/hints.ts';
import { overloadableOperators } from '../../runtime/overload.ts';
import { scalarOf, type Slot, valuesOf } from '../../runtime/scalar.ts';
import { CharacterString } from '../../runtime/strings.ts';
import { decodeUtf8, internalBytes } from '../../runtime/utf8.ts';
import type { Value } from '../../runtime/value.ts';
import { strictures } from '../../syntax/perl-version.ts';
import { isCharacters } from '../core/utf8.ts';
import type { Installer, NativePackage } from '../registry.ts';

export function changeHints(set: number, clear = 0): undefined {
  compiling.hints = compiling.hints.withBits((compiling.hints.bits & ~clear) | set);
}

/** Sets an entry of `%^H`, or with no value deletes it. */
export function changeHintEntry(key: string, value?: Value): undefined {
  const hash = new Map(compiling.hints.hash);
  if (value === undefined) hash.delete(key);
  else hash.set(key, retain(value));
  compiling.hints = compiling.hints.withHash(hash);
}

/** The bits of these strictures, and the bits that stop `use VERSION` from overriding them. */
function strictBits(values: Value[]): number[] {
  const tags = values.map(toText);
  const unknown = tags.filter((tag) => !strictures.has(tag));
  if (unknown.length > 0) die(`Unknown 'strict' tag(s) '${unknown.join(' ')}'`);
  return [0, 1].map((index) => tags.reduce((bits, tag) => bits | strictures.get(tag)![index], 0));
}

export const installStrict: Installer = (module) => {
  const chosen = ([, ...tags]: Value[]): number[] =>
    strictBits(tags.length > 0 ? tags : [...strictures.keys()]);
  module
    .scalar('VERSION', '1.12')
    .sub('bits', (tags) => strictBits(tags)[0])
    .constant('all_bits', strictBits([...strictures.keys()])[0])
    .constant('all_explicit_bits', strictBits([...strictures.keys()])[1])
    .sub('import', (values) => changeHints(chosen(values).reduce((bits, explicit) => bits | explicit)))
    .sub('unimport', (values) => changeHints(chosen(values)[1], chosen(values)[0]));
};

function defineSwitch(module: NativePackage, version: string, bit: number): void {
  module
    .scalar('VERSION', version)
    .scalar('hint_bits', bit)
    .sub('import', () => changeHints(bit))
    .sub('unimport', () => changeHints(0, bit));
}

export const installInteger: Installer = (module) => defineSwitch(module, '1.01', Hint.integer);

export const installUtf8Pragma: Installer = (module) => defineSwitch(module, '1.24', Hint.utf8);

const bytesOf = (value: Value): string => internalBytes(toPerlString(value));

/** A character string stays one, unless the change has left it malformed. */
function heldLike(original: Value, bytes: string): Value {
  const text = isCharacters(original) ? decodeUtf8(bytes) : undefined;
  return text === undefined ? bytes : new CharacterString(text);
}

function byteSubstring(args: Slot[]): Value {
  const [string, offset, length, replacement] = valuesOf(args);
  const bytes = bytesOf(string);
  const from = toInteger(offset);
  if (from > bytes.length) return args.length > 3 ? die('substr outside of string') : undefined;
  const start = from < 0 ? from + bytes.length : from;
  const count = length === undefined ? Infinity : toInteger(length);
  const first = Math.max(start, 0);
  const part = bytes.slice(first, count < 0 ? count : Math.max(start + count, 0));
  if (args.length > 3)
    scalarOf(args[0]).set(
      heldLike(string, bytes.slice(0, first) + bytesOf(replacement) + bytes.slice(first + part.length)),
    );
  return part;
}

export const installBytes: Installer = (module) => {
  defineSwitch(module, '1.08', Hint.bytes);
  const position = (value: Value): number | undefined => (value === undefined ? undefined : toInteger(value));
  module
    .sub('length', ([string]) => (string === undefined ? undefined : bytesOf(string).length), '_')
    .sub('ord', ([string]) => bytesOf(string).charCodeAt(0) || 0, '_')
    .sub('chr', ([code]) => String.fromCharCode(toInteger(code) & 0xff), '_')
    .raw('substr', byteSubstring, '$$;$$')
    .sub('index', ([string, part, from]) => bytesOf(string).indexOf(bytesOf(part), position(from)), '$$;$')
    .sub(
      'rindex',
      ([string, part, from]) => bytesOf(string).lastIndexOf(bytesOf(part), position(from)),
      '$$;$',
    );
};

/** With no operators named, turns all overloading off or on; otherwise edits the mask of suspended ones. */
function suspendOverloading(operators: Value[], isSuspended: boolean): undefined {
  const mask = Buffer.alloc(Math.ceil(overloadableOperators.length / 8));
  if (operators.length > 0) mask.write(toText(compiling.hints.hash.get('overloading') ?? ''), 'latin1');
  for (const operator of operators.map(toText)) {
    const bit = overloadableOperators.indexOf(operator);
    if (bit < 0) die(`'${operator}' is not a valid overload`);
    mask[bit >> 3] = isSuspended ? mask[bit >> 3] | (1 << (bit & 7)) : mask[bit >> 3] & ~(1 << (bit & 7));
  }
  const isPartial = mask.some((byte) => byte !== 0);
  changeHintEntry('overloading', isPartial ? mask.toString('latin1') : undefined);
  changeHints(isSuspended || isPartial ? Hint.noOverloading : 0, Hint.noOverloading);
}

export const installOverloading: Installer = (module) =>
  module
    .scalar('VERSION', '0.02')
    .sub('import', ([, ...operators]) => suspendOverloading(operators, false))
    .sub('unimport', ([, ...operators]) => suspendOverloading(operators, true));
