// `pack` and `unpack`.
import { packItems } from '../pack/pack.ts';
import { compilePack, compileUnpack, type PackShortcut, type UnpackShortcut } from '../pack/shortcuts.ts';
import { packTemplateOf, unpackTemplateOf } from '../pack/template.ts';
import { unpackItems } from '../pack/unpack.ts';
import { toStringOperand } from '../runtime/comparison.ts';
import { toBytes } from '../runtime/convert.ts';
import { optimizes } from '../runtime/state.ts';
import type { PerlString } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

/** A template is compiled once it has run this often. */
const usesBeforeCompiling = 50;

function pack(source: Value, values: Value[]): PerlString {
  const template = packTemplateOf(toBytes(source));
  if (++template.uses === usesBeforeCompiling && optimizes) template.shortcut = compilePack(template.items);
  return (template.shortcut as PackShortcut | undefined)?.(values) ?? packItems(template.items, values);
}

function unpack(source: Value, value: Value, wantsOne: boolean): Value[] {
  const template = unpackTemplateOf(toBytes(source));
  const data = toStringOperand(value);
  if (++template.uses === usesBeforeCompiling && optimizes) template.shortcut = compileUnpack(template.items);
  const values =
    typeof data === 'string' ? (template.shortcut as UnpackShortcut | undefined)?.(data) : undefined;
  return values ?? unpackItems(template, data, wantsOne);
}

defineBuiltin('pack', ['value', 'values'], pack, {
  aliasing: {
    isNeeded: (template) => /^[^#]*p/im.test(template.replace(/\[.*?\]/g, '')),
    run: (source, slots) => packItems(packTemplateOf(toBytes(source)).items, slots, true),
  },
});

defineBuiltin('unpack', ['value', 'value'], (template, data) => unpack(template, data, true)[0], {
  list: (template, data) => unpack(template, data, false),
});
