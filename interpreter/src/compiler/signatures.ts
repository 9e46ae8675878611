// Sub signatures.
import { locate, raise } from '../runtime/errors.ts';
import { siteWithId } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import type { Expression, Lexical, Signature } from '../syntax/ast.ts';
import { argumentCount, argumentValues, emitArgument } from './arguments.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { fillHash } from './list-assignment.ts';
import { emitPlace } from './places.ts';
import { startStatement } from './statements.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** Perl blames the caller's line. */
function rejectArguments(problem: string, detail = ''): never {
  const { code, site } = state.frame!;
  raise(locate(`${problem} for subroutine '${code!.fullName}'${detail}`, siteWithId(site)));
}

function checkCount(count: number, fewest: number, most: number, slurpy: string | undefined): void {
  const isExact = fewest === most && slurpy === undefined;
  if (count < fewest)
    rejectArguments('Too few arguments', ` (got ${count}; expected ${isExact ? '' : 'at least '}${fewest})`);
  if (count <= most) return;
  if (slurpy === undefined)
    rejectArguments('Too many arguments', ` (got ${count}; expected ${isExact ? '' : 'at most '}${most})`);
  if (slurpy === '%' && (count - most) % 2 === 1) rejectArguments('Odd name/value argument');
}

const declaration = (lexical: Lexical): Expression => ({ kind: 'my', lexical, attributes: [] });

export function emitSignature(unit: Unit, { parameters, slurpy }: Signature): void {
  const count = unit.hold(argumentCount(unit));
  const fewest = parameters.filter(({ optional }) => !optional).length;
  unit.run(checkCount, count, fewest, parameters.length, unit.literal(slurpy?.sigil));
  parameters.forEach(({ lexical, fallback, site }, index) => {
    const place = lexical && emitPlace(unit, declaration(lexical));
    unit.braces(`if(${count}>${index})`, () => place?.set(emitArgument(unit, index)));
    if (fallback === undefined) return;
    unit.braces('else', () => {
      startStatement(unit, site);
      if (place) place.set(emitScalar(unit, fallback));
      else emitVoid(unit, fallback);
    });
  });
  if (slurpy?.lexical === undefined) return;
  const aggregate = emitVariable(unit, declaration(slurpy.lexical));
  const rest = argumentValues(unit, '[]', parameters.length);
  if (slurpy.sigil === '@') unit.line(`${aggregate}.assign(${rest});`);
  else unit.run(fillHash, aggregate, rest, '""');
}
