// Method resolution order, and looking methods up along it.
import type { Code } from './code.ts';
import { toText } from './convert.ts';
import { die } from './errors.ts';
import type { Glob } from './glob.ts';
import { hooks } from './hooks.ts';
import type { Stash } from './stash.ts';
import { effectiveName, findGlob, findStash, stashNamed } from './symbols.ts';
import { warnIf } from './warnings.ts';

const deepestInheritance = 100;

function parentsOf(stash: Stash): string[] {
  const parents = stash.globs.get('ISA')?.slots.array?.values() ?? [];
  return parents.map((parent) => (parent === undefined ? 'main' : toText(parent)));
}

/** The names of the class and its ancestors, in the order that methods are sought. */
export function linearization(stash: Stash, order = stash.resolutionOrder, depth = 0): string[] {
  const isOwnOrder = order === stash.resolutionOrder;
  if (isOwnOrder && stash.cache.linearization) return stash.cache.linearization;
  if (depth > deepestInheritance) die(`Recursive inheritance detected in package '${stash.name}'`);
  const lines = parentsOf(stash).map((name) => {
    const parent = findStash(name);
    return parent === undefined ? [name] : linearization(parent, order, depth + 1);
  });
  const names =
    order === 'c3' ? mergeC3(stash, lines) : [...new Set([effectiveName(stash), ...lines.flat()])];
  if (isOwnOrder) stash.cache.linearization = names;
  return names;
}

function mergeC3(stash: Stash, parentLines: string[][]): string[] {
  const merged = [effectiveName(stash)];
  let lines = [...parentLines, parentLines.map((line) => line[0])];
  while ((lines = lines.filter((line) => line.length > 0)).length > 0) {
    const heads = lines.map((line) => line[0]);
    const next = heads.find((head) => lines.every((line) => line.indexOf(head) <= 0));
    if (next === undefined) {
      const soFar = merged.map((name) => `\t\t${name},\n`).join('');
      die(
        `Inconsistent hierarchy during C3 merge of class '${stash.name}'\n\tcurrent merge results [\n${soFar}\t]\n` +
          `\tmerging failed on '${heads.at(-1)}'`,
      );
    }
    merged.push(next);
    lines = lines.map((line) => (line[0] === next ? line.slice(1) : line));
  }
  return merged;
}

hooks.checkInheritance = (stash) => void linearization(stash);

const universal = stashNamed('UNIVERSAL');

/** The glob that holds the method. `skip` passes over that many classes, 1 for `SUPER`. */
export function findMethodGlob(stash: Stash, name: string, skip = 0): Glob | undefined {
  const names = [...linearization(stash), ...linearization(universal)];
  for (let index = skip; index < names.length; index++) {
    const glob =
      names[index] === 'CORE'
        ? findGlob(`CORE::${name}`)
        : (index === 0 ? stash : findStash(names[index]))?.globs.get(name);
    if (glob?.slots.code === undefined) continue;
    glob.isBareConstant = false;
    return glob;
  }
  return undefined;
}

/** perl's method caches outlast tsperl's, so it warns once for each. */
const reportedMethods = new Set<string>();

function warnOfMissingAncestors(stash: Stash, name: string, owner: Stash | undefined): void {
  const missing: string[] = [];
  for (const ancestor of linearization(stash).slice(1)) {
    const found = findStash(ancestor);
    if (found === undefined) missing.push(ancestor);
    else if (found === owner) break;
  }
  const call = `${stash.name}->${name}()`;
  if (missing.length === 0 || reportedMethods.has(call)) return;
  reportedMethods.add(call);
  for (const ancestor of missing) {
    warnIf(
      'syntax',
      `While trying to resolve method call ${call} can not locate package "${ancestor}" yet it ` +
        `is mentioned in @${stash.name}::ISA (perhaps you forgot to load "${ancestor}"?)`,
    );
  }
}

/** The method as `can` finds it: without `AUTOLOAD`, and perhaps only declared. `isAskedFor` is false for hooks. */
export function findMethod(stash: Stash, name: string, isAskedFor = false): Code | undefined {
  const { methods } = stash.cache;
  let method = methods.get(name);
  if (method === undefined) {
    const glob = findMethodGlob(stash, name);
    methods.set(name, (method = glob?.slots.code ?? null));
    if (isAskedFor && glob?.stash !== stash) warnOfMissingAncestors(stash, name, glob?.stash);
  }
  return method ?? undefined;
}

export function inheritsFrom(stash: Stash, ancestor: string): boolean {
  const names = linearization(stash);
  if (names.includes(ancestor)) return true;
  const canonical = findStash(ancestor);
  return canonical !== undefined && (canonical === stash || names.includes(effectiveName(canonical)));
}
