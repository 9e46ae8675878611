// syscall(2), for Perl's `syscall`.
import { close, dup, newDescriptor, realDescriptor, setCloseOnExec } from './descriptors.ts';
import { keepNativeError } from './errno.ts';
import { addressOf, nativeFunction } from './native.ts';

const syscall = nativeFunction<bigint[], number | bigint>(
  'long syscall(long, long, long, long, long, long, long)',
);

interface CallNumbers {
  close: number;
  dup: number;
  /** Calls whose first argument is a descriptor. */
  onDescriptor: number[];
  /** Calls that return a new one. */
  opening: number[];
}

// The calls that deal in descriptors, which must be translated to and from the program's numbers.
// prettier-ignore
const callNumbers: Partial<Record<string, CallNumbers>> = {
  x64: {
    close: 3, dup: 32,
    onDescriptor: [0, 1, 5, 8, 16, 17, 18, 19, 20, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 54, 55, 72, 73, 74, 75, 77,
      78, 81, 91, 93, 138, 190, 193, 196, 199, 217, 221, 254, 255, 257, 258, 262, 263, 280, 285, 286, 287, 288, 306, 332],
    opening: [2, 41, 43, 85, 213, 253, 257, 283, 284, 288, 290, 291, 294, 319],
  },
  arm64: {
    close: 57, dup: 23,
    onDescriptor: [7, 10, 13, 16, 25, 27, 28, 29, 32, 34, 35, 44, 46, 47, 50, 52, 55, 56, 61, 62, 63, 64, 65, 66, 67, 68,
      79, 80, 82, 83, 86, 87, 88, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 223, 242, 267, 291],
    opening: [19, 20, 26, 56, 85, 198, 202, 242, 279],
  },
};

export function rawSystemCall(number: number, operands: (bigint | Buffer)[]): bigint {
  const numbers = callNumbers[process.arch];
  const words = operands.map((operand) => (typeof operand === 'bigint' ? operand : addressOf(operand)));
  const first = Number(words[0] ?? 0);
  if (number === numbers?.close) return BigInt(close(first));
  if (number === numbers?.dup) return BigInt(dup(first));
  if (numbers?.onDescriptor.includes(number) && first >= 0) words[0] = BigInt(realDescriptor(first));
  const call = (): number | bigint => {
    const result = syscall(BigInt(number), ...Array.from({ length: 6 }, (_, index) => words[index] ?? 0n));
    return result === -1 ? keepNativeError() : result;
  };
  if (!numbers?.opening.includes(number)) return BigInt(call());
  const descriptor = newDescriptor(() => Number(call()));
  if (descriptor >= 0) setCloseOnExec(descriptor, false);
  return BigInt(descriptor);
}
