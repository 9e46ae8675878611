// What a reporter is. To add one, write a file beside this and add a line to reporters.ts.
import type { CaseResult, Results } from '../compare/results.ts';

export interface Audience {
  colour: boolean;
  /** Whether a case's name must say which subject it is about. */
  severalSubjects: boolean;
}

/** Both methods give text for standard output. */
export interface Reporter {
  /** Called as soon as a case is judged. */
  onCase?(result: CaseResult, audience: Audience): string;
  onEnd(run: Results, audience: Audience): string;
}

export const asLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');
