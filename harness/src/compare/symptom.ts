// Says how two runs differ with the particulars left out, so that a smaller program can show "the same".
import type { Bytes } from '../exec/observation.ts';

/** A message without its place, quoted text, variable names and numbers. */
export function messageShape(line: Bytes): string {
  return line
    .slice(0, 300)
    .replace(/(; marked by| in regex m\/| at \S+ line \d).*/s, '')
    .replace(/".*"|'.*'|^.*(?= matches null string)/s, '…')
    .replace(/ (within )?[$@%][^ ]+/g, '')
    .replace(/(0x|U\+|\\x)\{?[\dA-Fa-f]+\}?|-?\d[\d.e+]*|-?\bInf\b|\bNaN\b/g, 'N')
    .replace(/[^ -~…]/g, '?')
    .slice(0, 100);
}

/** The shape of the last message, which is why a program died. */
export const lastMessage = (stderr: Bytes): string => messageShape(stderr.trimEnd().split('\n').at(-1) ?? '');

/** The first message that one side gives and the other does not. */
export function strayMessage(oracle: Bytes, subject: Bytes): string {
  const [expected, actual] = [oracle, subject].map((stderr) => stderr.split('\n', 1000).filter(Boolean));
  const [missing, extra] = [firstUnmatched(expected, actual), firstUnmatched(actual, expected)];
  if (missing === undefined)
    return extra === undefined ? 'messages in another order' : `extra message: ${messageShape(extra)}`;
  // One misread pattern shows in every message that quotes it.
  if (extra !== undefined && messageShape(extra) === messageShape(missing) && missing.includes('<-- HERE'))
    return 'a message quotes the pattern differently';
  return `${extra === undefined ? 'missing' : 'other'} message: ${messageShape(missing)}`;
}

function firstUnmatched(lines: string[], others: string[]): string | undefined {
  const unused = [...others];
  return lines.find((line) => {
    const at = unused.indexOf(line);
    if (at >= 0) unused.splice(at, 1);
    return at < 0;
  });
}
