// `use feature`.
import { temporaryArray } from '../../runtime/array.ts';
import { toInteger, toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import {
  bundleFeatures,
  bundleNames,
  bundleShift,
  compiling,
  type Feature,
  featureKeys,
  Hint,
  type Hints,
} from '../../runtime/hints.ts';
import type { Value } from '../../runtime/value.ts';
import { callerSite } from '../callers.ts';
import type { Installer } from '../registry.ts';

const allFeatures = Object.keys(featureKeys) as Feature[];
const alwaysOn = ['postderef', 'lexical_subs'];
const latestMinor = 36;

const bundles = new Map<string, readonly Feature[]>([
  ['all', allFeatures],
  ['default', bundleFeatures(0)],
  ['5.9.5', bundleFeatures(10)],
]);
for (let minor = 10; minor <= latestMinor; minor++) bundles.set(`5.${minor}`, bundleFeatures(minor));

function featuresNamed(name: string, isOn: boolean): readonly Feature[] {
  if (name[0] === ':') {
    const bundle =
      bundles.get(name.slice(1)) ?? bundles.get(name.slice(1).replace(/^(\d+\.\d+)\.\d+$/, '$1'));
    return bundle ?? die(`Feature bundle "${name.slice(1)}" is not supported by Perl 5.36.0`);
  }
  if (Object.hasOwn(featureKeys, name)) return [name as Feature];
  if (alwaysOn.includes(name) || (name === 'array_base' && !isOn)) return [];
  die(`Feature "${name}" is not supported by Perl 5.36.0`);
}

function switchFeatures(names: Value[], isOn: boolean): undefined {
  if (names.length === 0 && isOn) die('No features specified');
  if (names.length === 0) compiling.hints = compiling.hints.withBundle(0);
  for (const feature of names.flatMap((name) => featuresNamed(toText(name), isOn))) {
    compiling.hints = compiling.hints.withFeature(feature, isOn);
  }
}

const callerHints = (depth: Value): Hints | undefined => callerSite(toInteger(depth ?? 0))?.hints;

export const installFeature: Installer = (module) => {
  module
    .scalar('VERSION', '1.72')
    .scalar('hint_shift', bundleShift)
    .scalar('hint_mask', Hint.featureBundle)
    .scalar('hint_uni8bit', Hint.unicodeStrings)
    .array('hint_bundles', [...bundleNames])
    .sub('feature_bundle', ([depth]) => {
      const hints = callerHints(depth);
      return hints && bundleNames[(hints.bits & Hint.featureBundle) >> bundleShift];
    })
    .sub('import', ([, ...names]) => switchFeatures(names, true))
    .sub('unimport', ([, ...names]) => switchFeatures(names, false))
    .sub('features_enabled', ([depth]) =>
      allFeatures.filter((feature) => callerHints(depth)?.hasFeature(feature)).sort(),
    )
    .sub('feature_enabled', ([name, depth]) => {
      if (!Object.hasOwn(featureKeys, toText(name))) die(`Unknown feature ${toText(name)}`);
      const hints = callerHints(depth);
      return hints && (hints.hasFeature(toText(name) as Feature) || 0);
    });
  for (const feature of allFeatures) module.stash.glob('feature').hash.set(feature, featureKeys[feature]);
  for (const name of alwaysOn) module.stash.glob('noops').hash.set(name, 1);
  for (const [name, features] of bundles)
    module.stash.glob('feature_bundle').hash.set(name, temporaryArray([...features]));
};
