// Finding the placeholders in PostgreSQL's SQL: `?`, `$1` or `:name`, outside quotes and comments.
import { die } from '../../runtime/errors.ts';

export interface SplitSql {
  /** SQL, and between its pieces the indexes into `names`. */
  readonly parts: (string | number)[];
  /** As `bind_param` and `ParamValues` spell them. */
  readonly names: string[];
}

const tokens =
  /\b[Ee]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|--[^\n]*|\/\*.*?\*\/|(\$(?:[A-Za-z_]\w*)?\$).*?\1|::+|\\[?:$]|\?|\$[1-9]\d*|(?<!\d):\w+|[A-Za-z_][\w$]*|./gs;

/** `styles` has the first character of each kind of placeholder that counts. */
export function splitSql(sql: string, styles: string): SplitSql {
  const parts: (string | number)[] = [];
  const names: string[] = [];
  let style: string | undefined;
  for (const token of sql.match(tokens) ?? []) {
    if (!styles.includes(token[0]) || !/^(\?|\$\d+|:\w+)$/.test(token)) {
      parts.push(/^\\[?:$]$/.test(token) ? token[1] : token);
      continue;
    }
    if ((style ??= token[0]) !== token[0])
      die(`Cannot mix placeholder styles ${mixedStyles(style, token[0])}`);
    const known = style === '$' ? Number(token.slice(1)) - 1 : names.indexOf(token);
    const index = known < 0 ? names.length : known;
    names[index] = style === ':' ? token : `${index + 1}`;
    parts.push(index);
  }
  if (Object.keys(names).length < names.length)
    die('Invalid placeholders: must start at $1 and increment one at a time');
  return { parts, names };
}

function mixedStyles(...used: string[]): string {
  return ['?', '$1', ':foo']
    .filter((example) => used.includes(example[0]))
    .map((example) => `"${example}"`)
    .join(' and ');
}
