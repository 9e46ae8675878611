// `use lib`.
import { statSync } from 'node:fs';
import { toBytes } from '../../runtime/convert.ts';
import { Referent } from '../../runtime/referent.ts';
import { globNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { warn } from '../../runtime/warnings.ts';
import type { Installer } from '../registry.ts';

const versionDirectory = '5.36.0';

function isDirectory(path: string): boolean | undefined {
  try {
    return statSync(Buffer.from(path, 'latin1')).isDirectory();
  } catch {
    return undefined;
  }
}

/** An entry, after its folder for this version of Perl if it has one. Folders of compiled code are no use. */
function expand(entry: Value): Value[] {
  if (entry instanceof Referent && entry.blessing === undefined) return [entry];
  const versioned = `${toBytes(entry ?? '')}/${versionDirectory}`;
  return isDirectory(versioned) ? [versioned, entry] : [entry];
}

function checkEntry(entry: Value): void {
  const path = toBytes(entry ?? '');
  if (path === '') warn('Empty compile time value given to use lib');
  else if (isDirectory(path) === false && !/\.par$/i.test(path))
    warn('Parameter to use lib must be directory, not file');
}

export const installLib: Installer = (module) => {
  const searchPath = () => globNamed('INC').array;
  const keyOf = (entry: Value): string => toBytes(entry ?? '');
  module
    .scalar('VERSION', '0.65')
    .array('ORIG_INC', searchPath().values())
    .sub('import', ([, ...entries]) => {
      entries.forEach(checkEntry);
      const seen = new Set<string>();
      const all = [...entries.flatMap(expand), ...searchPath().values()];
      return void searchPath().assign(
        all.filter((entry) => !seen.has(keyOf(entry)) && seen.add(keyOf(entry))),
      );
    })
    .sub('unimport', ([, ...entries]) => {
      const dropped = new Set(entries.flatMap(expand).map(keyOf));
      return void searchPath().assign(
        searchPath()
          .values()
          .filter((entry) => !dropped.has(keyOf(entry))),
      );
    });
};
