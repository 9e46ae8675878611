// The XS half of B: looking at values, subs and globs. There is no op tree, only a sub's list of statements.
import { SubTemplate } from '../../compiler/closures.ts';
import { regexOf } from '../../regex/regex-object.ts';
import { PerlArray } from '../../runtime/array.ts';
import { Code } from '../../runtime/code.ts';
import {
  toBoolean,
  toBytes,
  toDouble,
  toInteger,
  toIV,
  toPerlString,
  toText,
  toUV,
} from '../../runtime/convert.ts';
import { asGlob, toScalar } from '../../runtime/dereference.ts';
import { bless } from '../../runtime/destructors.ts';
import { die, unsupported } from '../../runtime/errors.ts';
import { PerlHash, temporaryHash } from '../../runtime/hash.ts';
import { compiling } from '../../runtime/hints.ts';
import { fromBigInt } from '../../runtime/numbers.ts';
import { Referent } from '../../runtime/referent.ts';
import { referenceTo, scalarOf, ScalarReference, temporaryScalar, type Slot } from '../../runtime/scalar.ts';
import { type Site } from '../../runtime/site.ts';
import { state } from '../../runtime/state.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { mainStash, stashNamed, stashOfHash } from '../../runtime/symbols.ts';
import { type Result, type Value } from '../../runtime/value.ts';
import { globOfCode } from '../code-glob.ts';
import { defineConstants } from '../constants.ts';
import { referenceCount } from '../core/internals.ts';
import { NativeObjects } from '../native-objects.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { cvFlags, flagsOfCode, flagsOfReferent, gvFlags, svFlags, typeOf } from './flags.ts';
import { cCharacter, cLiteral, perlString } from './quoting.ts';

/** As in perl, these hold no count on what they describe. */
const referents = new NativeObjects<Referent>('B::SV');
/** Each is a statement, followed by those after it. */
const statements = new NativeObjects<readonly Site[]>('B::COP');

const nothing = (className = 'B::SPECIAL', index = 0): Value =>
  bless(referenceTo(temporaryScalar(index)), stashNamed(className));

function describe(referent: Referent | undefined): Value {
  return referent
    ? referents.wrap(referent, stashNamed(`B::${typeOf(referent)}`), referent.address)
    : nothing();
}

const describeSlot = (slot: Slot): Value => describe(referenceTo(scalarOf(slot)));
const describeStatements = (sites: readonly Site[]): Value =>
  sites.length > 0 ? statements.wrap(sites) : nothing('B::NULL');

function defineMethods<Subject>(
  className: string,
  subjectOf: (object: Value) => Subject,
  methods: Record<string, (subject: Subject, ...rest: Value[]) => Result>,
): void {
  const module = new NativePackage(className);
  for (const [name, method] of Object.entries(methods))
    module.sub(name, ([object, ...rest]) => method(subjectOf(object), ...rest));
}

function referentOf(object: Value): Referent {
  const referent = referents.unwrap(object);
  return referent instanceof ScalarReference ? referenceTo(referent.target) : referent;
}

function heldValue(object: Value): Value {
  const referent = referentOf(object);
  return referent instanceof Code ? referent.prototype : toScalar(referent).get();
}

function defineValueClasses(): void {
  const has = (bit: number) => (referent: Referent) => flagsOfReferent(referent) & bit;
  defineMethods('B::SV', referentOf, {
    FLAGS: flagsOfReferent,
    SvTYPE: has(svFlags.SVTYPEMASK),
    IOK: has(svFlags.SVf_IOK),
    NOK: has(svFlags.SVf_NOK),
    POK: has(svFlags.SVf_POK),
    ROK: has(svFlags.SVf_ROK),
    MAGICAL: has(svFlags.SVs_GMG | svFlags.SVs_SMG | svFlags.SVs_RMG),
    object_2svref: (referent) => referent,
  });
  defineMethods('B::SV', (object) => referents.unwrap(object), { REFCNT: referenceCount });
  defineMethods('B::SV', heldValue, { TRUE: toBoolean });
  const integer = (value: Value) => fromBigInt(toIV(value ?? 0));
  defineMethods('B::IV', heldValue, {
    IV: integer,
    IVX: integer,
    UVX: (value) => fromBigInt(toUV(value ?? 0)),
  });
  defineMethods('B::NV', heldValue, { NV: toDouble, NVX: toDouble });
  const string = (value: Value) => (value === undefined ? undefined : toPerlString(value));
  defineMethods('B::PV', heldValue, {
    PV: string,
    PVX: string,
    CUR: (value) => toBytes(value ?? '').length,
    RV: (value) => (value instanceof Referent ? describe(value) : die('argument is not SvROK')),
  });
  defineMethods('B::PVMG', referentOf, { SvSTASH: ({ blessing }) => describe(blessing?.hash) });
  defineMethods('B::REGEXP', (object) => regexOf(referentOf(object))!, {
    precomp: ({ source }) => source,
    nparens: ({ groupCount }) => groupCount,
  });
}

