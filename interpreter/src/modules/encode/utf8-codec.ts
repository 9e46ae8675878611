// Strict `UTF-8`, and perl's own lax `utf8`.
import { escapeBytes, spanAt } from '../../io/encodings.ts';
import { codePointAt, codePointsOf, nextOffset } from '../../runtime/strings.ts';
import {
  decodeSequence,
  decodeUtf8,
  encodeUtf8,
  isInterchangeable,
  sequenceLength,
} from '../../runtime/utf8.ts';
import { hexadecimal } from '../byte-strings.ts';
import { Check, type Conversion, type DecodedRun, Policy, type Run, StatelessCodec } from './codec.ts';

const highByte = /[\x80-\xff]/g;
/** Every character that strict UTF-8 refuses starts with one of these units. */
const suspect = /[\ud800-\udbff\ufdd0-\ufdef\ufffe\uffff]/g;

function search(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

/** The offset of the first character from `offset` on that strict UTF-8 refuses, or the end. */
function firstForbidden(text: string, offset: number): number {
  while (
    (offset = search(suspect, text, offset)) < text.length &&
    isInterchangeable(codePointAt(text, offset))
  )
    offset = nextOffset(text, offset);
  return offset;
}

export class Utf8Codec extends StatelessCodec {
  private readonly isStrict: boolean;

  constructor(isStrict: boolean) {
    super(isStrict ? 'UTF-8' : 'utf8');
    this.isStrict = isStrict;
  }

  protected get substitute(): string {
    return '\xef\xbf\xbd';
  }

  protected override stopsAtPartial(policy: Policy): boolean {
    return policy.has(Check.STOP_AT_PARTIAL);
  }

  protected override quoteCharacter(codePoint: bigint): string {
    return `\\x{${hexadecimal(codePoint, 4).toUpperCase()}}`;
  }

  protected override escapeFault(bytes: string, policy: Policy): string {
    if (policy.has(Check.PERLQQ)) return escapeBytes(bytes);
    const reference = (byte: number) =>
      policy.has(Check.HTMLCREF) ? byte : `x${hexadecimal(byte).toUpperCase()}`;
    return codePointsOf(bytes)
      .map((byte) => `&#${reference(byte)};`)
      .join('');
  }

  override decode(bytes: string, policy: Policy): Conversion {
    const text = decodeUtf8(bytes);
    const isClean = text !== undefined && (!this.isStrict || firstForbidden(text, 0) === text.length);
    return isClean ? [text, ''] : super.decode(bytes, policy);
  }

  protected decodeRun(bytes: string, offset: number): DecodedRun {
    let end = offset;
    while ((end = search(highByte, bytes, end)) < bytes.length) {
      const codePoint = decodeSequence(bytes, end);
      if (codePoint === undefined || (this.isStrict && !isInterchangeable(Number(codePoint)))) break;
      end += sequenceLength(bytes.charCodeAt(end));
    }
    const expected = sequenceLength(bytes.charCodeAt(end));
    const faulty = spanAt(bytes, end);
    const isPartial = faulty < expected && end + faulty === bytes.length;
    return { output: decodeUtf8(bytes.slice(offset, end))!, end, faulty, isPartial };
  }

  protected encodeRun(text: string, offset: number): Run {
    const end = this.isStrict ? firstForbidden(text, offset) : text.length;
    return { output: encodeUtf8(text.slice(offset, end)), end };
  }
}
