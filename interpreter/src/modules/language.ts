// Registers the native modules that belong to the language: pragmas, `UNIVERSAL` and the list utilities.
import { stashNamed } from '../runtime/symbols.ts';
import { installAttributes } from './core/attributes.ts';
import { installBuiltin } from './core/builtin.ts';
import { installInternals } from './core/internals.ts';
import { installMro, installMroCore } from './core/mro.ts';
import { installUniversal } from './core/universal.ts';
import { installUtf8 } from './core/utf8.ts';
import { installVersion } from './core/version.ts';
import { installConstant, installSubs, installVars } from './pragmas/declarations.ts';
import { installFeature } from './pragmas/feature.ts';
import {
  installBytes,
  installInteger,
  installOverloading,
  installStrict,
  installUtf8Pragma,
} from './pragmas/hint-bits.ts';
import { installBase, installParent } from './pragmas/inheritance.ts';
import { installLib } from './pragmas/lib.ts';
import { installOverload } from './pragmas/overload.ts';
import { installWarnings, installWarningsRegister } from './pragmas/warnings.ts';
import type { Installer } from './registry.ts';
import { installListUtil } from './util/list-util.ts';
import { installScalarUtil } from './util/scalar-util.ts';
import { installSubUtil } from './util/sub-util.ts';

export const corePackages: Record<string, Installer> = {
  builtin: installBuiltin,
  // Programs take this sub as the sign of a full perl. Native modules need no start-up, so it has no work.
  DynaLoader: (module) => module.sub('boot_DynaLoader', () => true),
  'IO::File': (module) => {
    const parents = ['IO::Handle', 'IO::Seekable', 'Exporter'];
    // They exist from the start, though empty.
    parents.forEach(stashNamed);
    module.array('ISA', parents);
  },
  Internals: installInternals,
  mro: installMroCore,
  UNIVERSAL: installUniversal,
  utf8: installUtf8,
  version: installVersion,
};

export const languageModules: Record<string, Installer> = {
  base: installBase,
  builtin: (module) => module.scalar('VERSION', '0.006'),
  bytes: installBytes,
  constant: installConstant,
  feature: installFeature,
  integer: installInteger,
  lib: installLib,
  'List::Util': installListUtil,
  mro: installMro,
  overload: installOverload,
  overloading: installOverloading,
  parent: installParent,
  'Scalar::Util': installScalarUtil,
  strict: installStrict,
  'Sub::Util': installSubUtil,
  subs: installSubs,
  utf8: installUtf8Pragma,
  vars: installVars,
  warnings: installWarnings,
  'warnings::register': installWarningsRegister,
};

export const languageXsHalves: Record<string, Installer> = { attributes: installAttributes };
