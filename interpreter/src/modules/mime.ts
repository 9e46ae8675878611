// The XS half of MIME::Base64, which also holds that of MIME::QuotedPrint.
import { toBoolean, toBytes } from '../runtime/convert.ts';
import { type Value } from '../runtime/value.ts';
import { hexadecimal, toBuffer, toOctets } from './byte-strings.ts';
import { NativePackage, type Installer } from './registry.ts';

const longestLine = 76;

function encodeBase64(value: Value, ending: Value): string {
  const digits = toBuffer(value).toString('base64');
  const lineEnd = toOctets(ending ?? '\n');
  if (lineEnd === '') return digits;
  let lines = '';
  for (let start = 0; start < digits.length; start += longestLine)
    lines += digits.slice(start, start + longestLine) + lineEnd;
  return lines;
}

function decodeBase64(value: Value): string {
  const digits = toBytes(value)
    .replace(/=.*/s, '')
    .replace(/[^A-Za-z\d+/]+/g, '');
  return Buffer.from(digits, 'base64').toString('latin1');
}

const quoteByte = (byte: string): string => `=${hexadecimal(byte.charCodeAt(0), 2).toUpperCase()}`;
const quoteAll = (bytes: string): string => bytes.replace(/./gs, quoteByte);

/** Breaks a line softly, never inside an escape. Only the last piece of a line may fill it, needing no `=`. */
function foldLine(line: string, lineEnd: string, isEnded: boolean): string {
  let folded = '';
  while (line.length > (isEnded ? longestLine : longestLine - 1)) {
    const piece = line.slice(0, longestLine - 1).replace(/=.?$/, '');
    folded += `${piece}=${lineEnd}`;
    line = line.slice(piece.length);
  }
  return folded + line + (isEnded ? lineEnd : line && `=${lineEnd}`);
}

function encodeQuotedPrintable(value: Value, ending: Value, isBinary: Value): string {
  const lineEnd = toOctets(ending ?? '\n');
  const quoted = toOctets(value)
    .replace(/[^\t\n -<>-~]/g, quoteByte)
    .replace(/[ \t]+(?=\n|$)/g, quoteAll);
  if (lineEnd === '') return quoted.replaceAll('\n', quoteByte);
  const lines = toBoolean(isBinary) ? [quoted.replaceAll('\n', quoteByte)] : quoted.split('\n');
  return lines.map((line, index) => foldLine(line, lineEnd, index < lines.length - 1)).join('');
}

function decodeQuotedPrintable(value: Value): string {
  return toBytes(value)
    .replace(/[ \t]*\r?\n/g, '\n')
    .replace(/=(?:([\dA-F]{2})|\n)/gi, (_, digits?: string) =>
      digits ? String.fromCharCode(parseInt(digits, 16)) : '',
    );
}

export const installMime: Installer = (module) => {
  module
    .checked('encode_base64', 'sv, ...', encodeBase64, '$;$')
    .checked('decode_base64', 'sv', decodeBase64, '$')
    .checked('encoded_base64_length', 'sv, ...', (value, ending) => encodeBase64(value, ending).length, '$;$')
    .checked('decoded_base64_length', 'sv', (value) => decodeBase64(value).length, '$');
  new NativePackage('MIME::QuotedPrint')
    .checked('encode_qp', 'sv, ...', encodeQuotedPrintable, '$;$$')
    .checked('decode_qp', 'sv', decodeQuotedPrintable, '$');
};
