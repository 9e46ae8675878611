// `package`, `use` and `no`.
import { compiling } from '../runtime/hints.ts';
import { callMethod } from '../runtime/methods.ts';
import { stashNamed } from '../runtime/symbols.ts';
import type { Expression, StatementBody } from './ast.ts';
import { parseOptionalExpression } from './expressions.ts';
import { modulePath, requireOf } from './keyword-terms.ts';
import { constant, expressionStatement, itemsOf, methodCall } from './nodes.ts';
import { versionValue } from './numerals.ts';
import type { Parser } from './parser.ts';
import { usePerlVersion } from './perl-version.ts';
import { inDefinition, inScope } from './scopes.ts';
import { endStatement, parseBracedStatements } from './statements.ts';
import { addPhaseBlock, startDefinition } from './subs.ts';

const version = /v?\d[\d_]*(?:\.[\d_]*)*(?=[\s;{}#]|$)/y;
const strictVersion = /^(?:(?:0|[1-9]\d*)(?:\.\d+)?|v(?:0|[1-9]\d*)(?:\.\d{1,3}){2,})$/;
const afterArgument = /\s*(?:,|=>)/y;

const packageVersion = /[-.\w]+/y;

const versionProblems: [RegExp, string][] = [
  [/^-/, 'negative version number'],
  [/^\./, '0 before decimal required'],
  [/^v?0\d/, 'no leading zeros'],
  [/^\d+\.(?!\d)/, 'fractional part required'],
  [/^\d+\.\d+\./, "dotted-decimal versions must begin with 'v'"],
  [/^v?[\d.]+_/, 'no underscores'],
  [/^v.*\.\d{4}/, 'maximum 3 digits between decimals'],
  [/^v(?!\d+\.\d+\.\d)/, 'dotted-decimal versions require at least three parts'],
  [/\.$/, 'trailing decimal'],
  [/^/, 'non-numeric data'],
];

function readVersion(parser: Parser): string | undefined {
  parser.peek();
  return parser.looksAt(version) && !parser.looksAt(afterArgument, version.lastIndex)
    ? parser.match(version)![0]
    : undefined;
}

export function parsePackage(parser: Parser): StatementBody | undefined {
  const name = parser.readName() ?? parser.syntaxError();
  parser.peek();
  const written = parser.match(packageVersion)?.[0];
  if (written !== undefined && !strictVersion.test(written)) {
    parser.errorNear(
      `Invalid version format (${versionProblems.find(([pattern]) => pattern.test(written))![1]})`,
    );
    parser.syntaxError();
  }
  const enter = (): void => {
    compiling.stash = stashNamed(name);
    if (written !== undefined)
      compiling.stash.glob('VERSION').scalar.set(callMethod('version', 'new', [written]));
  };
  if (parser.peek() !== '{') {
    enter();
    endStatement(parser);
    return undefined;
  }
  return inScope(parser, () => {
    enter();
    return { kind: 'block', body: parseBracedStatements(parser) };
  });
}

export function parseUse(parser: Parser, keyword: string): undefined {
  const perlVersion = readVersion(parser);
  if (perlVersion !== undefined) {
    endStatement(parser);
    usePerlVersion(parser, perlVersion, keyword === 'use');
    return undefined;
  }
  const name = parser.readName() ?? parser.syntaxError();
  const definition = startDefinition(parser, 'phase', 'BEGIN');
  const module = constant(parser.stringOf(name));
  const steps: Expression[] = [requireOf(modulePath(parser, name), true)];
  const wanted = readVersion(parser);
  if (wanted !== undefined) steps.push(methodCall(module, 'VERSION', [constant(versionValue(wanted))]));
  const earlierChecks = parser.lateChecks.length;
  const operands = inDefinition(parser, definition, () => parseOptionalExpression(parser));
  const isEmptyList = operands?.kind === 'list' && operands.items.length === 0;
  if (!isEmptyList)
    steps.push(methodCall(module, keyword === 'use' ? 'import' : 'unimport', itemsOf(operands)));
  const end = parser.tokenStart(parser.position);
  definition.body = { statements: steps.map((step) => expressionStatement(step, parser.site(end))) };
  endStatement(parser);
  addPhaseBlock(parser, definition, earlierChecks);
  return undefined;
}
