// The XS halves of Encode, Encode::Unicode and the table modules.
import { decodeLeniently } from '../../io/encodings.ts';
import { toBoolean, toBytes, toText } from '../../runtime/convert.ts';
import { toHash, toScalar } from '../../runtime/dereference.ts';
import { bless } from '../../runtime/destructors.ts';
import { die } from '../../runtime/errors.ts';
import { callMethod } from '../../runtime/methods.ts';
import { referenceTo, scalarOf, type Slot, temporaryScalar, valueOf } from '../../runtime/scalar.ts';
import { CharacterString } from '../../runtime/strings.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import { encodeUtf8 } from '../../runtime/utf8.ts';
import type { Value } from '../../runtime/value.ts';
import { toOctets } from '../byte-strings.ts';
import { callNamed } from '../callers.ts';
import { defineConstants } from '../constants.ts';
import { isCharacters } from '../core/utf8.ts';
import { type Installer, NativePackage } from '../registry.ts';
import { charsetsByModule } from './charsets.ts';
import { Check, type Codec, Policy } from './codec.ts';
import { IconvCodec, SubsetCodec } from './table-codecs.ts';
import { UnicodeCodec } from './unicode-codec.ts';
import { Utf8Codec } from './utf8-codec.ts';

const tableCodecs = new Map<string, Codec>();

const toEncodedBytes = (value: Value): string => toOctets(value, 'Wide character');

function decodeWith(codec: Codec, source: Slot, check: Slot): Value {
  const value = valueOf(source);
  if (value === undefined) return undefined;
  const policy = new Policy(valueOf(check));
  const [text, rest] = codec.decode(toEncodedBytes(value), policy);
  if (policy.consumesSource) scalarOf(source).set(rest);
  return new CharacterString(text);
}

function encodeWith(codec: Codec, source: Slot, check: Slot): Value {
  const value = valueOf(source);
  if (value === undefined) return undefined;
  const policy = new Policy(valueOf(check));
  const [bytes, rest] = codec.encode(toText(value), policy);
  if (policy.consumesSource) scalarOf(source).set(new CharacterString(rest));
  return bytes;
}

function defineConversions(className: string, codecOf: (object: Value) => Codec): NativePackage {
  return new NativePackage(className)
    .raw('decode', ([object, source, check]) => decodeWith(codecOf(valueOf(object)), source, check))
    .raw('encode', ([object, source, check]) => encodeWith(codecOf(valueOf(object)), source, check));
}

/** An Encode::XS object is a blessed scalar that holds the encoding's name. */
const tableName = (object: Value): string => toText(toScalar(object).get());

function defineTableEncoding(name: string, codec: Codec): void {
  tableCodecs.set(name, codec);
  const object = bless(referenceTo(temporaryScalar(name)), stashNamed('Encode::XS'));
  callNamed('Encode::define_encoding', [object, name]);
}

function defineTableClass(): void {
  defineConversions(
    'Encode::XS',
    (object) => tableCodecs.get(tableName(object)) ?? die('Not an XS version of Encode'),
  )
    .checked('name', 'obj', tableName)
    .checked('mime_name', 'obj', (object) =>
      callNamed('Encode::MIME::Name::get_mime_name', [tableName(object)]),
    )
    .checked('renew', 'obj', (object) => object)
    .checked('renewed', 'obj', () => 0)
    .checked('needs_lines', 'obj', () => false)
    .checked('perlio_ok', 'obj', () => true);
}

function findEncodingObject(name: Value): Value {
  if (name === undefined) die('Encoding name should not be undef');
  return callNamed('Encode::find_encoding', [name]) ?? die(`Unknown encoding '${toText(name)}'`);
}

/** The method gets the caller's variable only if the check says that it may change it. */
function convert(method: 'encode' | 'decode', [name, source, check]: Slot[]): Value {
  const object = findEncodingObject(valueOf(name));
  const how = valueOf(check) ?? false;
  const argument = new Policy(how).consumesSource ? source : temporaryScalar(valueOf(source));
  return callMethod(object, method, [argument, how]);
}

