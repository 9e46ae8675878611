// Looking up users, groups, hosts, networks, protocols and services.
import { control, type Entry, loginName, lookUp } from '../os/databases.ts';
import { preservingErrno } from '../os/errno.ts';
import { toBytes, toInteger, toNarrowText } from '../runtime/convert.ts';
import type { Value } from '../runtime/value.ts';
import { defineBuiltin } from './table.ts';

type Keys = (string | number | null)[];

interface Database {
  /** The list that a look-up gives. */
  readonly fields: (entry: Entry) => Value[];
  /** Which of them a look-up by name gives in scalar context. Other look-ups give the name. */
  readonly idField: number;
  /** The two look-ups, by name first, and what each passes to the C function of the same name. */
  readonly lookUps: Record<string, (first: Value, second: Value) => Keys>;
}

const swapBytes = (port: number): number => ((port & 0xff) << 8) | ((port >> 8) & 0xff);
const byName = (name: Value): Keys => [toBytes(name)];
const byNumber = (number: Value): Keys => [toInteger(number) >>> 0];
const named = (entry: Entry): Value[] => [entry.string(0), entry.list(8).join(' ')];

function userFields(entry: Entry): Value[] {
  const [name, password, fullName, home, shell] = [0, 8, 24, 32, 40].map((offset) => entry.string(offset));
  const [user, group] = [entry.number(16), entry.number(20)];
  return [
    name,
    preservingErrno(() => lookUp('getspnam', [name]))?.string(8) ?? password,
    user,
    group,
    '',
    '',
    fullName,
    home,
    shell,
  ];
}

const databases: Record<string, Database> = {
  pw: { fields: userFields, idField: 2, lookUps: { getpwnam: byName, getpwuid: byNumber } },
  gr: {
    fields: (entry) => [entry.string(0), entry.string(8), entry.number(16), entry.list(24).join(' ')],
    idField: 2,
    lookUps: { getgrnam: byName, getgrgid: byNumber },
  },
  host: {
    fields: (entry) => [
      ...named(entry),
      entry.number(16),
      entry.number(20),
      ...entry.list(24, entry.number(20)),
    ],
    idField: 4,
    lookUps: {
      gethostbyname: byName,
      gethostbyaddr: (address, type) => {
        const bytes = toNarrowText(address, 'gethostbyaddr');
        return [bytes, bytes.length, toInteger(type)];
      },
    },
  },
  net: {
    fields: (entry) => [...named(entry), entry.number(16), entry.number(20)],
    idField: 3,
    lookUps: {
      getnetbyname: byName,
      getnetbyaddr: (network, type) => [...byNumber(network), toInteger(type)],
    },
  },
  proto: {
    fields: (entry) => [...named(entry), entry.number(16)],
    idField: 2,
    lookUps: { getprotobyname: byName, getprotobynumber: byNumber },
  },
  serv: {
    fields: (entry) => [...named(entry), swapBytes(entry.number(16)), entry.string(24)],
    idField: 2,
    lookUps: {
      getservbyname: (name, protocol) => [toBytes(name), toBytes(protocol) || null],
      getservbyport: (port, protocol) => [swapBytes(toInteger(port)), toBytes(protocol) || null],
    },
  },
};

for (const [kind, { fields, idField, lookUps }] of Object.entries(databases)) {
  Object.entries({ ...lookUps, [`get${kind}ent`]: (): Keys => [] }).forEach(([name, keys], index) => {
    const list = (first: Value | null, second: Value | null): Value[] => {
      const entry = lookUp(name, keys(first ?? undefined, second ?? undefined));
      return entry ? fields(entry) : [];
    };
    defineBuiltin(
      name,
      ['value?', 'value?'],
      (first, second) => list(first, second)[index === 0 ? idField : 0],
      { list },
    );
  });
  for (const name of [`set${kind}ent`, `end${kind}ent`]) {
    defineBuiltin(name, ['value?'], (staysOpen) => {
      control(name, staysOpen === null ? 0 : toInteger(staysOpen));
      return true;
    });
  }
}

defineBuiltin('getlogin', [], loginName);
