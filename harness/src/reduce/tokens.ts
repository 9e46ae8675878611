// A rough tokenizer. Only perl can parse Perl; a wrong split costs a rejected candidate and nothing more.

const token =
  /#.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\$#?\w+(?:::\w+)*|\$[^\s{$]|[@%&]?\w+(?:::\w+)*|=>|->|[=!]~|\s+|[^]/g;

export const tokenize = (source: string): string[] => source.match(token) ?? [];

const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export interface Bracket {
  open: number;
  close: number;
}

/** The positions of matching brackets, the outer before the inner. */
export function bracketsIn(tokens: string[]): Bracket[] {
  const opened: number[] = [];
  const pairs: Bracket[] = [];
  for (const [at, text] of tokens.entries()) {
    const open = opened.at(-1);
    if (Object.hasOwn(closers, text)) opened.push(at);
    else if (open !== undefined && closers[tokens[open]] === text)
      pairs.push({ open: opened.pop() ?? 0, close: at });
  }
  return pairs.sort((a, b) => a.open - b.open);
}
