// The flags that perl would have on a value, as B reports them.
import { Code } from '../../runtime/code.ts';
import { isNumber } from '../../runtime/convert.ts';
import { GlobValue } from '../../runtime/glob.ts';
import { ivMax, smallLimit } from '../../runtime/numbers.ts';
import { Referent } from '../../runtime/referent.ts';
import { ReadOnly, ScalarReference } from '../../runtime/scalar.ts';
import { TiedScalar } from '../../runtime/tie.ts';
import { Dual, type Value } from '../../runtime/value.ts';

// prettier-ignore
export const svFlags = {
  SVf_IOK: 0x100, SVf_NOK: 0x200, SVf_POK: 0x400, SVf_ROK: 0x800, SVp_IOK: 0x1000, SVp_NOK: 0x2000, SVp_POK: 0x4000,
  SVf_PROTECT: 0x10000, SVs_PADTMP: 0x20000, SVs_TEMP: 0x80000, SVs_OBJECT: 0x100000, SVs_GMG: 0x200000,
  SVs_SMG: 0x400000, SVs_RMG: 0x800000, SVf_FAKE: 0x1000000, SVf_READONLY: 0x8000000, SVf_IsCOW: 0x10000000,
  SVf_UTF8: 0x20000000, SVf_IVisUV: 0x80000000, SVs_PADMY: 0, SVTYPEMASK: 0xff, SVt_PVGV: 9, SVt_PVHV: 12,
} as const;

// prettier-ignore
export const cvFlags = {
  CVf_METHOD: 0x1, CVf_LVALUE: 0x2, CVf_CONST: 0x4, CVf_ISXSUB: 0x8, CVf_CLONE: 0x20, CVf_CLONED: 0x40, CVf_ANON: 0x80,
  CVf_UNIQUE: 0x100, CVf_NAMED: 0x8000, CVf_LEXICAL: 0x10000,
} as const;

// prettier-ignore
export const gvFlags = {
  GVf_IMPORTED_SV: 0x10, GVf_IMPORTED_AV: 0x20, GVf_IMPORTED_HV: 0x40, GVf_IMPORTED_CV: 0x80, GVf_IMPORTED: 0xf0,
} as const;

/** The classes of B, in the order of perl's numbers for the types. */
// prettier-ignore
const types = ['NULL', 'IV', 'NV', 'PV', 'INVLIST', 'PVIV', 'PVNV', 'PVMG', 'REGEXP', 'GV', 'PVLV', 'AV', 'HV', 'CV', 'FM', 'IO'];
const typesOfReferents: Record<string, string> = {
  ARRAY: 'AV',
  HASH: 'HV',
  CODE: 'CV',
  FORMAT: 'FM',
  IO: 'IO',
  GLOB: 'GV',
  REGEXP: 'REGEXP',
  LVALUE: 'PVLV',
  VSTRING: 'PVMG',
};

const integer = svFlags.SVf_IOK | svFlags.SVp_IOK;
const float = svFlags.SVf_NOK | svFlags.SVp_NOK;
const string = svFlags.SVf_POK | svFlags.SVp_POK;

function valueFlags(value: Value): number {
  if (value === undefined || value instanceof GlobValue) return 0;
  if (typeof value === 'boolean') return integer | float | string;
  if (typeof value === 'bigint') return value > ivMax ? integer | svFlags.SVf_IVisUV : integer;
  if (typeof value === 'number')
    return Number.isInteger(value) && Math.abs(value) < smallLimit ? integer : float;
  if (value instanceof Referent) return svFlags.SVf_ROK;
  if (value instanceof Dual)
    return valueFlags(value.string) | (isNumber(value) ? valueFlags(value.number) : 0);
  return typeof value === 'string' ? string : string | svFlags.SVf_UTF8;
}

export function typeOf(referent: Referent): string {
  const type = typesOfReferents[referent.typeName];
  if (type !== undefined || !(referent instanceof ScalarReference)) return type;
  if (referent.blessing || referent.target.value instanceof TiedScalar) return 'PVMG';
  const flags = valueFlags(referent.target.get());
  if (flags & string) return flags & (integer | float) ? 'PVNV' : 'PV';
  return flags === 0 ? 'NULL' : flags & float ? 'NV' : 'IV';
}

export function flagsOfReferent(referent: Referent): number {
  let flags = types.indexOf(typeOf(referent)) | (referent.blessing ? svFlags.SVs_OBJECT : 0);
  if (referent instanceof ScalarReference) {
    flags |= valueFlags(referent.target.get());
    if (referent.target.value instanceof ReadOnly) flags |= svFlags.SVf_READONLY;
  }
  return flags >>> 0;
}

export function flagsOfCode(code: Code): number {
  const flags: [boolean, number][] = [
    [code.isMethod, cvFlags.CVf_METHOD],
    [code.isLvalue, cvFlags.CVf_LVALUE],
    [code.constant !== undefined, cvFlags.CVf_CONST | cvFlags.CVf_ISXSUB],
    [code.isDefined && code.template === undefined, cvFlags.CVf_ISXSUB],
    [code.name === '__ANON__', cvFlags.CVf_ANON],
    [code.name === '__ANON__' && code.captures.length > 0, cvFlags.CVf_CLONED],
    [code.stash === undefined, cvFlags.CVf_LEXICAL | cvFlags.CVf_NAMED],
  ];
  return flags.reduce((bits, [isSet, bit]) => (isSet ? bits | bit : bits), 0);
}
