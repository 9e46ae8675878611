// Lexical scopes: declaring names, finding them, and noting which subs capture them.
import { retain } from '../runtime/counted.ts';
import type { Glob } from '../runtime/glob.ts';
import { inHintScope } from '../runtime/hints-hash.ts';
import { compiling } from '../runtime/hints.ts';
import type { Lexical, SubDefinition, VisibleNames } from './ast.ts';
import type { Parser } from './parser.ts';

export type Binding = Lexical | Glob;

export const isLexical = (binding: Binding): binding is Lexical => 'storage' in binding;

export class Scope {
  readonly outer: Scope | undefined;
  readonly owner: SubDefinition;
  names: Map<string, Binding> | undefined = undefined;
  /** Declared, but not visible until the statement ends: `my $x = $x` reads an outer `$x`. */
  pending: Map<string, Binding> | undefined = undefined;
  /** The minor number of the last `use VERSION`. */
  perlMinor: number | undefined;

  constructor(outer: Scope | undefined, owner: SubDefinition) {
    this.owner = owner;
    this.outer = outer;
    this.perlMinor = outer?.perlMinor;
  }

  introducePending(): void {
    if (!this.pending) return;
    if (this.names) for (const [name, binding] of this.pending) this.names.set(name, binding);
    else this.names = this.pending;
    this.pending = undefined;
  }
}

/** Runs `parse` in a new scope, which also bounds `package` and pragmas. */
export function inScope<Result>(parser: Parser, parse: () => Result): Result {
  const outer = parser.scope;
  parser.scope = new Scope(outer, parser.definition);
  parser.descend();
  try {
    return inHintScope(parse);
  } finally {
    parser.ascend();
    parser.scope = outer;
  }
}

/** Runs `parse` in a new scope whose variables belong to `definition`. */
export function inDefinition<Result>(parser: Parser, definition: SubDefinition, parse: () => Result): Result {
  const outer = parser.definition;
  parser.definition = definition;
  const result = inScope(parser, parse);
  parser.definition = outer;
  return result;
}

export function declareLexical(parser: Parser, name: string, storage: 'my' | 'state'): Lexical {
  const sigil = name[0] as Lexical['sigil'];
  const lexical: Lexical = { name, sigil, storage, owner: parser.definition, captured: false };
  if (storage === 'state') parser.definition.states.push(lexical);
  bind(parser, name, lexical, storage);
  return lexical;
}

export function bind(parser: Parser, name: string, binding: Binding, declarator: string): void {
  warnIfMasking(parser, name, binding, declarator);
  (parser.scope.pending ??= new Map()).set(name, binding);
  parser.hasLexicalSubs ||= name[0] === '&';
}

function isDeclaredInSameSub(parser: Parser, name: string, binding: Binding): boolean {
  for (let scope: Scope | undefined = parser.scope; scope?.owner === parser.definition; scope = scope.outer) {
    if (scope.names?.get(name) === binding) return true;
  }
  return false;
}

function warnIfMasking(parser: Parser, name: string, binding: Binding, declarator: string): void {
  const { names, pending } = parser.scope;
  const earlier = pending?.get(name) ?? names?.get(name);
  const subject = `"${declarator}" ${name[0] === '&' ? 'subroutine' : 'variable'} ${name}`;
  if (!earlier) {
    if (isLexical(binding) || !isDeclaredInSameSub(parser, name, binding)) return;
    parser.warn('shadow', `${subject} redeclared`);
    return parser.warn('shadow', '\t(Did you mean "local" instead of "our"?)\n');
  }
  if (isLexical(binding) || isLexical(earlier)) {
    const extent = pending?.has(name) ? 'statement' : 'scope';
    parser.warn('shadow', `${subject} masks earlier declaration in same ${extent}`);
  } else if (earlier === binding) parser.warn('shadow', `${subject} redeclared`);
}

/** What `name`, with its sigil, is declared as. This does not count as a use. */
export function findBinding(parser: Parser, name: string): Binding | undefined {
  for (let scope: Scope | undefined = parser.scope; scope; scope = scope.outer) {
    const binding = scope.names?.get(name);
    if (binding) return binding;
  }
  return parser.source.outer?.visible.get(name) ?? findPendingOur(parser, name);
}

// perl allows `our $x = 0 unless defined $x`.
function findPendingOur(parser: Parser, name: string): Binding | undefined {
  for (let scope: Scope | undefined = parser.scope; scope; scope = scope.outer) {
    const binding = scope.pending?.get(name);
    if (binding && !isLexical(binding) && name[0] !== '&') return binding;
  }
  return undefined;
}

export function useLexical(parser: Parser, lexical: Lexical): void {
  if (lexical.owner === parser.definition || parser.definition.captures.has(lexical)) return;
  const outermost = capture(parser, lexical, 'captures');
  const subject = `${lexical.sigil === '&' ? 'Subroutine' : 'Variable'} "${lexical.name}"`;
  if (parser.host.hasFreed(lexical)) return parser.warn('closure', `${subject} is not available`);
  if (outermost?.parent !== lexical.owner || lexical.storage === 'state') return;
  if (
    lexical.owner.kind === 'named' &&
    (outermost.kind === 'named' || (outermost.kind === 'anonymous' && parser.definition.kind === 'named'))
  )
    parser.warn('closure', `${subject} will not stay shared`);
  else if (lexical.owner.kind === 'anonymous' && outermost.kind === 'named')
    parser.warn('closure', `${subject} is not available`);
}

/** Adds `lexical` to every sub between here and its owner, and returns the outermost of them. */
function capture(
  parser: Parser,
  lexical: Lexical,
  set: 'captures' | 'evalCaptures',
): SubDefinition | undefined {
  lexical.captured = true;
  let outermost: SubDefinition | undefined;
  let definition: SubDefinition | undefined = parser.definition;
  // The subs round a string eval are already compiled.
  while (definition && definition !== lexical.owner && outermost !== parser.unit) {
    definition[set].add(lexical);
    outermost = definition;
    definition = definition.parent;
  }
  return outermost;
}

/** Everything that code compiled at run time can see from here. */
export function exposeScope(parser: Parser): { visible: VisibleNames; owner: SubDefinition } {
  const scopes: Scope[] = [];
  for (let scope: Scope | undefined = parser.scope; scope; scope = scope.outer) scopes.push(scope);
  const visible = new Map(parser.source.outer?.visible);
  for (const scope of scopes.reverse()) scope.names?.forEach((binding, name) => visible.set(name, binding));
  for (const binding of visible.values()) if (isLexical(binding)) capture(parser, binding, 'evalCaptures');
  compiling.hints.hash.forEach(retain);
  return { visible, owner: parser.definition };
}
