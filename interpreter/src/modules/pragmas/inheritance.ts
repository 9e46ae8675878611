// `use parent` and `use base`.
import { PerlArray, temporaryArray } from '../../runtime/array.ts';
import { toInteger, toText } from '../../runtime/convert.ts';
import { release } from '../../runtime/counted.ts';
import { die, expectingErrors, location, PerlError } from '../../runtime/errors.ts';
import { hooks } from '../../runtime/hooks.ts';
import { inheritsFrom } from '../../runtime/inheritance.ts';
import { currentSite } from '../../runtime/site.ts';
import type { Stash } from '../../runtime/stash.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { findGlob, findStash, globNamed, moduleFile, stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import type { Installer } from '../registry.ts';

export const installParent: Installer = (module) =>
  module.scalar('VERSION', '0.238').sub('import', ([, ...parents]) => {
    const heir = currentSite().stash;
    if (parents[0] === '-norequire') parents.shift();
    else for (const parent of parents) hooks.requireFile(moduleFile(toText(parent)));
    heir.glob('ISA').array.pushAll(parents);
    return undefined;
  });

/** A base class need not have a file, if it has been defined some other way. */
function loadBaseClass(name: string): void {
  const { dieHandler } = hooks;
  hooks.dieHandler = undefined;
  try {
    expectingErrors(() => hooks.requireFile(moduleFile(name)));
  } catch (error) {
    if (
      !(error instanceof PerlError) ||
      !toText(error.value).startsWith(`Can't locate ${moduleFile(name)} in `)
    )
      throw error;
    release(error.value);
  } finally {
    hooks.dieHandler ??= dieHandler;
  }
  if ([...(findStash(name)?.globs.keys() ?? [])].some((entry) => !entry.endsWith('::'))) return;
  const directories = globNamed('INC').array.values().map(toText).join(' ');
  die(
    `Base class package "${name}" is empty.\n    (Perhaps you need to 'use' the module which defines that package first,\n` +
      `    or make that module available in @INC (@INC contains: ${directories}).\n${location()}`,
  );
}

// The bits that `fields` keeps for each field, in `%fields::attr`.
const Field = { private: 2, inherited: 4 };

function fieldAttributes(stash: Stash): PerlArray | undefined {
  const attributes = findGlob('fields::attr')?.slots.hash?.get(narrowestString(stash.name));
  return attributes instanceof PerlArray ? attributes : undefined;
}

function inheritFields(heir: Stash, base: Stash): undefined {
  const inherited = fieldAttributes(base) ?? temporaryArray([1]);
  const attributes = fieldAttributes(heir) ?? temporaryArray();
  globNamed('fields::attr').hash.set(narrowestString(heir.name), attributes);
  const [baseFields, fields] = [base, heir].map((stash) => stash.glob('FIELDS').hash);
  if (fields.size > 0) {
    warn(
      `${heir.name} is inheriting from ${base.name} but already has its own fields!\nThis will cause problems.\nBe sure you use base BEFORE declaring fields.\n`,
    );
  }
  attributes.set(0, inherited.length);
  for (let index = 1; index < inherited.length; index++) {
    const bits = toInteger(inherited.get(index) ?? 0);
    attributes.set(index, (bits & Field.private ? Field.private : bits) | Field.inherited);
  }
  for (const name of baseFields.keys()) {
    const index = baseFields.get(name);
    if (!(toInteger(inherited.get(toInteger(index)) ?? 0) & Field.private)) fields.set(name, index);
  }
}

function useBase(names: Value[]): undefined {
  const heir = currentSite().stash;
  const bases: Stash[] = [];
  for (const name of names.map(toText)) {
    if (name === heir.name) warn(`Class '${name}' tried to inherit from itself\n`);
    if ([heir, ...bases].some((stash) => inheritsFrom(stash, name))) continue;
    loadBaseClass(name);
    bases.push(stashNamed(name));
  }
  const withFields = bases.filter((base) => (fieldAttributes(base)?.length ?? 0) > 1);
  if (withFields.length > 1) die("Can't multiply inherit fields");
  heir.glob('ISA').array.pushAll(bases.map((base) => narrowestString(base.name)));
  if (withFields.length > 0) inheritFields(heir, withFields[0]);
}

export const installBase: Installer = (module) =>
  module
    .scalar('VERSION', '2.27')
    .sub('import', ([, ...names]) => useBase(names))
    .sub('inherit_fields', ([heir, base]) =>
      inheritFields(stashNamed(toText(heir)), stashNamed(toText(base))),
    );
