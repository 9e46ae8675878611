// The XS halves of File::Glob and File::DosGlob.
import { allNames, defaultGlobFlags, expandWords, nextName } from '../builtins/glob.ts';
import { toPath } from '../io/paths.ts';
import { cshFlags, expandPattern, GlobFlag } from '../io/wildcards.ts';
import { toInteger } from '../runtime/convert.ts';
import { state } from '../runtime/state.ts';
import { mainStash } from '../runtime/symbols.ts';
import { type Value, Want } from '../runtime/value.ts';
import { defineConstants, refuseMissingConstants } from './constants.ts';
import type { Installer } from './registry.ts';

function expand(value: Value, flags = defaultGlobFlags()): string[] {
  const pattern = toPath(value, 'glob', 'pattern');
  state.errno = 0;
  return pattern === undefined ? [] : expandPattern(pattern, flags);
}

/** File::DosGlob keeps an iterator for each place that calls it. */
export const installDosGlob: Installer = (module) => module.sub('_callsite', () => state.frame?.site ?? 0);

export const installFileGlob: Installer = (module) => {
  const flags = Object.entries({ ...GlobFlag, CSH: cshFlags, NOSPACE: -1, ABEND: -2 });
  defineConstants(module, Object.fromEntries(flags.map(([name, value]) => [`GLOB_${name}`, value])));
  refuseMissingConstants(module);
  // An unreadable directory is always passed over, so there is never an error to report.
  module.sub('GLOB_ERROR', () => 0);
  module.checked('bsd_glob', 'pattern_sv, ...', (pattern, ...rest) =>
    expand(pattern, rest.length > 0 ? toInteger(rest[0]) : undefined),
  );
  for (const [name, expander] of Object.entries({ csh_glob: expandWords, bsd_glob_override: expand })) {
    module.sub(name, (values, want) => {
      const pattern = values.length > 0 ? values[0] : mainStash.glob('_').scalar.get();
      return (want === Want.List ? allNames : nextName)(`${name} ${state.site}`, () => expander(pattern));
    });
  }
};
