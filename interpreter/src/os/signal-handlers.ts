// The two native signal handlers. JavaScript cannot run inside a signal handler, and libuv's handlers
// restart blocked reads and take a system call to poll. These few instructions only write to memory.
import { installCode } from './memory.ts';

/** Every signal but 32 and 33, with which the C library makes all threads follow a `setuid`. */
const blockableSignals = BigInt.asUintN(64, ~(3n << 31n));

/** Machine code in hexadecimal. Each routine loads a 64-bit operand from the bytes just after it. */
const routines: Partial<Record<string, { count: string[]; block: string[] }>> = {
  x64: {
    count: [
      '488b050d000000', // mov rax, [rip + operand]
      '89ff', //           mov edi, edi
      'f0ff04b8', //       lock inc dword [rax + 4 * rdi]
      'c70001000000', //   mov dword [rax], 1
      'c3', //             ret
    ],
    block: [
      '488b0508000000', // mov rax, [rip + operand]
      '48898228010000', // mov [rdx + uc_sigmask], rax
      'c3', //             ret
    ],
  },
  arm64: {
    count: [
      'c1000058', // ldr x1, operand
      '22008052', // mov w2, #1
      '225820b8', // str w2, [x1, w0, uxtw #2]
      '220000b9', // str w2, [x1]
      'c0035fd6', // ret
      '1f2003d5', // nop
    ],
    block: [
      '81000058', // ldr x1, operand
      '411400f9', // str x1, [x2, #uc_sigmask]
      'c0035fd6', // ret
      '1f2003d5', // nop
    ],
  },
};

function install(routine: 'count' | 'block', operand: bigint): bigint {
  const instructions = routines[process.arch]?.[routine];
  if (!instructions) throw new Error(`Signal handlers are not implemented for ${process.arch} processors`);
  const code = Buffer.from(instructions.join('') + '00'.repeat(8), 'hex');
  code.writeBigUInt64LE(operand, code.length - 8);
  const address = installCode(code);
  if (address === undefined) throw new Error('Cannot make a signal handler executable');
  return address;
}

/** A handler that counts its signal in the 32-bit integers at `counts`, and sets the first of them to 1. */
export const makeCountingHandler = (counts: bigint): bigint => install('count', counts);

/** An `SA_SIGINFO` handler after which the thread that ran it has every signal blocked. */
export const makeBlockingHandler = (): bigint => install('block', blockableSignals);
