// The encodings of `:encoding(…)`. The everyday ones are built in, which saves loading Encode.
import { isUtf8 } from 'node:buffer';
import { callScalar, Code } from '../runtime/code.ts';
import { toBoolean, toBytes, toInteger, toText } from '../runtime/convert.ts';
import { retain } from '../runtime/counted.ts';
import { hooks } from '../runtime/hooks.ts';
import { misreadCharacter } from '../runtime/malformed-utf8.ts';
import { callMethod } from '../runtime/methods.ts';
import { upperHex } from '../runtime/numbers.ts';
import { temporaryScalar } from '../runtime/scalar.ts';
import { CharacterString, fromCodePoint, hasWideCharacters, isAscii } from '../runtime/strings.ts';
import { globNamed } from '../runtime/symbols.ts';
import {
  decodeSequence,
  decodeUtf8,
  encodeUtf8,
  isContinuation,
  isInterchangeable,
  sequenceLength,
} from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';

export interface Encoding {
  readonly name: string;
  /** Gives UTF-8, and the incomplete character at the end of `raw`, if any. */
  decode(raw: string): [utf8: string, rest: string];
  encode(utf8: string): string;
  /** Whether output that ends in these first bytes of a character is held until the rest comes. */
  waitsFor(start: string): boolean;
  /** One for another handle, with no state from this one. */
  renew(): Encoding;
}

/** Splits off a last character that is not all there yet. */
export function splitIncomplete(utf8: string): [whole: string, rest: string] {
  let start = utf8.length - 1;
  while (start > 0 && start > utf8.length - 13 && sequenceLength(utf8.charCodeAt(start)) === 0) start--;
  const isCut = start >= 0 && start + sequenceLength(utf8.charCodeAt(start)) > utf8.length;
  return isCut ? [utf8.slice(0, start), utf8.slice(start)] : [utf8, ''];
}

/** How many bytes perl takes together at `offset`: one character, or as much of a malformed one as there is. */
export function spanAt(bytes: string, offset: number): number {
  const expected = sequenceLength(bytes.charCodeAt(offset));
  let length = 1;
  while (length < expected && isContinuation(bytes, offset + length)) length++;
  return misreadCharacter(bytes, offset)?.length ?? length;
}

/** Replaces each character beyond ASCII, well formed or not. */
const replaceSequences = (bytes: string, replace: (sequence: string) => string): string =>
  bytes.replace(/[\x80-\xff]+/g, (run) => {
    let replaced = '';
    for (let offset = 0; offset < run.length;)
      replaced += replace(run.slice(offset, (offset += spanAt(run, offset))));
    return replaced;
  });

function decodeMalformed(sequence: string): string {
  const misread = misreadCharacter(sequence, 0);
  return misread ? fromCodePoint(misread.codePoint) : sequence;
}

/** The characters of UTF-8 input. A malformed byte stands for itself. */
export const decodeLeniently = (bytes: string): string =>
  decodeUtf8(bytes) ??
  replaceSequences(bytes, (sequence) => decodeUtf8(sequence) ?? decodeMalformed(sequence));

export const escapeBytes = (bytes: string): string =>
  bytes.replace(/./gs, (byte) => `\\x${upperHex(byte.charCodeAt(0), 2)}`);

function escapeUndecodable(bytes: string, encoding: string): string {
  warnIf('utf8', `${encoding} "${escapeBytes(bytes)}" does not map to Unicode`);
  return escapeBytes(bytes);
}

function escapeUnencodable(codePoint: number, encoding: string): string {
  const digits = codePoint.toString(16).padStart(4, '0');
  warnIf('utf8', `"\\x{${digits}}" does not map to ${encoding}`);
  return `\\x{${digits}}`;
}

const replacementCharacter = 0xfffd;

/** Replaces each character beyond ASCII. A malformed one is passed as what perl misreads it for, or U+FFFD. */
const replaceCharacters = (utf8: string, replace: (codePoint: number, bytes: string) => string): string =>
  replaceSequences(utf8, (bytes) =>
    replace(
      Number(decodeSequence(bytes, 0) ?? misreadCharacter(bytes, 0)?.codePoint ?? replacementCharacter),
      bytes,
    ),
  );

const mayBeForbidden = /\xed[\xa0-\xbf]|\xef\xb7[\x90-\xaf]|\xbf[\xbe\xbf]|[\xf4-\xff]/;

