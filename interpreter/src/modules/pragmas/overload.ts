// `use overload`, which stores each operator as a method named `(+` and so on.
import { Code } from '../../runtime/code.ts';
import { describeReference, toPerlString, toText } from '../../runtime/convert.ts';
import { toCode } from '../../runtime/dereference.ts';
import { Hint } from '../../runtime/hints.ts';
import { findMethod, findMethodGlob } from '../../runtime/inheritance.ts';
import { overloadableOperators, overloadsOf } from '../../runtime/overload.ts';
import { Referent } from '../../runtime/referent.ts';
import { currentSite } from '../../runtime/site.ts';
import type { Stash } from '../../runtime/stash.ts';
import { findStash, globNamed, stashNamed, StashView } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { warnIf } from '../../runtime/warnings.ts';
import { pairsOf } from '../pairs.ts';
import type { Installer } from '../registry.ts';
import { changeHintEntry, changeHints } from './hint-bits.ts';

const operatorGroups = {
  with_assign: '+ - * / % ** << >> x .',
  assign: '+= -= *= /= %= **= <<= >>= x= .=',
  num_comparison: '< <= >  >= == !=',
  '3way_comparison': '<=> cmp',
  str_comparison: 'lt le gt ge eq ne',
  binary: '& &= | |= ^ ^= &. &.= |. |.= ^. ^.=',
  unary: 'neg ! ~ ~.',
  mutators: '++ --',
  func: 'atan2 cos sin exp abs log sqrt int',
  conversion: 'bool "" 0+ qr',
  iterators: '<>',
  filetest: '-X',
  dereferencing: '${} @{} %{} &{} *{}',
  matching: '~~',
  special: 'nomethod fallback =',
};

const constantHints = new Map([
  ['integer', Hint.newInteger],
  ['float', Hint.newFloat],
  ['binary', Hint.newBinary],
  ['q', Hint.newString],
  ['qr', Hint.newRegex],
]);

/** Stands in the glob of an operator whose method is given by name. */
const placeholder = (): Code => globNamed('overload::nil').slots.code!;

const globName = (operator: string): string => (operator === 'fallback' ? '()' : `(${operator}`);

function overloadOperators(stash: Stash, entries: Value[]): undefined {
  stash.glob('((').setCode(placeholder());
  for (const [key, method] of pairsOf(entries)) {
    const operator = toText(key);
    const glob = stash.glob(globName(operator));
    if (operator !== 'fallback' && !overloadableOperators.includes(operator))
      warnIf('all', `overload arg '${operator}' is invalid`);
    const isCode =
      operator !== 'fallback' && (method instanceof Code || overloadsOf(method)?.method('&{}') !== undefined);
    if (!isCode) glob.scalar.set(method);
    glob.setCode(isCode ? toCode(method) : placeholder());
  }
}

function classOf(subject: Value): Stash | undefined {
  return subject instanceof Referent
    ? subject.blessing
    : subject === undefined
      ? undefined
      : findStash(toText(subject));
}

function overloadMethod(subject: Value, operator: string): Code | undefined {
  const stash = classOf(subject);
  const glob = stash && findMethodGlob(stash, `(${operator}`);
  return glob?.slots.code === placeholder()
    ? findMethod(stash!, toText(glob.scalar.get() ?? ''))
    : glob?.slots.code;
}

function overloadConstants(entries: Value[]): undefined {
  if (entries.length % 2 === 1) warnIf('all', 'Odd number of arguments for overload::constant');
  for (const [key, handler] of pairsOf(entries.slice(0, entries.length & ~1))) {
    const kind = toText(key);
    const bit = constantHints.get(kind);
    if (bit === undefined) warnIf('all', `'${kind}' is not an overloadable type`);
    else if (!(handler instanceof Code))
      warnIf('all', `'${toText(handler ?? 'undef')}' is not a code reference`);
    else {
      changeHintEntry(kind, handler);
      changeHints(bit);
    }
  }
}

function removeConstants(entries: Value[]): undefined {
  for (const [key] of pairsOf(entries)) {
    changeHintEntry(toText(key));
    changeHints(0, constantHints.get(toText(key)));
  }
}

function plainString([value]: Value[]): Value {
  return value instanceof Referent ? describeReference(value) : toPerlString(value ?? '');
}

export const installOverload: Installer = (module) => {
  module
    .scalar('VERSION', '1.35')
    .sub('nil', () => [])
    .sub('import', ([, ...entries]) => overloadOperators(currentSite().stash, entries))
    .sub('OVERLOAD', ([name, ...entries]) => overloadOperators(stashNamed(toText(name)), entries))
    .sub('unimport', ([, ...operators]) => {
      const entries = new StashView(currentSite().stash);
      for (const operator of operators) entries.delete(globName(toText(operator)));
      return undefined;
    })
    .sub('Overloaded', ([subject]) => {
      const stash = classOf(subject);
      return stash !== undefined && ['()', '(('].some((name) => findMethodGlob(stash, name));
    })
    .sub('OverloadedStringify', ([subject]) =>
      ['""', '0+', 'bool', 'nomethod'].some((operator) => overloadMethod(subject, operator)),
    )
    .sub('Method', ([subject, operator]) => overloadMethod(subject, toText(operator)))
    .sub('mycan', ([subject, name]) => classOf(subject) && findMethodGlob(classOf(subject)!, toText(name)))
    .sub('StrVal', plainString)
    .sub('AddrRef', plainString)
    .sub('constant', overloadConstants)
    .sub('remove_constant', removeConstants);
  for (const [group, operators] of Object.entries(operatorGroups))
    module.stash.glob('ops').hash.set(group, operators);
};
