// What zlib's and libbz2's streams have in common: the fields for input and output lie in the same places.
import { addressOf } from '../../os/native.ts';
import { checkStringLength } from '../../runtime/buffer.ts';
import { toPerlString } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { Referent } from '../../runtime/referent.ts';
import { Scalar, scalarOf, ScalarReference, valueOf, type Slot } from '../../runtime/scalar.ts';
import { concatenate } from '../../runtime/strings.ts';
import { toOctets } from '../byte-strings.ts';

const Offset = { nextInput: 0, inputLeft: 8, nextOutput: 24, outputLeft: 32 } as const;

/** The variable that an argument is, or refers to. */
export function bufferVariable(slot: Slot, method: string): Scalar {
  const value = valueOf(slot);
  if (!(value instanceof Referent)) return scalarOf(slot);
  if (!(value instanceof ScalarReference)) die(`${method}: buffer parameter is not a SCALAR reference`);
  return value.typeName === 'REF'
    ? die(`${method}: buffer parameter is a reference to a reference`)
    : value.target;
}

export const inputBytes = (variable: Scalar, method: string): string =>
  toOctets(variable.get() ?? '', `Wide character in ${method} input parameter`);

export interface Progress {
  readonly status: number;
  readonly output: string;
  /** The input that was not used. */
  readonly rest: string;
}

export class PackerStream {
  /** The library's structure. */
  readonly fields = Buffer.from(new ArrayBuffer(112));
  private readonly room = Buffer.from(new ArrayBuffer(1 << 16));
  appends = false;
  bytesIn = 0;
  bytesOut = 0;
  status = 0;

  /** Calls `step` with fresh room for its output until `goesOn` says no. */
  run(
    input: string,
    step: () => number,
    goesOn: (status: number, isFull: boolean, hasInput: boolean) => boolean,
  ): Progress {
    const { fields, room } = this;
    const source = Buffer.from(new ArrayBuffer(input.length + 1));
    source.write(input, 'latin1');
    fields.writeBigUInt64LE(addressOf(source), Offset.nextInput);
    fields.writeUInt32LE(input.length, Offset.inputLeft);
    let output = '';
    let left: number;
    let isFull: boolean;
    do {
      fields.writeBigUInt64LE(addressOf(room), Offset.nextOutput);
      fields.writeUInt32LE(room.length, Offset.outputLeft);
      this.status = step();
      const produced = room.length - fields.readUInt32LE(Offset.outputLeft);
      checkStringLength(output.length + produced);
      output += room.toString('latin1', 0, produced);
      [left, isFull] = [fields.readUInt32LE(Offset.inputLeft), produced === room.length];
    } while (goesOn(this.status, isFull, left > 0));
    fields.writeUInt32LE(0, Offset.inputLeft);
    this.bytesIn += input.length - left;
    this.bytesOut += output.length;
    // Read from `source`, which must therefore stay alive until here.
    return {
      status: this.status,
      output,
      rest: source.toString('latin1', input.length - left, input.length),
    };
  }

  deliver(slot: Slot, output: string, method: string): void {
    const variable = bufferVariable(slot, method);
    variable.set(this.appends ? concatenate(toPerlString(variable.get() ?? ''), output) : output);
  }
}
