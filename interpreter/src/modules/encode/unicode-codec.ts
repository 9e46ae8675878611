// UTF-16, UTF-32 and UCS-2, as the objects of Encode::Unicode describe them.
import { toBoolean, toInteger, toText } from '../../runtime/convert.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { codePointsOf, fromCodePoint } from '../../runtime/strings.ts';
import { isInterchangeable, isNoncharacter } from '../../runtime/utf8.ts';
import { hexadecimal } from '../byte-strings.ts';
import { Check, type Codec, type Conversion, Policy } from './codec.ts';

const replacement = 0xfffd;
const byteOrderMark = 0xfeff;
const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** perl's warning for a code point that must not be exchanged. */
function objection(codePoint: number): string {
  const digits = hexadecimal(codePoint, 4).toUpperCase();
  if (isSurrogate(codePoint)) return `UTF-16 surrogate U+${digits}`;
  return codePoint > 0x10ffff
    ? `Code point 0x${digits} is not Unicode, may not be portable`
    : `Unicode non-character U+${digits} is not recommended for open interchange`;
}

export class UnicodeCodec implements Codec {
  private readonly object: PerlHash;
  private readonly name: string;
  private readonly size: number;
  private readonly isUcs2: boolean;
  /** A `pack` letter, or empty if a byte order mark decides. */
  private endian: string;

  constructor(object: PerlHash) {
    this.object = object;
    this.name = toText(object.get('Name'));
    this.size = toInteger(object.get('size'));
    this.isUcs2 = toBoolean(object.get('ucs2'));
    this.endian = toText(object.get('endian') ?? '');
  }

  private get isLittleEndian(): boolean {
    return this.endian === 'v' || this.endian === 'V';
  }

  /** A layer's own copy of the object remembers the order, since the mark comes only once. */
  private settleOrder(isLittleEndian: boolean): void {
    this.endian = (isLittleEndian ? 'vV' : 'nN')[this.size === 2 ? 0 : 1];
    if (toBoolean(this.object.get('renewed'))) this.object.set('endian', this.endian);
  }

  /** Gives the length of the mark. Without one, the order is big-endian. */
  private readMark(source: Buffer): number {
    if (this.endian !== '' || source.length < this.size) return 0;
    this.settleOrder(source.readUIntLE(0, this.size) === byteOrderMark);
    return this.unitAt(source, 0) === byteOrderMark ? this.size : 0;
  }

  private unitAt(source: Buffer, offset: number): number {
    return this.isLittleEndian ? source.readUIntLE(offset, this.size) : source.readUIntBE(offset, this.size);
  }

  private replaced(policy: Policy, message: string): number {
    policy.complain(message);
    return replacement;
  }

  private checked(codePoint: number, policy: Policy): number {
    if (isInterchangeable(codePoint)) return codePoint;
    const isIllegal = (codePoint & 0xfffe) === 0xfffe || isNoncharacter(codePoint);
    return this.replaced(
      policy,
      isIllegal
        ? `${this.name}:Unicode character ${hexadecimal(codePoint)} is illegal`
        : objection(codePoint),
    );
  }

  private surrogateProblem(unit: number): string {
    const problem = this.isUcs2
      ? 'no surrogates allowed'
      : `Malformed ${unit >= 0xdc00 ? 'HI' : 'LO'} surrogate`;
    return `${this.name}:${problem} ${hexadecimal(unit)}`;
  }

  decode(bytes: string, policy: Policy): Conversion {
    const { size } = this;
    const source = Buffer.from(bytes, 'latin1');
    let text = '';
    let offset = this.readMark(source);
    for (; offset + size <= source.length; offset += size) {
      let codePoint = this.unitAt(source, offset);
      if (size === 2 && isSurrogate(codePoint)) {
        const startsPair = codePoint < 0xdc00 && !this.isUcs2;
        if (startsPair && offset + 4 > source.length) break;
        const low = startsPair ? this.unitAt(source, offset + 2) : 0;
        if ((low & 0xfc00) === 0xdc00) {
          codePoint = 0x10000 + ((codePoint - 0xd800) << 10) + (low - 0xdc00);
          offset += 2;
        } else codePoint = this.replaced(policy, this.surrogateProblem(codePoint));
      }
      text += String.fromCodePoint(this.checked(codePoint, policy));
    }
    if (offset < source.length && !policy.has(Check.STOP_AT_PARTIAL))
      policy.complain(`${this.name}:Partial character`);
    return [text, bytes.slice(offset)];
  }

  private encodable(codePoint: number, policy: Policy): number {
    if (!isInterchangeable(codePoint)) return this.replaced(policy, objection(codePoint));
    if (!this.isUcs2 || codePoint <= 0xffff) return codePoint;
    return this.replaced(policy, `${this.name}:code point "\\x{${hexadecimal(codePoint)}}" too high`);
  }

  encode(text: string, policy: Policy): Conversion {
    const codePoints = codePointsOf(text).map((codePoint) => this.encodable(codePoint, policy));
    if (this.endian === '') {
      this.settleOrder(false);
      codePoints.unshift(byteOrderMark);
    }
    const output =
      this.size === 2
        ? Buffer.from(codePoints.map(fromCodePoint).join(''), 'utf16le')
        : Buffer.from(Uint32Array.from(codePoints).buffer);
    if (!this.isLittleEndian) output[this.size === 2 ? 'swap16' : 'swap32']();
    return [output.toString('latin1'), ''];
  }
}
