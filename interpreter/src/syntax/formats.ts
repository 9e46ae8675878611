// `format` declarations: picture lines, each with its line of arguments.
import type { Block, Expression, Statement } from './ast.ts';
import { useGlob } from './names.ts';
import { itemsOf } from './nodes.ts';
import type { Parser } from './parser.ts';
import { inDefinition } from './scopes.ts';
import { parseBracedStatements, parseStatementsToEnd } from './statements.ts';
import { startDefinition } from './subs.ts';

const headerEnd = /[ \t\r]*(?:#.*)?\n/y;
const terminator = /\.[ \t\r]*(?=\n|$)/y;
const bracedArguments = /[ \t]*\{/y;

export function parseFormat(parser: Parser): undefined {
  const isOldSeparator = parser.peek() === "'";
  const name =
    (isOldSeparator ? parser.takeName(parser.nameEnd(parser.position)) : parser.readName()) ?? 'STDOUT';
  const glob = useGlob(name);
  const definition = startDefinition(parser, 'format', glob.name);
  parser.expect('=');
  if (!parser.match(headerEnd)) parser.syntaxError();
  definition.body = { statements: inDefinition(parser, definition, () => parseLines(parser)) };
  parser.callHost(() => parser.host.defineFormat(glob, definition));
  return undefined;
}

function readLine(parser: Parser): string {
  const start = parser.position;
  parser.position = Math.min(parser.lineEnd() + 1, parser.text.length);
  return parser.text.slice(start, parser.position).replace(/\r\n$/, '\n');
}

function parseLines(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  while (!parser.match(terminator)) {
    if (parser.at() === '') {
      parser.queue(`Format not terminated${parser.where()}, at end of line\n`);
      parser.openBrackets++;
      parser.syntaxError();
    }
    const start = parser.position;
    const line = readLine(parser);
    if (line[0] === '#') continue;
    const hasFields = /[@^]/.test(line);
    const site = parser.site(hasFields ? parser.position : start);
    const operands = hasFields && !parser.looksAt(terminator) ? parseArguments(parser) : [];
    parser.scope.introducePending();
    statements.push({
      kind: 'formatLine',
      picture: parser.stringOf(parser.decode(line)),
      arguments: operands,
      site,
      labels: [],
    });
  }
  return statements;
}

/** The arguments end with their line, unless a bracket or quote is open there. */
function parseArguments(parser: Parser): Expression[] {
  const operands = argumentsOf(
    parser.looksAt(bracedArguments) ? parseBracedStatements(parser) : parseArgumentLines(parser),
  );
  readLine(parser);
  return operands;
}

/** The last statement gives the values. */
function argumentsOf(body: Block): Expression[] {
  const [first, second] = body.statements;
  if (!first) return [];
  return !second && first.kind === 'expression' ? itemsOf(first.expression) : [{ kind: 'do', body }];
}

function parseArgumentLines(parser: Parser): Block {
  const start = parser.position;
  const location = parser.locate();
  parser.position = parser.lineEnd();
  while (parser.at() !== '' && !isBalanced(parser.text.slice(start, parser.position)))
    parser.position = parser.lineEnd(parser.position + 1);
  return parser.within(parser.text.slice(start, parser.position), location, () =>
    parseStatementsToEnd(parser),
  );
}

function isBalanced(code: string): boolean {
  const bare = code.replace(/\$[^\w\s{]|\w'\w|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<!\S)#.*/g, '');
  return !/["']/.test(bare) && bare.split(/[[{(]/).length <= bare.split(/[\]})]/).length;
}
