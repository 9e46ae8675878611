// Arguments that must be bytes.
import { narrowTextOf } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { type Value } from '../runtime/value.ts';

/** The value's characters as bytes. `complaint` is the error for one that does not fit. */
export const toOctets = (value: Value, complaint = 'Wide character in subroutine entry'): string =>
  narrowTextOf(value) ?? die(complaint);

export const toBuffer = (value: Value): Buffer => Buffer.from(toOctets(value), 'latin1');

export const hexadecimal = (number: number | bigint, digits = 1): string =>
  number.toString(16).padStart(digits, '0');
