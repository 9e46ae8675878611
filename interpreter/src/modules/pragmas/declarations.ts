// The pragmas that declare names in the calling package: `vars`, `subs` and `constant`.
import { constantCode } from '../../runtime/code.ts';
import { toText } from '../../runtime/convert.ts';
import { temporary } from '../../runtime/counted.ts';
import { die } from '../../runtime/errors.ts';
import { assignToGlob } from '../../runtime/glob-assignment.ts';
import { Imported } from '../../runtime/glob.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { compiling, Hint } from '../../runtime/hints.ts';
import { Referent } from '../../runtime/referent.ts';
import { currentSite } from '../../runtime/site.ts';
import { narrowestString } from '../../runtime/strings.ts';
import { declaredCode, globNamed, isGlobalName, splitName, stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { warnIf } from '../../runtime/warnings.ts';
import { leadingIdentifier } from '../../syntax/identifiers.ts';
import type { Installer } from '../registry.ts';

function declareVariable(variable: string): void {
  const [sigil, name] = [variable[0], variable.slice(1)];
  if (!Object.hasOwn(Imported, sigil)) die(`'${variable}' is not a valid variable name`);
  if (/[^\w:'\x80-\uffff]/.test(name)) {
    if (/^\w+[[{].*[\]}]$/.test(name)) die("Can't declare individual elements of hash or array");
    if (name.length === 1) warnIf('all', `No need to declare built-in vars`);
    else if (compiling.hints.has(Hint.strictVars))
      die(`'${variable}' is not a valid variable name under strict vars`);
  }
  markImported(sigil, name);
}

function markImported(sigil: string, name: string): void {
  const glob = globNamed(name, currentSite().stash);
  if (sigil === '@') void glob.array;
  else if (sigil === '%') void glob.hash;
  else if (sigil === '&') declaredCode(glob);
  glob.imported |= Imported[sigil as keyof typeof Imported];
}

const forEachName =
  (declare: (name: string) => void) =>
  ([, ...names]: Value[]) =>
    void names.map(toText).forEach(declare);

export const installVars: Installer = (module) =>
  module.scalar('VERSION', '1.05').sub('import', forEachName(declareVariable));

export const installSubs: Installer = (module) =>
  module.scalar('VERSION', '1.04').sub(
    'import',
    forEachName((name) => markImported('&', name)),
  );

const specialNames = ['BEGIN', 'UNITCHECK', 'CHECK', 'INIT', 'END', 'DESTROY', 'AUTOLOAD'];

function checkConstantName(name: string, packageName: string): void {
  if (name.startsWith('__')) die(`Constant name '${name}' begins with '__'`);
  if (/^[01]?$/.test(name)) die(`Constant name '${name}' is invalid`);
  if (!/^[A-Za-z_]\w*$/.test(name) && leadingIdentifier(name) !== name)
    die(`Constant name '${name}' has invalid characters`);
  if (name !== '_' && isGlobalName(name) && packageName !== 'main')
    die(`Constant name '${name}' is forced into main::`);
  if (name !== '_' && isGlobalName(name))
    warnIf('all', `Constant name '${name}' is forced into package main::`);
  if (specialNames.includes(name)) warnIf('all', `Constant name '${name}' is a Perl keyword`);
}

function declareConstant(written: Value, values: Value[]): void {
  if (written === undefined) die("Can't use undef as constant name");
  const [packageName, name] = splitName(toText(written));
  const stash = packageName === undefined ? currentSite().stash : stashNamed(packageName);
  checkConstantName(name, stash.name);
  const glob = stash.glob(name);
  globNamed('constant::declared').hash.set(narrowestString(glob.fullName), 1);
  assignToGlob(glob, temporary(constantCode(stash, name, values)));
  glob.imported |= Imported['&'];
}

export const installConstant: Installer = (module) =>
  module.scalar('VERSION', '1.33').sub('import', (values) => {
    const [, first, ...rest] = values;
    if (first instanceof PerlHash) for (const key of first.keys()) declareConstant(key, [first.get(key)]);
    else if (first instanceof Referent)
      die(`Invalid reference type '${first.blessing?.name ?? first.typeName}' not 'HASH'`);
    else if (values.length > 1) declareConstant(first, rest);
    return undefined;
  });