function defineContainerClasses(): void {
  defineMethods('B::AV', (object) => referentOf(object) as PerlArray, {
    FILL: ({ length }) => length - 1,
    MAX: ({ length }) => length - 1,
    ARRAY: (array) => array.aliases().map(describeSlot),
    ARRAYelt: (array, index) => describeSlot(array.argument(toInteger(index))),
  });
  defineMethods('B::HV', (object) => referentOf(object) as PerlHash, {
    NAME: (hash) => stashOfHash(hash)?.nameValue,
    KEYS: ({ size }) => size,
    ARRAY: (hash) => hash.keys().flatMap((key) => [key, describeSlot(hash.element(key))]),
  });
}

const statementSites = ({ template }: Code): Site[] =>
  template instanceof SubTemplate ? (template.definition.body?.statements.map(({ site }) => site) ?? []) : [];

function defineCodeClasses(): void {
  defineMethods('B::CV', (object) => referentOf(object) as Code, {
    GV: (code) => describe(globOfCode(code)),
    STASH: (code) =>
      describe(
        (code.template
          ? (statementSites(code)[0]?.stash ?? code.stash)
          : code.isDefined
            ? undefined
            : code.stash
        )?.hash,
      ),
    FILE: ({ template }) => template?.file,
    CvFLAGS: flagsOfCode,
    CONST: (code) => flagsOfCode(code) & cvFlags.CVf_CONST,
    DEPTH: ({ depth }) => depth,
    NAME_HEK: ({ stash, name }) => (stash ? undefined : narrowestString(name)),
    XSUB: (code) => (flagsOfCode(code) & cvFlags.CVf_ISXSUB ? code.address : 0),
    XSUBANY: ({ constant }) => (constant ? describeSlot(constant[0]) : 0),
    const_sv: ({ constant }) => (constant?.length === 1 ? describeSlot(constant[0]) : nothing()),
    START: (code) => describeStatements(statementSites(code)),
    ROOT: (code) => (code.template ? nothing('B::UNOP', code.address) : nothing('B::NULL')),
  });
  defineMethods('B::COP', (object) => statements.unwrap(object), {
    name: () => 'nextstate',
    line: ([site]) => site.line,
    file: ([site]) => site.file,
    stashpv: ([site]) => site.stash.nameValue,
    hints: ([site]) => site.hints.bits,
    next: (sites) => describeStatements(sites.slice(1)),
  });
}

function defineGlobClass(): void {
  defineMethods('B::GV', (object) => asGlob(referentOf(object))!, {
    NAME: ({ name }) => narrowestString(name),
    STASH: ({ stash }) => describe(stash.hash),
    EGV: describe,
    SV: ({ scalar }) => describeSlot(scalar),
    AV: ({ slots }) => describe(slots.array),
    HV: ({ slots }) => describe(slots.hash),
    CV: ({ slots }) => describe(slots.code),
    IO: ({ slots }) => describe(slots.handle),
    FORM: ({ slots }) => describe(slots.format),
    FILE: ({ slots }) => slots.code?.template?.file,
    LINE: ({ slots }) => slots.code?.template?.line ?? 0,
    GvREFCNT: ({ slots }) => slots.count,
    GvFLAGS: ({ imported }) => imported * gvFlags.GVf_IMPORTED_SV,
    is_empty: () => false,
    isGV_with_GP: () => true,
  });
}

export const installB: Installer = (module) => {
  const constants = { ...svFlags, ...cvFlags, ...gvFlags };
  defineConstants(module, constants);
  module
    .array('EXPORT_OK', Object.keys(constants))
    .checked('svref_2object', 'sv', (value) =>
      value instanceof Referent ? describe(value) : die('argument is not a reference'),
    )
    .checked('perlstring', 'sv', perlString)
    .checked('cstring', 'sv', cLiteral)
    .checked('cchar', 'sv', cCharacter)
    .checked('cast_I32', 'i', (value) => Number(BigInt.asIntN(32, toIV(value))))
    .checked('sub_generation', '', () => state.methodEpoch)
    .checked('dowarn', '', () => Number(state.warnByDefault))
    .checked('defstash', '', () => describe(mainStash.hash))
    .checked('curstash', '', () => describe(compiling.stash.hash))
    .checked('inc_gv', '', () => describe(mainStash.glob('INC')));
  ['sv_undef', 'sv_yes', 'sv_no'].forEach((name, index) =>
    module.sub(name, () => nothing('B::SPECIAL', index + 1)),
  );
  for (const name of ['main_root', 'main_start', 'main_cv', 'walkoptree', 'opnumber', 'ppname'])
    module.sub(name, () => unsupported(`B::${name}: there is no op tree`));
  defineValueClasses();
  defineContainerClasses();
  defineCodeClasses();
  defineGlobClass();
};

/** Modules load B::Deparse in case they need it, so only using it is refused. */
export const installDeparse: Installer = (module) =>
  module
    .sub('new', ([className]) => bless(temporaryHash(), stashNamed(toText(className))))
    .sub('coderef2text', () => unsupported('B::Deparse: there is no op tree'));
