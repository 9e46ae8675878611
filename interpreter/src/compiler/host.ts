// Compiling source text: the parser's host, which installs subs and runs `BEGIN` blocks as they are met.
import { openData } from '../builtins/data-handle.ts';
import { noteSource } from '../os/optimiser.ts';
import { Code, type Container } from '../runtime/code.ts';
import { exchange, retain, temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { warnOfPrototypeMismatch, warnOfRedefinition } from '../runtime/glob-assignment.ts';
import type { Glob } from '../runtime/glob.ts';
import { inHintScope } from '../runtime/hints-hash.ts';
import { compiling, type Hints } from '../runtime/hints.ts';
import { hooks } from '../runtime/hooks.ts';
import type { Scalar } from '../runtime/scalar.ts';
import type { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Expression, Lexical, SubDefinition } from '../syntax/ast.ts';
import type { ParserHost, SourceUnit } from '../syntax/host.ts';
import { parseUnit } from '../syntax/parse.ts';
import { applySubAttributes, applyWhileCompiling } from './attributes.ts';
import { constantOf, templateOf } from './closures.ts';
import { checkPattern } from './pattern-parts.ts';
import { queuePhaseBlock, runPhaseBlock } from './phases.ts';
import { abandonedCells, newContainer } from './scope.ts';
import { flatten } from './shapes.ts';

/** The running containers of the lexicals round a string `eval`. */
export type Environment = (lexical: Lexical) => Container | undefined;

class Host implements ParserHost {
  private readonly environment: Environment;
  readonly unitChecks: Code[] = [];
  private readonly source: SourceUnit;

  constructor(source: SourceUnit, environment: Environment) {
    this.source = source;
    this.environment = environment;
  }

  hasFreed(lexical: Lexical): boolean {
    const container = this.environment(lexical);
    if (container === undefined || !abandonedCells.has(container)) return container?.count === 0;
    for (let sub = this.source.outer?.owner; sub && sub !== lexical.owner; sub = sub.parent)
      if (sub.captures.has(lexical)) return container.count === 0;
    return true;
  }

  private containerOf(lexical: Lexical): Container {
    if (this.hasFreed(lexical)) return temporary(newContainer(lexical));
    return this.environment(lexical) ?? (lexical.cell ??= newContainer(lexical));
  }

  private containersFor(definition: SubDefinition): Container[] {
    return templateOf(definition).outer.map((lexical) => this.containerOf(lexical));
  }

  /** The caller owns the result's count. */
  instantiate(definition: SubDefinition): Code {
    return templateOf(definition).instantiate(this.containersFor(definition));
  }

  defineSub(glob: Glob, definition: SubDefinition): void {
    const previous = glob.slots.code;
    state.site = definition.site.id;
    if (previous !== undefined) {
      warnOfPrototypeMismatch(previous, glob.fullName, definition.prototype);
      if (definition.body) warnOfRedefinition(previous, glob.name, constantOf(definition));
    }
    let code = previous;
    // After `*bar = *foo`, `sub bar` is named `foo`.
    const { stash, name } = glob.namesake;
    // References taken to a sub that was only declared must come to see its body.
    if (code === undefined || (code.isDefined && definition.body)) code = temporary(new Code(stash, name));
    else if (definition.body) Object.assign(code, { stash, name });
    if (!code.isDefined) templateOf(definition).fill(code, this.containersFor(definition));
    else this.addAttributes(code, definition);
    glob.setCode(code);
    applySubAttributes(code, definition.attributes, code.stash);
  }

  /** A declaration of a sub that already has a body. */
  private addAttributes(code: Code, { attributes }: SubDefinition): void {
    code.isMethod ||= attributes.includes('method');
    if (code.isLvalue || !attributes.includes('lvalue')) return;
    if (code.template) warnIf('misc', 'lvalue attribute ignored after the subroutine has been defined');
    else code.isLvalue = true;
  }

  defineFormat(glob: Glob, definition: SubDefinition): void {
    state.site = definition.site.id;
    if (glob.slots.format) warnIf('redefine', `Format ${glob.name} redefined`);
    glob.slots.format = exchange(glob.slots.format, temporary(this.instantiate(definition)));
  }

  addPhaseBlock(definition: SubDefinition): void {
    const code = this.instantiate(definition);
    if (definition.name === 'BEGIN') runPhaseBlock(code);
    else if (definition.name === 'UNITCHECK' && this.source.kind !== 'main') this.unitChecks.unshift(code);
    else queuePhaseBlock(code);
  }

  defineLexicalSub(lexical: Lexical, definition: SubDefinition): void {
    (this.containerOf(lexical) as Scalar).set(temporary(this.instantiate(definition)));
  }

  applyAttributes(target: SubDefinition | Expression, attributes: string[]): void {
    if ('captures' in target) {
      const code = temporary(this.instantiate(target));
      if (code.captures.length === 0) templateOf(target).shared = retain(code);
      else code.body = () => die('Closure prototype called');
      return applySubAttributes(code, attributes);
    }
    for (const node of flatten([target])) {
      if (node.kind !== 'global') continue;
      const { glob, sigil } = node;
      applyWhileCompiling(sigil === '@' ? glob.array : sigil === '%' ? glob.hash : glob.scalar, attributes);
    }
  }

  openData(glob: Glob, rest: string, offset: number, isUtf8: boolean): void {
    openData(glob, rest, offset, isUtf8, this.source.file);
  }

  readonly checkPattern = checkPattern;

  requireFile(path: string): void {
    hooks.requireFile(path);
  }
}

/** Parses `source`, starting in the given package and hints. The result is a temporary that runs it. */
export function compileSource(
  source: SourceUnit,
  stash: Stash,
  hints: Hints,
  environment: Environment = () => undefined,
): Code {
  const { site } = state;
  noteSource(source.text.length);
  const host = new Host(source, environment);
  let code: Code;
  try {
    code = inHintScope(() => {
      Object.assign(compiling, { stash, hints });
      return temporary(host.instantiate(parseUnit(source, host)));
    });
  } finally {
    state.site = site;
  }
  host.unitChecks.forEach(runPhaseBlock);
  return code;
}
