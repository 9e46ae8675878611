// Linux error numbers, and the error left by the last failed system call.
import { koffi, nativeFunction, readCString } from './native.ts';

// prettier-ignore
export const Errno = {
  EPERM: 1, ENOENT: 2, ESRCH: 3, EINTR: 4, EIO: 5, ENXIO: 6, E2BIG: 7, ENOEXEC: 8, EBADF: 9, ECHILD: 10,
  EAGAIN: 11, ENOMEM: 12, EACCES: 13, EFAULT: 14, ENOTBLK: 15, EBUSY: 16, EEXIST: 17, EXDEV: 18, ENODEV: 19,
  ENOTDIR: 20, EISDIR: 21, EINVAL: 22, ENFILE: 23, EMFILE: 24, ENOTTY: 25, ETXTBSY: 26, EFBIG: 27,
  ENOSPC: 28, ESPIPE: 29, EROFS: 30, EMLINK: 31, EPIPE: 32, EDOM: 33, ERANGE: 34, EDEADLK: 35,
  ENAMETOOLONG: 36, ENOLCK: 37, ENOSYS: 38, ENOTEMPTY: 39, ELOOP: 40, ENOMSG: 42, EIDRM: 43, ECHRNG: 44,
  EL2NSYNC: 45, EL3HLT: 46, EL3RST: 47, ELNRNG: 48, EUNATCH: 49, ENOCSI: 50, EL2HLT: 51, EBADE: 52,
  EBADR: 53, EXFULL: 54, ENOANO: 55, EBADRQC: 56, EBADSLT: 57, EBFONT: 59, ENOSTR: 60, ENODATA: 61,
  ETIME: 62, ENOSR: 63, ENONET: 64, ENOPKG: 65, EREMOTE: 66, ENOLINK: 67, EADV: 68, ESRMNT: 69, ECOMM: 70,
  EPROTO: 71, EMULTIHOP: 72, EDOTDOT: 73, EBADMSG: 74, EOVERFLOW: 75, ENOTUNIQ: 76, EBADFD: 77, EREMCHG: 78,
  ELIBACC: 79, ELIBBAD: 80, ELIBSCN: 81, ELIBMAX: 82, ELIBEXEC: 83, EILSEQ: 84, ERESTART: 85, ESTRPIPE: 86,
  EUSERS: 87, ENOTSOCK: 88, EDESTADDRREQ: 89, EMSGSIZE: 90, EPROTOTYPE: 91, ENOPROTOOPT: 92,
  EPROTONOSUPPORT: 93, ESOCKTNOSUPPORT: 94, EOPNOTSUPP: 95, EPFNOSUPPORT: 96, EAFNOSUPPORT: 97,
  EADDRINUSE: 98, EADDRNOTAVAIL: 99, ENETDOWN: 100, ENETUNREACH: 101, ENETRESET: 102, ECONNABORTED: 103,
  ECONNRESET: 104, ENOBUFS: 105, EISCONN: 106, ENOTCONN: 107, ESHUTDOWN: 108, ETOOMANYREFS: 109,
  ETIMEDOUT: 110, ECONNREFUSED: 111, EHOSTDOWN: 112, EHOSTUNREACH: 113, EALREADY: 114, EINPROGRESS: 115,
  ESTALE: 116, EUCLEAN: 117, ENOTNAM: 118, ENAVAIL: 119, EISNAM: 120, EREMOTEIO: 121, EDQUOT: 122,
  ENOMEDIUM: 123, EMEDIUMTYPE: 124, ECANCELED: 125, ENOKEY: 126, EKEYEXPIRED: 127, EKEYREVOKED: 128,
  EKEYREJECTED: 129, EOWNERDEAD: 130, ENOTRECOVERABLE: 131, ERFKILL: 132, EHWPOISON: 133, EWOULDBLOCK: 11,
  EDEADLOCK: 35, ENOTSUP: 95,
} as const;

/** Where the number in `$!` is kept. */
export let lastError = { errno: 0 };

/** The interpreter keeps `$!` among its own registers. */
export function keepErrorsIn(registers: { errno: number }): void {
  lastError = registers;
}

/** Runs a step of the interpreter's own, which must not show in `$!`. */
export function preservingErrno<Result>(run: () => Result): Result {
  const { errno } = lastError;
  try {
    return run();
  } finally {
    lastError.errno = errno;
  }
}

const strerror = nativeFunction<[number], bigint>('void *strerror(int)');

/** By number. Every `local $!` reads one. */
const errorTexts = [''];
const highestRemembered = 255;

export function errorText(errno: number): string {
  if (errno < 0 || errno > highestRemembered) return readCString(strerror(errno));
  return (errorTexts[errno] ??= readCString(strerror(errno)));
}

/** Sets `$!` and gives `result`. */
export function failed<const Result>(errno: number, result: Result): Result {
  lastError.errno = errno;
  return result;
}

/** Sets `$!` and gives -1, as a failed system call does. */
export const failWith = (errno: number): -1 => failed(errno, -1);

/** Copies the error of the C function just called to `$!`. */
export const keepNativeError = (): -1 => failWith(koffi().errno());

/** System calls that were put off in the hope of not needing them. They are made before any other. */
let owedCalls: (() => void) | undefined;

export function settleOwedCalls(): void {
  const calls = owedCalls;
  if (calls === undefined) return;
  owedCalls = undefined;
  preservingErrno(calls);
}

/** If these same calls are owed already, they stay owed. */
export function oweCalls(calls: () => void): void {
  if (owedCalls !== calls) settleOwedCalls();
  owedCalls = calls;
}

/** A C function that fails by returning -1, which sets `$!`. */
export function systemCall<Parameters extends unknown[]>(
  prototype: string,
): (...parameters: Parameters) => number {
  const call = nativeFunction<Parameters, number | bigint>(prototype);
  return (...parameters) => {
    settleOwedCalls();
    const result = call(...parameters);
    return result === -1 ? keepNativeError() : Number(result);
  };
}

/** Copies the error of one of Node's own file functions to `$!`. */
export const keepNodeError = (error: unknown): -1 =>
  failWith(-((error as NodeJS.ErrnoException).errno ?? -Errno.EIO));
