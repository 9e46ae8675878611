// Making subs from their definitions. A sub's code is emitted only when it is first called.
import {
  ArgumentUse,
  type Body,
  callScalar,
  Code,
  constantCode,
  type Container,
  type Template,
} from '../runtime/code.ts';
import { retain, temporary } from '../runtime/counted.ts';
import { Stash } from '../runtime/stash.ts';
import type { Value } from '../runtime/value.ts';
import type { Lexical, SubDefinition } from '../syntax/ast.ts';
import type { Operand } from './emitter.ts';
import { compileBody, type CompiledBody } from './functions.ts';
import { adoptCell } from './scope.ts';
import { unwrap } from './shapes.ts';
import type { Unit, Variant } from './unit.ts';
import { boxedLexical, lexicalVariable } from './variables.ts';

function compileOnFirstCall(this: Code, ...call: Parameters<Body>): ReturnType<Body> {
  ({ body: this.body, argumentUse: this.argumentUse } = (this.template as SubTemplate).compiled('plain'));
  return this.body(...call);
}

export class SubTemplate implements Template {
  readonly definition: SubDefinition;
  /** The lexicals that come from outside: those it names, then those only an `eval` could. */
  readonly outer: Lexical[];
  readonly countedCaptures: number;
  private readonly named: number;
  private readonly bodies: Partial<Record<Variant, CompiledBody>> = {};
  /** A sub that captures nothing is the same sub each time that `sub {…}` runs. */
  shared: Code | undefined = undefined;

  constructor(definition: SubDefinition) {
    const { captures, evalCaptures, states } = definition;
    this.definition = definition;
    this.outer = [...new Set([...captures, ...evalCaptures])];
    this.named = captures.size;
    this.countedCaptures = states.length + captures.size;
  }

  get file(): string {
    return this.definition.site.file;
  }

  get line(): number {
    return this.definition.site.line;
  }

  get stash(): Stash {
    return this.definition.site.stash;
  }

  compiled(variant: Variant): CompiledBody {
    return (this.bodies[variant] ??= compileBody(
      this.definition,
      [...this.definition.states, ...this.outer],
      variant,
    ));
  }

  sharingBody(): Body {
    return this.compiled('sharing').body;
  }

  lvalueBody(isAssigned: boolean): Body {
    return this.compiled(isAssigned ? 'assigned' : 'lvalue').body;
  }

  /** Makes `code` this sub, closed over the containers of `outer`. */
  fill(code: Code, containers: Container[]): Code {
    const { states, prototype, attributes, kind, body } = this.definition;
    code.prototype = prototype;
    if (attributes.length > 0) {
      code.isLvalue ||= attributes.includes('lvalue');
      code.isMethod ||= attributes.includes('method');
    }
    if (body === undefined) return code;
    for (let index = 0; index < this.named; index++) retain(containers[index]);
    code.captures = states.length === 0 ? containers : [...states.map(adoptCell), ...containers];
    code.template = this;
    code.body = this.bodies.plain?.body ?? compileOnFirstCall;
    code.argumentUse = this.bodies.plain?.argumentUse ?? ArgumentUse.Aliases;
    code.isFormat = kind === 'format';
    if (prototype === '') code.constant = constantOf(this.definition);
    return code;
  }

  /** The caller owns the result's count. */
  instantiate(containers: Container[]): Code {
    const { kind, site, name } = this.definition;
    return this.fill(new Code(kind === 'lexical' ? undefined : site.stash, name), containers);
  }
}

/** What `sub () { 42 }` returns, so that calls of it can be inlined. */
export function constantOf({ body, attributes }: SubDefinition): Value[] | undefined {
  const [statement, ...rest] = body?.statements ?? [];
  if (statement?.kind !== 'expression' || rest.length > 0 || attributes.length > 0) return undefined;
  const node = unwrap(statement.expression);
  return node.kind === 'constant' ? [node.value] : undefined;
}

export const templateOf = (definition: SubDefinition): SubTemplate =>
  (definition.template ??= new SubTemplate(definition)) as SubTemplate;

function makeClosure(template: SubTemplate, containers: Container[]): Code {
  if (containers.length > 0 || template.definition.states.length > 0)
    return temporary(template.instantiate(containers));
  return (template.shared ??= template.instantiate(containers));
}

function constantClosure(code: Code): Code {
  return temporary(constantCode(code.stash!, code.name, [callScalar(code, [])]));
}

export function emitClosure(unit: Unit, definition: SubDefinition): Operand {
  const template = templateOf(definition);
  const containers = template.outer.map((lexical) => boxedLexical(lexicalVariable(unit, lexical)));
  const closure = unit.call(makeClosure, unit.constant(template), `[${containers}]`);
  return unit.hold(
    definition.attributes.includes('const') ? unit.call(constantClosure, closure) : closure,
    'defined',
  );
}
