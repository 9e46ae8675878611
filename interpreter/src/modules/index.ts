// Every native module, and how `require` and `XSLoader` find them.
import { afterLoading, nativeLoaders } from '../compiler/loading.ts';
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { hooks } from '../runtime/hooks.ts';
import { currentSite } from '../runtime/site.ts';
import { moduleFile } from '../runtime/symbols.ts';
import { correctConfig, correctFullConfig } from './config.ts';
import { corePackages, languageModules, languageXsHalves } from './language.ts';
import { libraryWholeModules, libraryXsHalves } from './library.ts';
import { installNamedCapture } from './named-capture.ts';
import { installReFunctions, installRegexp, installRePragma } from './re.ts';
import { type Installer, NativePackage } from './registry.ts';
import { systemAlwaysPresent, systemWholeModules } from './system.ts';

/** Packages that perl has before any `use`. */
const alwaysPresent: Record<string, Installer> = {
  ...corePackages,
  re: installReFunctions,
  Regexp: installRegexp,
  'Tie::Hash::NamedCapture': installNamedCapture,
};

/** What `require` loads in place of any installed file. */
const wholeModules: Record<string, Installer> = {
  ...languageModules,
  re: installRePragma,
  DynaLoader: (module) =>
    module
      .scalar('VERSION', '1.52')
      .sub('bootstrap', ([name]) => bindXsHalf(toText(name)))
      .sub('bootstrap_inherit', ([name]) => bindXsHalf(toText(name))),
  ...systemWholeModules,
  ...libraryWholeModules,
  XSLoader: (module) =>
    module.sub('load', ([name]) => bindXsHalf(name === undefined ? currentSite().stash.name : toText(name))),
};

/** What perl's own files load on the way. Programs come to rely on it, and call `List::Util::sum` unloaded. */
const companions: Record<string, string[] | undefined> = {
  base: ['strict'],
  constant: ['strict', 'warnings::register'],
  Fcntl: ['strict'],
  'List::Util': ['strict', 'warnings', 'Scalar::Util', 'Sub::Util'],
  overload: ['strict', 'overloading', 'warnings::register'],
  parent: ['strict'],
  'Scalar::Util': ['List::Util'],
  'Sub::Util': ['List::Util'],
  vars: ['strict', 'warnings::register'],
};

/** What `XSLoader::load` binds when the installed `.pm` file asks. */
const xsHalves: Record<string, Installer> = {
  ...languageXsHalves,
  ...libraryXsHalves,
};

function bindXsHalf(name: string): boolean {
  if (!Object.hasOwn(xsHalves, name)) {
    die(`Can't locate loadable object for module ${name}: tsperl cannot load compiled XS code`);
  }
  xsHalves[name](new NativePackage(name));
  return true;
}

export function installModules(): void {
  afterLoading.set('Config.pm', correctConfig).set('Config_heavy.pl', correctFullConfig);
  // Two tables may each add to the same package.
  for (const [name, install] of [alwaysPresent, systemAlwaysPresent].flatMap(Object.entries<Installer>))
    install(new NativePackage(name));
  for (const [name, install] of Object.entries(wholeModules)) {
    nativeLoaders.set(moduleFile(name), () => {
      for (const companion of companions[name] ?? []) hooks.requireFile(moduleFile(companion));
      install(new NativePackage(name));
    });
  }
}
