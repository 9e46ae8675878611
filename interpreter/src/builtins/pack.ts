// `pack` and `unpack`.
import { pack } from '../pack/pack.ts';
import { unpack } from '../pack/unpack.ts';
import { toBytes, toPerlString } from '../runtime/convert.ts';
import { Hint } from '../runtime/hints.ts';
import { currentSite } from '../runtime/site.ts';
import type { PerlString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

const dataOf = (value: Value): PerlString =>
  typeof value !== 'string' && currentSite().hints.has(Hint.bytes) ? toBytes(value) : toPerlString(value);

defineBuiltin('pack', ['value', 'values'], (template, values) => pack(toBytes(template), values));

defineBuiltin(
  'unpack',
  ['value', 'value'],
  (template, data) => unpack(toBytes(template), dataOf(data), true)[0],
  {
    list: (template, data) => unpack(toBytes(template), dataOf(data), false),
  },
);
