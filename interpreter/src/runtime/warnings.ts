// Lexical warnings. A mask has two bits for each category: enabled, and fatal.
import { die, locate } from './errors.ts';
import type { Hints } from './hints.ts';
import { hooks } from './hooks.ts';
import { currentSite } from './site.ts';
import { state } from './state.ts';
import type { PerlString } from './strings.ts';
import type { Value } from './value.ts';

/** In the order of their bits in `${^WARNING_BITS}`. */
// prettier-ignore
export const builtinCategories = [
  'all', 'closure', 'deprecated', 'exiting', 'glob', 'io', 'closed', 'exec', 'layer', 'newline', 'pipe',
  'unopened', 'misc', 'numeric', 'once', 'overflow', 'pack', 'portable', 'recursion', 'redefine', 'regexp',
  'severe', 'debugging', 'inplace', 'internal', 'malloc', 'signal', 'substr', 'syntax', 'ambiguous',
  'bareword', 'digit', 'parenthesis', 'precedence', 'printf', 'prototype', 'qw', 'reserved', 'semicolon',
  'taint', 'threads', 'uninitialized', 'unpack', 'untie', 'utf8', 'void', 'imprecision', 'illegalproto',
  'non_unicode', 'nonchar', 'surrogate', 'experimental', 'experimental::lexical_subs',
  'experimental::regex_sets', 'experimental::smartmatch', 'experimental::postderef',
  'experimental::signatures', 'syscalls', 'experimental::bitwise', 'experimental::const_attr',
  'experimental::re_strict', 'experimental::refaliasing', 'locale', 'missing', 'redundant',
  'experimental::declared_refs', 'experimental::alpha_assertions', 'experimental::script_run', 'shadow',
  'experimental::private_use', 'experimental::uniprop_wildcards', 'experimental::vlb', 'experimental::isa',
  'experimental::try', 'experimental::args_array_with_signatures', 'experimental::builtin',
  'experimental::defer', 'experimental::extra_paired_delimiters', 'experimental::for_list', 'scalar',
] as const;

export type Category = (typeof builtinCategories)[number];

const offsets = new Map<string, number>(builtinCategories.map((name, index) => [name, index * 2]));

/** The mask of `use warnings`. */
export const allWarnings = '\x55'.repeat(builtinCategories.length / 4);

const maskHasBit = (mask: string, bit: number): boolean =>
  (mask.charCodeAt(bit >> 3) & (1 << (bit & 7))) !== 0;

/** `byDefault` is for perl's "severe" warnings, which need neither `use warnings` nor `-w`. */
export function isEnabled(
  category: Category,
  hints: Hints = currentSite().hints,
  byDefault = false,
): boolean {
  if (state.forcedWarnings !== undefined) return state.forcedWarnings;
  if (hints.warnings === undefined) return byDefault || state.warnByDefault;
  return maskHasBit(hints.warnings, offsets.get(category)!);
}

/** Warns with exactly this value. */
export function emitWarning(value: Value): void {
  const { operation } = state;
  if (hooks.warnHandler !== undefined) hooks.warnHandler(value);
  else hooks.printError(value);
  state.operation = operation;
}

/** Warns whatever the pragmas say, adding the location. */
export function warn(message: PerlString): void {
  emitWarning(locate(message));
}

function warnOrDie(category: Category, message: PerlString): void {
  const mask = currentSite().hints.warnings;
  if (mask !== undefined && maskHasBit(mask, offsets.get(category)! + 1)) die(message);
  warn(message);
}

export function warnIf(category: Category, message: PerlString): void {
  if (isEnabled(category)) warnOrDie(category, message);
}

export function warnByDefault(category: Category, message: PerlString): void {
  if (isEnabled(category, currentSite().hints, true)) warnOrDie(category, message);
}
