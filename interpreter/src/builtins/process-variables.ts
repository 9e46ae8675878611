// The special variables that describe the process: `%ENV`, `$0`, `$$` and the user and group ids.
import { clearEnvironment, environmentEntries, setEnvironmentVariable } from '../os/environment.ts';
import * as identity from '../os/identity.ts';
import { processId } from '../os/identity.ts';
import { toBytes, toInteger, toText } from '../runtime/convert.ts';
import { exchange } from '../runtime/counted.ts';
import type { Key } from '../runtime/hash.ts';
import { ObservedHash } from '../runtime/observed.ts';
import { controlName, defineMagicHash, defineMagicScalar } from '../runtime/special-variables.ts';
import { hasWideCharacters } from '../runtime/strings.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { Dual, type Value } from '../runtime/value.ts';
import { warnByDefault } from '../runtime/warnings.ts';

function environmentBytes(value: Value, what: string): string {
  const text = toText(value);
  if (!hasWideCharacters(text)) return text;
  warnByDefault('utf8', `Wide character in ${what}`);
  return encodeUtf8(text);
}

class Environment extends ObservedHash {
  constructor() {
    super();
    for (const [name, value] of environmentEntries()) if (!this.exists(name)) this.backing.set(name, value);
  }

  override set(key: Key, value: Value): void {
    const bytes = value === undefined ? undefined : environmentBytes(value, 'setenv');
    setEnvironmentVariable(environmentBytes(key, 'setenv key'), bytes ?? '');
    super.set(key, bytes);
  }

  override delete(key: Key): Value {
    const name = toText(key);
    setEnvironmentVariable(hasWideCharacters(name) ? encodeUtf8(name) : name, undefined);
    return super.delete(key);
  }

  override clear(): void {
    clearEnvironment();
    this.backing.clear();
  }
}

defineMagicHash('ENV', () => new Environment());

// There is one thread, so changing the locale cannot disturb another.
defineMagicScalar(controlName('SAFE_LOCALES'), () => 1);

let programName: Value;

/** Sets `$0` without changing what `ps` shows. */
export function nameProgram(name: Value): void {
  programName = exchange(programName, name);
}

defineMagicScalar(
  '0',
  () => programName,
  (name) => {
    nameProgram(name);
    process.title = Buffer.from(toBytes(name ?? ''), 'latin1').toString();
  },
);

/** What was assigned to `$$`, which lasts until the next `fork`. */
let assignedId: { process: number; value: number } | undefined;

defineMagicScalar(
  '$',
  () => (assignedId?.process === processId() ? assignedId.value : processId()),
  (value) => (assignedId = { process: processId(), value: toInteger(value ?? 0) }),
);

/** `local $>` first assigns undef, which must not be taken for root. */
const whenDefined = (set: (value: Value) => unknown) => (value: Value) => value !== undefined && set(value);

function groupList(primary: number): Value {
  return new Dual(primary, [primary, ...identity.supplementaryGroups()].join(' '));
}

function setEffectiveGroups(value: Value): void {
  const [primary, ...others] = toText(value).trim().split(/\s+/).map(toInteger);
  if (others.length > 0) identity.setSupplementaryGroups(others);
  identity.setPrimaryGroups(-1, primary, -1);
}

defineMagicScalar(
  '<',
  identity.realUser,
  whenDefined((user) => identity.setUsers(toInteger(user), -1, -1)),
);
defineMagicScalar(
  '>',
  identity.effectiveUser,
  whenDefined((user) => identity.setUsers(-1, toInteger(user), -1)),
);
defineMagicScalar(
  '(',
  () => groupList(identity.realGroup()),
  whenDefined((group) => identity.setPrimaryGroups(toInteger(group), -1, -1)),
);
defineMagicScalar(')', () => groupList(identity.effectiveGroup()), whenDefined(setEffectiveGroups));
