// `mro`: choosing and inspecting the method resolution order, and `next::method`.
import { type PerlArray, temporaryArray } from '../../runtime/array.ts';
import type { Code } from '../../runtime/code.ts';
import { toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { linearization } from '../../runtime/inheritance.ts';
import { callable } from '../../runtime/methods.ts';
import { type Slot, valueOf } from '../../runtime/scalar.ts';
import { currentSite } from '../../runtime/site.ts';
import type { Stash } from '../../runtime/stash.ts';
import { state } from '../../runtime/state.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { effectiveName, findStash, reachableStashes, stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { classOf } from '../invocants.ts';
import { type Installer, NativePackage } from '../registry.ts';
import { protect } from './internals.ts';

function orderNamed(value: Value): Stash['resolutionOrder'] {
  const name = toText(value);
  return name === 'dfs' || name === 'c3' ? name : die(`Invalid mro name: '${name}'`);
}

function invalidateCaches(): [] {
  state.methodEpoch++;
  return [];
}

function setOrder(stash: Stash, order: Value): [] {
  stash.resolutionOrder = orderNamed(order);
  return invalidateCaches();
}

const generationOf = (stash: Stash | undefined): number =>
  stash === undefined ? 0 : stash.globs.size === 0 ? 1 : state.methodEpoch;

const namesArray = (names: string[]): PerlArray => temporaryArray(names.map(narrowestString));

function enclosingMethod(): Code {
  for (let { frame } = state; frame; frame = frame.parent) {
    if (frame.code && frame.code.name !== '__ANON__') return frame.code;
  }
  die('next::method/next::can/maybe::next::method must be used in method context');
}

/** The method of the same name as the running one, further along the invocant's C3 order. */
function nextMethod(args: Slot[], isRequired: boolean): Code | undefined {
  const invocant = valueOf(args[0]);
  const stash = classOf(invocant);
  const { name, stash: owner } = enclosingMethod();
  const classes = linearization(stash, 'c3');
  const place = owner ? classes.indexOf(owner.name) : -1;
  for (const className of place < 0 ? [] : classes.slice(place + 1)) {
    const code = findStash(className)?.globs.get(name)?.slots.code;
    if (code) return code;
  }
  return isRequired ? die(`No next::method '${name}' found for ${stash.name}`) : undefined;
}

export const installMroCore: Installer = (module) => {
  module.checked(
    'method_changed_in',
    'classname',
    (name) => (findStash(toText(name)) ? invalidateCaches() : die(`No such class: '${toText(name)}'!`)),
    '$',
  );
};

export const installMro: Installer = (module) => {
  new NativePackage('next')
    .raw('can', (args) => nextMethod(args, false))
    .raw('method', (args, want) => callable(nextMethod(args, true)!).body(args, want));
  new NativePackage('maybe::next').raw('method', (args, want) => {
    const method = nextMethod(args, false);
    return method ? callable(method).body(args, want) : [];
  });
  module
    .scalar('VERSION', '1.26')
    .sub('import', ([, order]) => setOrder(currentSite().stash, order ?? 'dfs'))
    .checked('set_mro', 'classname, type', (name, order) => setOrder(stashNamed(toText(name)), order), '$$')
    .checked('get_mro', 'classname', (name) => findStash(toText(name))?.resolutionOrder ?? 'dfs', '$')
    .checked('invalidate_all_method_caches', '', invalidateCaches, '')
    .checked(
      'is_universal',
      'classname',
      (name) => linearization(stashNamed('UNIVERSAL')).includes(toText(name)),
      '$',
    )
    // One counter serves every package, so it also goes up when another package changes.
    .checked('get_pkg_gen', 'classname', (name) => generationOf(findStash(toText(name))), '$')
    .checked(
      'get_isarev',
      'classname',
      (name) => {
        const heirs = [...reachableStashes().keys()].filter(
          (stash) => linearization(stash, 'dfs').indexOf(toText(name)) > 0,
        );
        return namesArray(heirs.map(effectiveName));
      },
      '$',
    )
    .sub(
      'get_linear_isa',
      (values) => {
        if (values.length < 1 || values.length > 2) die('Usage: mro::get_linear_isa(classname [, type ])');
        const stash = findStash(toText(values[0]));
        if (!stash) return namesArray([toText(values[0])]);
        const classes = namesArray(
          linearization(stash, values.length > 1 ? orderNamed(values[1]) : undefined),
        );
        protect(classes);
        return classes;
      },
      '$;$',
    );
};
