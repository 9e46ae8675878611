// Bytes as the XS halves take and spell them.
import { narrowTextOf } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { type Value } from '../runtime/value.ts';

/** The value's characters as bytes. `complaint` is the error for one that does not fit. */
export const toOctets = (value: Value, complaint = 'Wide character in subroutine entry'): string =>
  narrowTextOf(value) ?? die(complaint);

export const toBuffer = (value: Value): Buffer => Buffer.from(toOctets(value), 'latin1');

export const hexadecimal = (number: number | bigint, digits = 1): string =>
  number.toString(16).padStart(digits, '0');

export const octalEscape = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;

/** The eight bytes of a C pointer or offset. */
export const packedWord = (number: number | bigint): string =>
  Buffer.from(BigUint64Array.of(BigInt(number)).buffer).toString('latin1');
