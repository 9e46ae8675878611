// An `import` for native modules, so that they work where Exporter is not installed.
import { temporaryArray } from '../runtime/array.ts';
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { assignToGlob } from '../runtime/glob-assignment.ts';
import { Imported } from '../runtime/glob.ts';
import { callMethod } from '../runtime/methods.ts';
import { currentSite } from '../runtime/site.ts';
import { declaredCode } from '../runtime/symbols.ts';
import type { NativePackage } from './registry.ts';

/** The names of subs, as in `@EXPORT`, `@EXPORT_OK` and `%EXPORT_TAGS`. */
export interface Exports {
  readonly byDefault?: string[];
  readonly optional?: string[];
  readonly tags?: Record<string, string[]>;
}

/** The names that one item of an import list stands for: a name, a `:tag` or a `/pattern/`. */
function expand(item: string, { byDefault = [], optional = [], tags = {} }: Exports): string[] | undefined {
  const all = [...byDefault, ...optional];
  if (item === ':DEFAULT') return byDefault;
  if (item.startsWith(':')) return Object.hasOwn(tags, item.slice(1)) ? tags[item.slice(1)] : undefined;
  if (/^\/.*\/$/.test(item)) return all.filter((name) => new RegExp(item.slice(1, -1)).test(name));
  const name = item.replace(/^&/, '');
  return all.includes(name) ? [name] : undefined;
}

function chooseNames(items: string[], packageName: string, exports: Exports): Set<string> {
  const chosen = new Set(items.length === 0 || items[0].startsWith('!') ? exports.byDefault : []);
  const complaints: string[] = [];
  for (const written of items) {
    const item = written.replace(/^!/, '');
    const names = expand(item, exports);
    if (names) for (const name of names) chosen[item === written ? 'add' : 'delete'](name);
    else if (item.startsWith(':'))
      complaints.push(`"${item.slice(1)}" is not defined in %${packageName}::EXPORT_TAGS\n`);
    else complaints.push(`"${item.replace(/^&/, '')}" is not exported by the ${packageName} module\n`);
  }
  return complaints.length > 0 ? die(`${complaints.join(' ')}Can't continue after import errors`) : chosen;
}

const isVersion = (item: string): boolean => /^\d/.test(item);

export function defineExports(module: NativePackage, exports: Exports): void {
  const { stash } = module;
  module.array('EXPORT', [...(exports.byDefault ?? [])]).array('EXPORT_OK', [...(exports.optional ?? [])]);
  for (const [tag, names] of Object.entries(exports.tags ?? {}))
    stash.glob('EXPORT_TAGS').hash.set(tag, temporaryArray([...names]));
  module.sub('import', (values) => {
    const items = values.slice(1).map(toText);
    for (const version of items.filter(isVersion)) callMethod(stash.name, 'VERSION', [version]);
    const wanted = items.filter((item) => !isVersion(item));
    for (const name of chooseNames(wanted, stash.name, exports)) {
      const glob = currentSite().stash.glob(name);
      assignToGlob(glob, declaredCode(stash.glob(name)));
      glob.imported |= Imported['&'];
    }
    return [];
  });
}

/** Lets callers import, by name, every sub that the package has so far. */
export function exportOnRequest(module: NativePackage): void {
  const subs = [...module.stash.globs.values()].filter((glob) => glob.slots.code);
  defineExports(module, { optional: subs.map((glob) => glob.name) });
}
