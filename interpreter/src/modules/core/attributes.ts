// The XS half of `attributes`: the attributes that perl itself understands.
import { Code } from '../../runtime/code.ts';
import { toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { warnOfPrototypeMismatch } from '../../runtime/glob-assignment.ts';
import { Glob } from '../../runtime/glob.ts';
import { Referent } from '../../runtime/referent.ts';
import { narrowestString } from '../../runtime/strings.ts';
import type { Value } from '../../runtime/value.ts';
import type { Installer } from '../registry.ts';

/** False if the attribute is left for the package's handler, or for `attributes.pm` to warn of. */
function applyBuiltin(target: Referent, attribute: string): boolean {
  if (!(target instanceof Code)) {
    if (attribute === '-shared') die('A variable may not be unshared');
    return attribute === 'shared';
  }
  const isOn = attribute[0] !== '-';
  const name = isOn ? attribute : attribute.slice(1);
  if (name === 'lvalue') {
    const isTooLate = target.template !== undefined && target.isLvalue !== isOn;
    target.isLvalue = isOn;
    return !isTooLate;
  }
  if (name === 'method') target.isMethod = isOn;
  else if (attribute.startsWith('prototype(')) setPrototype(target, attribute);
  else return attribute === '-const';
  return true;
}

function setPrototype(code: Code, attribute: string): void {
  if (!attribute.endsWith(')')) die('Unterminated attribute parameter in attribute list');
  const prototype = narrowestString(attribute.slice('prototype('.length, -1));
  warnOfPrototypeMismatch(code, code.fullName, prototype);
  code.prototype = prototype;
}

const referenceFor = (name: string, value: Value, rest = ''): Referent =>
  value instanceof Referent ? value : die(`Usage: attributes::${name}(${rest || '$reference'})`);

export const installAttributes: Installer = (module) =>
  module
    .sub('_modify_attrs', ([reference, ...attributes]) => {
      const target = referenceFor('_modify_attrs', reference, '@attributes');
      return attributes.filter((attribute) => !applyBuiltin(target, toText(attribute)));
    })
    .sub(
      '_fetch_attrs',
      ([reference]) => {
        const code = referenceFor('_fetch_attrs', reference);
        return code instanceof Code
          ? [...(code.isLvalue ? ['lvalue'] : []), ...(code.isMethod ? ['method'] : [])]
          : [];
      },
      '$',
    )
    .sub(
      '_guess_stash',
      ([reference]) => {
        const target = referenceFor('_guess_stash', reference);
        const stash =
          target.blessing ?? (target instanceof Code || target instanceof Glob ? target.stash : undefined);
        return stash && narrowestString(stash.name);
      },
      '$',
    )
    .checked(
      'reftype',
      '$reference',
      (value) => (value instanceof Referent ? value.typeName : undefined),
      '$',
    );
