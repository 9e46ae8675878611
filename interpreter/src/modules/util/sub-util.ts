// Sub::Util.
import { Code } from '../../runtime/code.ts';
import { toText } from '../../runtime/convert.ts';
import { asGlob, findCode } from '../../runtime/dereference.ts';
import { die } from '../../runtime/errors.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { splitName, stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { exportOnRequest } from '../exports.ts';
import type { Installer } from '../registry.ts';
import { setPrototype, utilVersion } from './scalar-util.ts';

const subroutine = (value: Value): Code =>
  value instanceof Code ? value : die('Not a subroutine reference');

function rename(name: Value, value: Value): Value {
  const named = typeof value === 'string' ? (findCode(value) ?? die(`Undefined subroutine ${value}`)) : value;
  const code = subroutine(asGlob(named)?.slots.code ?? named);
  const [packageName, bareName] = splitName(toText(name));
  code.stash = stashNamed(packageName ?? 'main');
  code.name = bareName;
  return code;
}

export const installSubUtil: Installer = (module) => {
  module
    .scalar('VERSION', utilVersion)
    .checked('subname', 'code', (code) => narrowestString(subroutine(code).fullName))
    .checked('set_subname', 'name, sub', rename)
    .checked('prototype', 'code', (code) => subroutine(code).prototype)
    .checked('set_prototype', 'proto, code', (prototype, code) => setPrototype(code, prototype));
  exportOnRequest(module);
};
