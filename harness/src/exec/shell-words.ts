// Splits and joins words as a POSIX shell quotes them. Nothing is expanded and no shell is started.
import { HarnessError } from './errors.ts';

export function splitWords(line: string): string[] {
  const token = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^\s'"\\]+)/sy;
  const words: string[] = [];
  let inWord = false;
  while (token.lastIndex < line.length) {
    const match = token.exec(line);
    if (!match) throw new HarnessError(`a quote or backslash is left open in: ${line}`);
    const [, space, single, double, escaped, plain] = match;
    if (!space) {
      const text = single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain;
      words.push(inWord ? words.pop() + text : text);
    }
    inWord = !space;
  }
  return words;
}

export function joinWords(words: string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`))
    .join(' ');
}
