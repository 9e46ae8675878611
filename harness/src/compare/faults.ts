// How a baseline entry describes a fault of the oracle's.
import * as z from 'zod';

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

const pattern = z.string().refine(isPattern, 'expected a JavaScript regular expression');

export const faultSchema = z.strictObject({
  /** A pattern and its replacement, which spell a case in another way that means the same. */
  respell: z.tuple([pattern, z.string()]).optional(),
  /** A message that the subject rightly gives and the oracle leaves out. */
  unsaid: pattern.optional(),
});

export type Fault = z.infer<typeof faultSchema> & { id: string };
