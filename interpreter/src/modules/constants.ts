// The constants that a module takes from C headers.
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { currentSite } from '../runtime/site.ts';
import type { Value } from '../runtime/value.ts';
import type { NativePackage } from './registry.ts';

export function defineConstants(module: NativePackage, constants: Record<string, Value>): void {
  for (const [name, value] of Object.entries(constants)) module.constant(name, value);
}

/** Modules export the constants of every system, and complain only if a missing one is used. */
export function dieOfMissingConstant({ stash }: NativePackage, name: string, site = currentSite()): never {
  const exported = ['EXPORT', 'EXPORT_OK'].flatMap((list) => stash.glob(list).array.values());
  const problem = exported.includes(name)
    ? `Your vendor has not defined ${stash.name} macro ${name}, used`
    : `${name} is not a valid ${stash.name} macro`;
  die(`${problem} at ${site.file} line ${site.line}\n`);
}

export function refuseMissingConstants(module: NativePackage): void {
  module.sub('AUTOLOAD', () =>
    dieOfMissingConstant(module, toText(module.stash.glob('AUTOLOAD').scalar.get()).replace(/.*::/s, '')),
  );
}

/** Some modules look their constants up through a sub that gives an error and a value. */
export function defineConstantLookup(module: NativePackage, constants: Record<string, Value>): void {
  module.sub('constant', ([name]) =>
    Object.hasOwn(constants, toText(name))
      ? [undefined, constants[toText(name)]]
      : [`${toText(name)} is not a valid ${module.stash.name} macro\n`],
  );
}
