// The `builtin::` functions, which `use builtin` imports lexically.
import { Code } from '../../runtime/code.ts';
import { toDouble, toPerlString, toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { Glob } from '../../runtime/glob.ts';
import type { Stash } from '../../runtime/stash.ts';
import { CharacterString, makeString, textOf } from '../../runtime/strings.ts';
import { Dual, type Value, Want } from '../../runtime/value.ts';
import { warnByDefault, warnIf } from '../../runtime/warnings.ts';
import { importLexically } from '../../syntax/lexical-import.ts';
import type { Installer } from '../registry.ts';
import { defineReferenceFunctions } from '../util/scalar-util.ts';

const space = '[\\t-\\r \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]';
const outerSpace = new RegExp(`^${space}+|(?<!${space})${space}+$`, 'g');

function trim(value: Value): Value {
  if (value === undefined) warnIf('uninitialized', 'Use of uninitialized value in subroutine entry');
  const string = toPerlString(value ?? '');
  return makeString(textOf(string).replace(outerSpace, ''), string instanceof CharacterString);
}

const warnedAtRunTime = 'true false is_bool weaken unweaken is_weak blessed refaddr reftype ceil floor trim';

/** The parser warns of the calls that it sees. Any other call, as through a reference, warns when it runs. */
function warnWhenCalledIndirectly(stash: Stash, name: string): void {
  const code = stash.glob(name).slots.code!;
  const { body, argumentUse } = code;
  code.direct = new Glob(stash, name);
  code.direct.slots.code = Object.assign(new Code(stash, name, body), { argumentUse });
  code.body = (args, want) => {
    warnByDefault('experimental::builtin', `Built-in function '${code.fullName}' is experimental`);
    return body.call(code, args, want);
  };
}

export const installBuiltin: Installer = (module) => {
  defineReferenceFunctions(module, 'is_weak', 'arg');
  module
    .constant('true', true)
    .constant('false', false)
    .checked('is_bool', 'arg', (value) => typeof value === 'boolean', '$')
    .checked('ceil', 'arg', (value) => Math.ceil(toDouble(value)), '$')
    .checked('floor', 'arg', (value) => Math.floor(toDouble(value)), '$')
    .checked('trim', 'string', trim)
    .checked(
      'created_as_number',
      'arg',
      (value) => typeof value === 'number' || typeof value === 'bigint',
      '$',
    )
    .checked(
      'created_as_string',
      'arg',
      (value) => typeof value === 'string' || value instanceof CharacterString || value instanceof Dual,
      '$',
    )
    .sub('indexed', (values, want) => {
      if (want === Want.List) return values.flatMap((value, index) => [index, value]);
      if (want === Want.Void) warnIf('void', 'Useless use of builtin::indexed in void context');
      else warnIf('scalar', 'Useless use of builtin::indexed in scalar context');
      return 2 * values.length;
    })
    .sub('import', ([, ...names]) => {
      for (const name of names.map(toText)) {
        const glob = name === 'import' ? undefined : module.stash.globs.get(name);
        if (!glob?.slots.code) die(`'${name}' is not recognised as a builtin function`);
        if (!importLexically(name, glob)) die('export_lexical can only be called at compile time');
      }
      return [];
    });
  for (const name of warnedAtRunTime.split(' ')) warnWhenCalledIndirectly(module.stash, name);
};