function utf8Encoding(name: string, isStrict: boolean): Encoding {
  const label = isStrict ? 'UTF-8' : 'utf8';
  const checkSequence = (bytes: string): string => {
    const codePoint = decodeSequence(bytes, 0);
    const isValid = codePoint !== undefined && (!isStrict || isInterchangeable(Number(codePoint)));
    return isValid ? bytes : escapeUndecodable(bytes, label);
  };
  const checkCharacter = (codePoint: number, bytes: string): string => {
    if (isInterchangeable(codePoint) && decodeSequence(bytes, 0) !== undefined) return bytes;
    escapeUnencodable(codePoint, label);
    // Encode spells this escape in capitals, and without braces for a lone byte.
    const digits = upperHex(codePoint, 4);
    return bytes.length === 1 ? `\\x${digits}` : `\\x{${digits}}`;
  };
  const isClean = (utf8: string): boolean =>
    isAscii(utf8) || (isUtf8(Buffer.from(utf8, 'latin1')) && !(isStrict && mayBeForbidden.test(utf8)));
  const mayBecomeValid = (start: string): boolean =>
    ['\x80', '\xa0'].some((filler) => {
      const codePoint = decodeSequence(start.padEnd(sequenceLength(start.charCodeAt(0)), filler), 0);
      return codePoint !== undefined && (!isStrict || isInterchangeable(Number(codePoint)));
    });
  const encoding: Encoding = {
    name,
    decode(raw) {
      const [start, end] = splitIncomplete(raw);
      const [whole, rest] = end === '' || mayBecomeValid(end) ? [start, end] : [raw, ''];
      return [isClean(whole) ? whole : replaceSequences(whole, checkSequence), rest];
    },
    encode: (utf8) => (!isStrict || isClean(utf8) ? utf8 : replaceCharacters(utf8, checkCharacter)),
    waitsFor: (start) => isStrict && mayBecomeValid(start),
    renew: () => encoding,
  };
  return encoding;
}

/** An encoding whose bytes are the code points up to `highest`. */
function singleByteEncoding(name: string, highest: number): Encoding {
  const encodeCharacter = (codePoint: number, bytes: string): string =>
    codePoint <= highest && decodeSequence(bytes, 0) !== undefined
      ? fromCodePoint(codePoint)
      : escapeUnencodable(codePoint, name);
  const escapeByte = (byte: string): string => escapeUndecodable(byte, name);
  const encoding: Encoding = {
    name,
    decode: (raw) => [highest > 0x7f ? encodeUtf8(raw) : raw.replace(/[\x80-\xff]/g, escapeByte), ''],
    encode(utf8) {
      const text = highest > 0x7f ? decodeUtf8(utf8) : undefined;
      return text === undefined || hasWideCharacters(text) ? replaceCharacters(utf8, encodeCharacter) : text;
    },
    waitsFor: (start) => highest > 0x7f && /^[\xc2\xc3]/.test(start),
    renew: () => encoding,
  };
  return encoding;
}

/** Encode's PERLQQ, WARN_ON_ERR and ONLY_PRAGMA_WARNINGS. */
const defaultFallback = 0x112;
const leaveSource = 0x8;
const stopAtPartial = 0x800;
const changedFallback = (): Value => {
  const fallback = globNamed('PerlIO::encoding::fallback').scalar.get();
  return fallback === defaultFallback ? undefined : fallback;
};

/** A layer must be left what could not be converted yet, whatever the program's fallback says. */
function checkArgument(): Value {
  const fallback = changedFallback() ?? defaultFallback;
  return fallback instanceof Code ? retain(fallback) : (toInteger(fallback) & ~leaveSource) | stopAtPartial;
}

function encodingFromObject(original: Value, check: Value): Encoding {
  const object = retain(callMethod(original, 'renew'));
  const needsLines = toBoolean(callMethod(object, 'needs_lines'));
  return {
    name: toText(callMethod(object, 'name')),
    decode(raw) {
      const end = needsLines ? raw.lastIndexOf('\n') + 1 || raw.length : raw.length;
      const source = temporaryScalar(raw.slice(0, end));
      const text = toText(callMethod(object, 'decode', [source, check]) ?? '');
      return [encodeUtf8(text), toBytes(source.get() ?? '') + raw.slice(end)];
    },
    encode: (utf8) =>
      toText(
        callMethod(object, 'encode', [temporaryScalar(new CharacterString(decodeLeniently(utf8))), check]) ??
          '',
      ),
    waitsFor: () => true,
    renew: () => encodingFromObject(original, check),
  };
}

function builtinEncoding(name: string): Encoding | undefined {
  if (/^utf-8(-strict)?$/i.test(name)) return utf8Encoding('utf-8-strict', true);
  if (/^utf8$/i.test(name)) return utf8Encoding('utf8', false);
  if (/^(latin-?1|iso[-_]?8859[-_]1)$/i.test(name)) return singleByteEncoding('iso-8859-1', 0xff);
  return /^(us-)?ascii$/i.test(name) ? singleByteEncoding('ascii', 0x7f) : undefined;
}

export function findEncoding(name: string): Encoding | undefined {
  const builtin = changedFallback() === undefined ? builtinEncoding(name) : undefined;
  if (builtin) return builtin;
  hooks.requireFile('Encode.pm');
  const object = callScalar(globNamed('Encode::find_encoding').slots.code!, [name]);
  return object === undefined ? undefined : encodingFromObject(retain(object), checkArgument());
}
