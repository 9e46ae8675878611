// `formline`: filling the fields of a picture, and adding the result to `$^A`.
import {
  type Field,
  type NumberField,
  parsePicture,
  type PictureLine,
  type TextField,
} from '../io/pictures.ts';
import { toDouble, toPerlString, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { currentOperation, startOperation } from '../runtime/operations.ts';
import { type Scalar, temporaryScalar } from '../runtime/scalar.ts';
import { controlName, definePlainScalar } from '../runtime/special-variables.ts';
import { concatenate, makeString, type PerlString, sliceString, textOf } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { sprintf } from './sprintf.ts';
import { defineBuiltin } from './table.ts';

definePlainScalar(controlName('A'), () => '');
definePlainScalar(':', () => ' \n-');

export const accumulator = (): Scalar => mainStash.glob(controlName('A')).scalar;

const isSpace = (character: string): boolean => character === ' ' || (character >= '\t' && character <= '\r');
const control = /[\x00-\x1f\x7f]/g;
const characterAt = (string: PerlString, index: number): string =>
  typeof string === 'string' ? string[index] : textOf(sliceString(string, index, index + 1));

/** How many characters of `string` a field shows. Only `^` has `breakers`, and to it a newline is a space. */
function findBreak(string: PerlString, width: number, breakers: string | undefined): number {
  let found: number | undefined;
  let index = 0;
  for (; index < string.length; index++) {
    const character = characterAt(string, index);
    if (character === (breakers === undefined ? '\n' : '\r')) return index;
    if (isSpace(character) && breakers?.includes(' ')) found = index;
    if (index === width) return found ?? index;
    if (!isSpace(character) && breakers?.includes(character) && index + 1 < string.length) found = index + 1;
  }
  return index;
}

/** One output line in the making. */
class LineFiller {
  text = '';
  isCharacters = false;
  /** Some field had something to show. */
  hasContent = false;

  fill(field: Field, variable: Scalar): void {
    const value = variable.get();
    if (field.kind === 'number') {
      if (value === undefined && field.isSpecial) this.text += ' '.repeat(field.width);
      else this.fillNumber(field, toDouble(value));
      return;
    }
    const string = toPerlString(value);
    this.isCharacters ||= typeof string !== 'string';
    const rest = field.kind === 'text' ? this.fillText(field, string) : this.fillLines(field, string);
    if (field.isSpecial && value !== undefined) variable.set(rest);
  }

  private fillNumber({ width, decimals, padsWithZeros }: NumberField, number: number): void {
    const flags = `${decimals === undefined ? '' : '#'}${padsWithZeros ? '0' : ''}`;
    const digits = textOf(sprintf(`%${flags}${width}.${decimals ?? 0}f`, [number]));
    this.text += digits.length > width || Math.abs(number) === Infinity ? '#'.repeat(width) : digits;
    this.hasContent = true;
  }

  private fillLines({ isSpecial }: Field, string: PerlString): PerlString {
    const text = textOf(string);
    const end = isSpecial ? text.indexOf('\n') : -1;
    this.text += end < 0 ? text.replace(/\n$/, '') : text.slice(0, end);
    this.hasContent ||= text !== '';
    return makeString(end < 0 ? '' : text.slice(end + 1), typeof string !== 'string');
  }

  private fillText(field: TextField, string: PerlString): PerlString {
    const breakers = field.isSpecial ? toText(mainStash.glob(':').scalar.get() ?? '') : undefined;
    const length = findBreak(string, field.width, breakers);
    const shown = textOf(sliceString(string, 0, length));
    const seen = shown.replace(control, '');
    this.hasContent ||= (field.isSpecial ? seen.replaceAll(' ', '') : seen) !== '';
    const room = field.width - length;
    const before = field.alignment === '>' ? room : field.alignment === '|' ? room >> 1 : 0;
    this.text += ' '.repeat(before) + shown.replace(control, ' ') + ' '.repeat(room - before);
    const unshown = textOf(sliceString(string, length, string.length));
    const rest = (breakers?.includes(' ') ?? true) ? unshown.replace(/^[ \t\n\r\f\v]+/, '') : unshown;
    if (field.marksMore && rest !== '') this.markMore();
    return makeString(rest, typeof string !== 'string');
  }

  /** The dots follow the last word if there is room, and otherwise overwrite the end of the field. */
  private markMore(): void {
    const kept = this.text.slice(0, -3);
    const start = this.text.endsWith('   ')
      ? kept.trimEnd().length
      : kept.length - Number(/[>.,:;!?]$/.test(kept));
    this.text = `${this.text.slice(0, start)}...${this.text.slice(start + 3)}`;
  }
}

function nextArgument(variables: Iterator<Scalar>): Scalar {
  const { done, value } = variables.next();
  if (!done) return value;
  warnIf('syntax', 'Not enough format arguments');
  return temporaryScalar('');
}

/** True if the line had something to show. */
function addLine(line: PictureLine, variables: Iterator<Scalar>): boolean {
  const filler = new LineFiller();
  for (const part of line.parts) {
    if (typeof part === 'string') filler.text += part;
    else filler.fill(part, nextArgument(variables));
  }
  if (line.isOptional && !filler.hasContent) return false;
  const text = line.endsInNewline ? `${filler.text.replace(/ +$/, '')}\n` : filler.text;
  accumulator().set(
    concatenate(
      toPerlString(accumulator().get() ?? ''),
      makeString(text, filler.isCharacters || /[^\x00-\xff]/.test(text)),
    ),
  );
  return filler.hasContent;
}

/** A `return` among a format's arguments, which gives up the `write`. */
export class FormatReturn {}

const mostUnchangedRepeats = 200;

/** Adds lines until one with `~~` has had something to show, and gives that one. */
function addLinesUntilRepeat(lines: PictureLine[], variables: Iterator<Scalar>): PictureLine | undefined {
  // A call of `formline` has started already, and has named its undefined arguments.
  if (currentOperation() !== 'formline') startOperation('formline');
  return lines.find((line) => addLine(line, variables) && line.repeats);
}

/** A `~~` line starts the whole picture again, with new arguments from `evaluate`. */
export function formatLine(picture: PerlString, evaluate: () => Scalar[] | Value, isConstant = false): void {
  for (let turn = 1; ; turn++) {
    const variables = evaluate();
    if (!Array.isArray(variables)) throw new FormatReturn();
    const repeated = addLinesUntilRepeat(parsePicture(textOf(picture)), variables.values());
    if (repeated === undefined) return;
    const neverEmpties = repeated.parts.some((part) => typeof part !== 'string' && !part.isSpecial);
    if (isConstant && turn > mostUnchangedRepeats && neverEmpties)
      die('Repeated format line will never terminate (~~ and @<)');
  }
}

defineBuiltin('formline', ['value', 'scalars'], (picture, variables) => {
  formatLine(toPerlString(picture), () => variables, true);
  return true;
});
