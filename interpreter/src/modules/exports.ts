// An `import` for native modules, so that they work where Exporter is not installed.
import { temporaryArray } from '../runtime/array.ts';
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { Imported } from '../runtime/glob.ts';
import { currentSite } from '../runtime/site.ts';
import { assignGlob, declaredCode } from '../runtime/symbols.ts';
import type { NativePackage } from './registry.ts';

/** The names of subs, as in `@EXPORT`, `@EXPORT_OK` and `%EXPORT_TAGS`. */
export interface Exports {
  readonly byDefault?: string[];
  readonly optional?: string[];
  readonly tags?: Record<string, string[]>;
}

/** The names that one item of an import list stands for: a name, a `:tag` or a `/pattern/`. */
function expand(
  item: string,
  packageName: string,
  { byDefault = [], optional = [], tags = {} }: Exports,
): string[] {
  const all = [...byDefault, ...optional];
  if (item === ':DEFAULT') return byDefault;
  if (/^\/.*\/$/.test(item)) return all.filter((name) => new RegExp(item.slice(1, -1)).test(name));
  if (item.startsWith(':') && Object.hasOwn(tags, item.slice(1))) return tags[item.slice(1)];
  if (all.includes(item.replace(/^&/, ''))) return [item.replace(/^&/, '')];
  const problem = item.startsWith(':')
    ? `"${item.slice(1)}" is not defined in %${packageName}::EXPORT_TAGS`
    : `"${item}" is not exported by the ${packageName} module`;
  die(`${problem}\nCan't continue after import errors`);
}

export function defineExports(module: NativePackage, exports: Exports): void {
  const { stash } = module;
  module.array('EXPORT', [...(exports.byDefault ?? [])]).array('EXPORT_OK', [...(exports.optional ?? [])]);
  for (const [tag, names] of Object.entries(exports.tags ?? {}))
    stash.glob('EXPORT_TAGS').hash.set(tag, temporaryArray([...names]));
  module.sub('import', (values) => {
    const items = values.slice(1).map(toText);
    const chosen = new Set(items.length === 0 || items[0].startsWith('!') ? exports.byDefault : []);
    for (const item of items) {
      for (const name of expand(item.replace(/^!/, ''), stash.name, exports))
        chosen[item.startsWith('!') ? 'delete' : 'add'](name);
    }
    for (const name of chosen) {
      const glob = currentSite().stash.glob(name);
      assignGlob(glob, declaredCode(stash.glob(name)));
      glob.imported |= Imported['&'];
    }
    return [];
  });
}
