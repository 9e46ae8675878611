// Reading records as `$/` defines them, and characters.
import { isRegularFile } from '../os/file-system.ts';
import { toInteger, toText } from '../runtime/convert.ts';
import { exchange } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { Referent } from '../runtime/referent.ts';
import { ScalarReference } from '../runtime/scalar.ts';
import { CharacterString, hasWideCharacters, type PerlString } from '../runtime/strings.ts';
import { countEncoded, decodeSequence, decodeUtf8, encodeUtf8, sequenceLength } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { decodeLeniently, escapeBytes, splitIncomplete } from './encodings.ts';
import { EncodingLayer } from './encoding-layer.ts';
import type { Layer } from './layer.ts';
import { ScalarLayer } from './scalar-layer.ts';

export const separators: {
  /** `$/` */
  input: Value;
  /** Its text, if it is a string. */
  inputText: string | undefined;
  /** `$\` */
  output: Value;
} = { input: '\n', inputText: '\n', output: undefined };

export function setInputSeparator(value: Value): void {
  if (value instanceof ScalarReference && (value.typeName === 'SCALAR' || value.typeName === 'LVALUE')) {
    const length = toInteger(value.target.get());
    if (length <= 0)
      die(`Setting $/ to a reference to ${length < 0 ? 'a negative integer' : 'zero'} is forbidden`);
  } else if (value instanceof Referent) {
    die(`Setting $/ to a${/^[AO]/.test(value.typeName) ? 'n' : ''} ${value.typeName} reference is forbidden`);
  }
  separators.inputText = value === undefined || value instanceof Referent ? undefined : toText(value);
  separators.input = exchange(separators.input, value);
}

function skipNewlines(layer: Layer): boolean {
  let next = layer.read(1);
  while (next === '\n') next = layer.read(1);
  if (next !== '') layer.unread(next);
  return next !== '';
}

function readParagraph(layer: Layer): string {
  // Perl asks for the end first, and then writes nothing that is waiting. An unreadable variable is at it.
  if (layer instanceof ScalarLayer ? !layer.access.canRead : layer.isAtEnd) return '';
  const paragraph = skipNewlines(layer) ? layer.readThrough('\n\n') : '';
  if (paragraph.endsWith('\n\n')) skipNewlines(layer);
  return paragraph;
}

export function readRest(layer: Layer): string {
  // Perl asks for the position to size the string, which flushes an appending or encoding layer.
  const { canRead, appends } = layer.access;
  if (!canRead || appends || (layer instanceof EncodingLayer && isRegularFile(layer.descriptor)))
    layer.tell();
  return layer.readToEnd();
}

/** The bytes of `count` characters. */
export function readCharacters(layer: Layer, count: number): string {
  if (!layer.isUtf8) return layer.read(count);
  let bytes = '';
  for (let piece; count > 0 && (piece = layer.read(count));) {
    const [, started] = splitIncomplete(piece);
    bytes += started ? piece + layer.read(sequenceLength(started.charCodeAt(0)) - started.length) : piece;
    count -= countEncoded(piece) || 1;
  }
  return bytes;
}

/** Bytes that were read, as the string that the program gets. */
export const stringFrom = (layer: Layer, bytes: string): PerlString =>
  layer.isUtf8 ? new CharacterString(decodeLeniently(bytes)) : bytes;

export function decodeRecord(bytes: string): PerlString {
  const text = decodeUtf8(bytes);
  if (text !== undefined) return new CharacterString(text);
  let offset = 0;
  while (decodeSequence(bytes, offset) !== undefined) offset += sequenceLength(bytes.charCodeAt(offset));
  warnIf('utf8', `utf8 "${escapeBytes(bytes[offset])}" does not map to Unicode`);
  return new CharacterString(decodeLeniently(bytes));
}

/** The bytes of the next record; none at the end. */
export function readRecord(layer: Layer): string {
  const { input, inputText } = separators;
  if (inputText === '') return readParagraph(layer);
  if (inputText === undefined)
    return input instanceof ScalarReference
      ? readCharacters(layer, toInteger(input.target.get()))
      : readRest(layer);
  layer.beginRead();
  if (inputText === '\n') {
    const start = layer.offset;
    const end = layer.input.indexOf('\n', start) + 1;
    return end > 0 ? layer.input.slice(start, (layer.offset = end)) : layer.readThrough('\n');
  }
  if (layer.isUtf8) return layer.readThrough(encodeUtf8(inputText));
  return hasWideCharacters(inputText) ? die('Wide character in $/') : layer.readThrough(inputText);
}
