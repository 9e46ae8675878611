// The one kind of error that is the user's to mend. It is shown as one line, with exit status 2.
import { getSystemErrorMap } from 'node:util';

/** Bad usage, a bad file, or anything else that keeps the harness from doing its job. */
export class HarnessError extends Error {
  override name = 'HarnessError';
}

/** The cause of an error in plain words: "no such file or directory", not "ENOENT: …, open '/x'". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
