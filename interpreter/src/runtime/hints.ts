// Lexical pragmas (`$^H`, `%^H`, `${^WARNING_BITS}`), and the state of the code being compiled.
import { makeSite, type Site } from './site.ts';
import type { Stash } from './stash.ts';
import { mainStash } from './symbols.ts';
import type { Value } from './value.ts';

/** The bits of `$^H`, with perl's values. */
export const Hint = {
  integer: 0x1,
  strictRefs: 0x2,
  locale: 0x4,
  bytes: 0x8,
  explicitStrictRefs: 0x20,
  explicitStrictSubs: 0x40,
  explicitStrictVars: 0x80,
  blockScope: 0x100,
  strictSubs: 0x200,
  strictVars: 0x400,
  unicodeStrings: 0x800,
  newInteger: 0x1000,
  newFloat: 0x2000,
  newBinary: 0x4000,
  newString: 0x8000,
  newRegex: 0x10000,
  localizeHash: 0x20000,
  inputLayers: 0x40000,
  outputLayers: 0x80000,
  regexEval: 0x200000,
  fileTestAccess: 0x400000,
  utf8: 0x800000,
  noOverloading: 0x1000000,
  regexFlags: 0x2000000,
  featureBundle: 0x3c000000,
} as const;

/** Each feature's key in `%^H`. */
export const featureKeys = {
  fc: 'feature_fc',
  isa: 'feature_isa',
  say: 'feature_say',
  try: 'feature_try',
  defer: 'feature_defer',
  state: 'feature_state',
  switch: 'feature_switch',
  bitwise: 'feature_bitwise',
  indirect: 'feature_indirect',
  evalbytes: 'feature_evalbytes',
  signatures: 'feature_signatures',
  current_sub: 'feature___SUB__',
  refaliasing: 'feature_refaliasing',
  postderef_qq: 'feature_postderef_qq',
  unicode_eval: 'feature_unieval',
  declared_refs: 'feature_myref',
  unicode_strings: 'feature_unicode',
  multidimensional: 'feature_multidimensional',
  bareword_filehandles: 'feature_bareword_filehandles',
  extra_paired_delimiters: 'feature_more_delims',
} as const;

export type Feature = keyof typeof featureKeys;

// The bundle's number in `$^H` is its place here. Each lists what it adds to, and drops from, the last.
const bundleSteps: readonly { minor: number; adds: Feature[]; drops?: Feature[] }[] = [
  { minor: 0, adds: ['indirect', 'multidimensional', 'bareword_filehandles'] },
  { minor: 10, adds: ['say', 'state', 'switch'] },
  { minor: 11, adds: ['unicode_strings'] },
  { minor: 15, adds: ['current_sub', 'evalbytes', 'fc', 'unicode_eval'] },
  { minor: 23, adds: ['postderef_qq'] },
  { minor: 27, adds: ['bitwise'] },
  { minor: 35, adds: ['isa', 'signatures'], drops: ['indirect', 'multidimensional', 'switch'] },
];
export const bundleShift = 26;
const bundles: Feature[][] = [];
for (const { adds, drops = [] } of bundleSteps) {
  bundles.push([...(bundles.at(-1) ?? []), ...adds].filter((feature) => !drops.includes(feature)));
}

/** By their number in `$^H`. A set of features that is no bundle has a higher one. */
export const bundleNames: readonly string[] = bundleSteps.map(({ minor }) =>
  minor ? `5.${minor}` : 'default',
);

const bundleNumber = (minor: number): number => bundleSteps.findLastIndex((step) => step.minor <= minor);

/** The features of `use v5.MINOR`. */
export const bundleFeatures = (minor: number): readonly Feature[] => bundles[bundleNumber(minor)];

/** Immutable, so sites share them. */
export class Hints {
  readonly bits: number;
  /** `${^WARNING_BITS}`; undefined where `$^W` decides. */
  readonly warnings: string | undefined;
  /** `%^H` */
  readonly hash: ReadonlyMap<string, Value>;

  constructor(bits: number, warnings: string | undefined, hash: ReadonlyMap<string, Value>) {
    this.bits = bits;
    this.warnings = warnings;
    this.hash = hash;
  }

  has(bit: number): boolean {
    return (this.bits & bit) !== 0;
  }

  hasFeature(feature: Feature): boolean {
    const bundle = bundles[(this.bits & Hint.featureBundle) >> bundleShift] as Feature[] | undefined;
    return bundle ? bundle.includes(feature) : this.hash.has(featureKeys[feature]);
  }

  withBits(bits: number): Hints {
    return new Hints(bits, this.warnings, this.hash);
  }

  withWarnings(warnings: string | undefined): Hints {
    return new Hints(this.bits, warnings, this.hash);
  }

  withHash(hash: ReadonlyMap<string, Value>): Hints {
    return new Hints(this.bits | Hint.localizeHash, this.warnings, hash);
  }

  /** Exactly the features of `use v5.MINOR`. */
  withBundle(minor: number): Hints {
    const bits = this.bits & ~(Hint.featureBundle | Hint.unicodeStrings);
    const unicode = bundleFeatures(minor).includes('unicode_strings') ? Hint.unicodeStrings : 0;
    return this.withBits(bits | unicode | (bundleNumber(minor) << bundleShift));
  }

  withFeature(feature: Feature, isOn: boolean): Hints {
    const hash = new Map(this.hash);
    for (const [name, key] of Object.entries(featureKeys) as [Feature, string][]) {
      if (name === feature ? isOn : this.hasFeature(name)) hash.set(key, 1);
      else hash.delete(key);
    }
    const unicode = hash.has(featureKeys.unicode_strings) ? Hint.unicodeStrings : 0;
    return this.withBits((this.bits & ~Hint.unicodeStrings) | unicode | Hint.featureBundle).withHash(hash);
  }
}

export const defaultHints = new Hints(Hint.blockScope, undefined, new Map());

/** What pragmas change. The parser saves and restores it round each block. */
export const compiling: { stash: Stash; hints: Hints } = { stash: mainStash, hints: defaultHints };

/**
 * A site in the code being compiled. To raise a compile-time error or warning with `die` or `warnIf`,
 * first store its `id` in `state.site`.
 */
export const compilingSite = (file: string, line: number): Site =>
  makeSite(file, line, compiling.stash, compiling.hints);

// Site 0: before the program starts. Messages from line 0 have no location.
compilingSite('-', 0);
