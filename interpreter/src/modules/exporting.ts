// An `import` for native modules that behaves as Exporter's does, without needing it installed.
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { assignToGlob } from '../runtime/glob-assignment.ts';
import { callMethod } from '../runtime/methods.ts';
import { currentSite } from '../runtime/site.ts';
import type { NativePackage } from './registry.ts';

/** Lets callers import, by name, every sub that the package has so far. */
export function exportOnRequest(module: NativePackage): void {
  const { stash } = module;
  const names = [...stash.globs.values()].filter((glob) => glob.slots.code).map((glob) => glob.name);
  module.array('EXPORT_OK', [...names]).sub('import', ([, ...requests]) => {
    const wanted = requests.map((request) => toText(request).replace(/^&/, ''));
    const missing = wanted.filter((name) => !names.includes(name) && !/^\d/.test(name));
    if (missing.length > 0) {
      const complaints = missing.map((name) => `"${name}" is not exported by the ${stash.name} module\n`);
      die(`${complaints.join(' ')}Can't continue after import errors`);
    }
    for (const name of wanted) {
      if (/^\d/.test(name)) callMethod(stash.name, 'VERSION', [name]);
      else assignToGlob(currentSite().stash.glob(name), stash.glob(name).slots.code!);
    }
    return undefined;
  });
}
