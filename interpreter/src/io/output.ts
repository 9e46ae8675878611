// Writing Perl strings to a layer, as bytes or as UTF-8.
import { Hint } from '../runtime/hints.ts';
import { upperHex } from '../runtime/numbers.ts';
import { currentOperation } from '../runtime/operations.ts';
import { currentSite } from '../runtime/site.ts';
import {
  codePointAt,
  exactCodePointAt,
  hasWideCharacters,
  isAscii,
  nextOffset,
  type PerlString,
  textOf,
} from '../runtime/strings.ts';
import { encodeUtf8, isNoncharacter } from '../runtime/utf8.ts';
import { warnByDefault, warnIf } from '../runtime/warnings.ts';
import type { Layer } from './layer.ts';

const mayBeUnusual = /[\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]/;

function warnOfUnusualCharacters(text: string, operation: string): void {
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    const codePoint = codePointAt(text, offset);
    if (codePoint < 0xd800) continue;
    const digits = upperHex(exactCodePointAt(text, offset));
    if (codePoint < 0xe000) warnIf('surrogate', `Unicode surrogate U+${digits} is illegal in UTF-8`);
    else if (codePoint > 0x10ffff) {
      const remark =
        codePoint > 0x7fffffff ? 'requires a Perl extension, and so is not portable' : 'may not be portable';
      warnIf('non_unicode', `Code point 0x${digits} is not Unicode, ${remark} in ${operation}`);
    } else if (isNoncharacter(codePoint)) {
      warnIf(
        'nonchar',
        `Unicode non-character U+${digits} is not recommended for open interchange in ${operation}`,
      );
    }
  }
}

function bytesToWrite(layer: Layer, string: PerlString, operation = currentOperation() || 'print'): string {
  const text = textOf(string);
  if (isAscii(text)) return text;
  if (!layer.isUtf8) {
    if (currentSite().hints.has(Hint.bytes)) return encodeUtf8(text);
    if (!hasWideCharacters(text)) return text;
    warnByDefault('utf8', `Wide character in ${operation}`);
  }
  if (mayBeUnusual.test(text)) warnOfUnusualCharacters(text, operation);
  return encodeUtf8(text);
}

/** False if this or any earlier write failed. */
export function writeString(layer: Layer, string: PerlString, operation?: string): boolean {
  const bytes = typeof string === 'string' && !layer.isUtf8 ? string : bytesToWrite(layer, string, operation);
  return layer.write(bytes) && layer.error === 0;
}
