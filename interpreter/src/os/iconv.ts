// The C library's character set conversions.
import { Errno } from './errno.ts';
import { addressOf, koffi, nativeFunction, type Pointer } from './native.ts';

const open = nativeFunction<[string, string], number | bigint>(
  'intptr_t iconv_open(const char *, const char *)',
);
const iconv = nativeFunction<[number | bigint, Pointer, Pointer, Pointer, Pointer]>(
  'long iconv(intptr_t, void *, void *, void *, void *)',
);

/** Converts one character at a time, for building tables. */
export class Converter {
  private readonly handle: number | bigint;
  private readonly input = Buffer.from(new ArrayBuffer(16));
  private readonly output = Buffer.from(new ArrayBuffer(32));

  private constructor(handle: number | bigint) {
    this.handle = handle;
  }

  static open(from: string, to: string): Converter | undefined {
    const handle = open(to, from);
    return handle === -1 ? undefined : new Converter(handle);
  }

  convert(bytes: Buffer): Buffer | 'invalid' | 'incomplete' {
    const { handle, input, output } = this;
    bytes.copy(input);
    const cell = (number: number | bigint) => BigUint64Array.of(BigInt(number));
    const [target, room] = [cell(addressOf(output)), cell(output.length)];
    const result = iconv(handle, cell(addressOf(input)), cell(bytes.length), target, room);
    const errno = koffi().errno();
    // Some converters hold a letter back in case an accent follows.
    iconv(handle, null, null, target, room);
    if (result !== 0) return result < 0 && errno === Errno.EINVAL ? 'incomplete' : 'invalid';
    return output.subarray(0, output.length - Number(room[0]));
  }
}
