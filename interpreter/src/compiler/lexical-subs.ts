// `my sub` and `state sub`. Each is made when its block is entered, so it can be called before its body.
import { Code } from '../runtime/code.ts';
import { Scalar } from '../runtime/scalar.ts';
import type { Lexical, Statement } from '../syntax/ast.ts';
import { emitClosure, templateOf } from './closures.ts';
import { Unit } from './unit.ts';
import { boxedLexical, lexicalVariable } from './variables.ts';

function defineLexicalSub(holder: Scalar, code: Code, isState: boolean): void {
  const current = holder.get() as Code | undefined;
  if (current === undefined || (code.isDefined && !(isState && current.isDefined))) holder.set(code);
}

export function emitLexicalSubs(unit: Unit, statements: Statement[]): void {
  const subs = statements.filter((statement) => statement.kind === 'lexicalSub');
  if (subs.length === 0) return;
  const { scope } = unit;
  const declareIfNew = (lexical: Lexical): void => {
    if (lexical.owner === unit.definition && !unit.variables.has(lexical)) scope.declare(lexical);
  };
  scope.allocatesOnEntry = true;
  for (const { lexical, definition } of subs)
    [lexical, ...templateOf(definition).outer].forEach(declareIfNew);
  for (const { lexical, definition } of subs) {
    const holder = boxedLexical(lexicalVariable(unit, lexical));
    unit.run(defineLexicalSub, holder, emitClosure(unit, definition), `${lexical.storage === 'state'}`);
  }
}