function fromTo([octets, from, to, check]: Slot[]): Value {
  const [decoder, encoder] = [from, to].map((name) => findEncodingObject(valueOf(name)));
  const how = valueOf(check) ?? false;
  const text = temporaryScalar(callMethod(decoder, 'decode', [temporaryScalar(valueOf(octets))]));
  const bytes = callMethod(encoder, 'encode', [text, how]);
  const isIncomplete = new Policy(how).consumesSource && toText(text.get() ?? '') !== '';
  scalarOf(octets).set(bytes);
  return bytes === undefined || isIncomplete ? undefined : toBytes(bytes).length;
}

/** Gives the flag as it was, or undef for what is no string. */
function setFlag(slot: Slot, isOn: boolean): Value {
  const value = valueOf(slot);
  if (typeof value !== 'string' && !(value instanceof CharacterString)) return undefined;
  const wasOn = typeof value !== 'string';
  if (wasOn !== isOn)
    scalarOf(slot).set(wasOn ? encodeUtf8(value.text) : new CharacterString(decodeLeniently(value)));
  return wasOn;
}

function defineFunctions(module: NativePackage, laxUtf8: Codec): void {
  for (const name of ['encode', 'str2bytes']) module.raw(name, (args) => convert('encode', args), '$$;$');
  for (const name of ['decode', 'bytes2str']) module.raw(name, (args) => convert('decode', args), '$$;$');
  module
    .raw('from_to', fromTo, '$$$;$')
    .raw('decode_utf8', ([source, check]) => decodeWith(laxUtf8, source, check), '$;$')
    .sub('encode_utf8', ([text]) => (text === undefined ? undefined : encodeUtf8(toText(text))), '$')
    .sub('is_utf8', ([value]) => isCharacters(value), '$;$')
    .raw('_utf8_on', ([slot]) => setFlag(slot, true), '$')
    .raw('_utf8_off', ([slot]) => setFlag(slot, false), '$');
}

function defineBasicEncodings(): Value[] {
  const members = {
    ascii: /[\0-\x7f]*/y,
    'ascii-ctrl': /[\0-\x1f]*/y,
    'iso-8859-1': /[\0-\xff]*/y,
    null: /(?:)/y,
  };
  for (const [name, pattern] of Object.entries(members))
    defineTableEncoding(name, new SubsetCodec(name, pattern));
  return [];
}

export const installEncode: Installer = (module) => {
  const [lax, strict] = [new Utf8Codec(false), new Utf8Codec(true)];
  defineConstants(module, {
    ...Check,
    FB_DEFAULT: 0,
    FB_CROAK: Check.DIE_ON_ERR,
    FB_QUIET: Check.RETURN_ON_ERR,
    FB_WARN: Check.RETURN_ON_ERR | Check.WARN_ON_ERR,
    FB_PERLQQ: Check.PERLQQ | Check.LEAVE_SRC,
    FB_HTMLCREF: Check.HTMLCREF | Check.LEAVE_SRC,
    FB_XMLCREF: Check.XMLCREF | Check.LEAVE_SRC,
  });
  defineFunctions(module.sub('onBOOT', defineBasicEncodings, ''), lax);
  defineTableClass();
  defineConversions('Encode::utf8', (object) =>
    toBoolean(toHash(object).get('strict_utf8')) ? strict : lax,
  );
};

export const installEncodingTables: Installer = ({ stash }) => {
  for (const [name, charset] of Object.entries(charsetsByModule()[stash.name]))
    defineTableEncoding(name, new IconvCodec(name, charset));
};

export const installUnicodeEncodings: Installer = () =>
  defineConversions('Encode::Unicode', (object) => new UnicodeCodec(toHash(object)));
