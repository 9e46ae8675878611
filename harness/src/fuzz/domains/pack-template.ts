// Templates for pack and unpack, each with arguments that fit it.
import {
  anyOf,
  anyWord,
  flag,
  form,
  type Grammar,
  integer,
  just,
  listOf,
  oneOf,
  recursive,
  sometimes,
  valueOf,
  wordOf,
} from '../grammar.ts';
import { characterOf, floatLike, integerLike, joined, quote, textLike } from './values.ts';

export interface Template {
  text: string;
  args: string[];
  /** Whether it takes exactly `args`, so that the items after it get their own. */
  isAligned: boolean;
  /** Whether it surely takes an argument and a byte, or may go back: `(…)*` never ends without the first. */
  advances: boolean;
  retreats: boolean;
}

interface Count {
  text: string;
  /** How many values it stands for; a star has no number. */
  times?: number;
}

const counted = (times: number): Count => ({ text: String(times), times });

const count = oneOf<Count>('count', {
  none: [6, just({ text: '', times: 1 })],
  number: [4, form([integer(1, 5)], counted)],
  '*': [2.5, just({ text: '*' })],
  zero: [0.6, just(counted(0))],
  large: form([anyOf(integer(6, 20), valueOf([31, 32, 33, 45, 63, 64, 65]))], counted),
  '[n]': form([integer(0, 9)], (times) => ({ text: `[${times}]`, times })),
  '[template]': form(
    [
      valueOf(
        Object.entries({
          C: 1,
          n: 2,
          N: 4,
          q: 8,
          d: 8,
          a3: 3,
          's l': 6,
          'l!': 8,
          '(C2)2': 4,
          b9: 2,
          H3: 2,
          p: 8,
        }),
      ),
    ],
    ([text, times]) => ({ text: `[${text}]`, times }),
  ),
});

const bang = sometimes(0.25, 'modifier:!', just(''), just('!'));
const byteOrder = wordOf('modifier', ['', '<', '>'], 2.1);
const modifiers = form([bang, byteOrder, flag(0.2, 'modifier:! last')], (native, order, swapped) =>
  swapped ? order + native : native + order,
);
const letter = (letters: string, modifier: Grammar<string> = just('')) =>
  form([wordOf('letter', letters), modifier], (...pieces) => pieces.join(''));

const checksum = sometimes(
  0.08,
  'prefix:%',
  just(''),
  form([anyOf(anyWord('8 16 32 1 3 63 64 65'), just(''))], (bits) => `%${bits}`),
);

/** Exactly `times` arguments; many of them are written with `x`, to keep the case short. */
function cycle(values: string[], times: number): string[] {
  if (times > 5) return [values.at(-1) ?? '0', `(${values[0]}) x ${times - 1}`];
  return Array.from({ length: times }, (_, at) => values[at % values.length]);
}

function numbers(code: Grammar<string>, value: Grammar<string>, prefixes = checksum): Grammar<Template> {
  return form([prefixes, code, count, listOf(value, 1, 3)], (prefix, name, { text, times }, values) => ({
    text: prefix + name + text,
    args: times === undefined ? values : cycle(values, times),
    isAligned: times !== undefined,
    advances: times !== 0 && !prefix,
    retreats: false,
  }));
}

function string(
  code: Grammar<string>,
  value: Grammar<string>,
  prefixes: Grammar<string> = just(''),
): Grammar<Template> {
  return form([prefixes, code, count, value], (prefix, name, { text, times }, arg) => ({
    text: prefix + name + text,
    args: [arg],
    isAligned: true,
    advances: Boolean(times) && !prefix && name !== 'u',
    retreats: false,
  }));
}

const silent = (text: string, retreats = false): Template => ({
  text,
  args: [],
  isAligned: true,
  advances: false,
  retreats,
});

const digits = (alphabet: string, most: number) =>
  anyOf([6, form([joined(characterOf(alphabet), 0, most)], quote)], textLike);
const unsigned = form([integerLike], (value) => value.replace(/^-/, ''));
const codePoint = anyOf(
  [3, anyWord('65 0 127 128 233 255 256 2047 2048 9786 55296 65535 65536 1114111 1114112 2147483647')],
  form([integer(0, 70000)], String),
);

const item = oneOf<Template>('item', {
  byte: [2, numbers(letter('C c W'), integerLike)],
  string: [5, string(letter('a A Z'), textLike)],
  integer: [
    7,
    numbers(anyOf([3, letter('s S l L i I', modifiers)], [2, letter('q Q j J', byteOrder)]), integerLike),
  ],
  portable: [3, numbers(letter('n N v V', bang), integerLike)],
  // Perl never finishes the checksum of a large negative float, so that has an operation of its own.
  float: [2, numbers(letter('d f F', byteOrder), floatLike, just(''))],
  bits: [2, string(letter('b B'), digits('10', 18), checksum)],
  nybbles: [2, string(letter('H h'), digits('1a0f9AFg', 7))],
  BER: numbers(letter('w'), anyOf([8, unsigned], anyWord('"123456789012345678901234567890" "0000012" -1'))),
  character: [1.5, numbers(letter('U W'), codePoint)],
  uuencoded: string(letter('u'), textLike),
  padding: [1.5, form([letter('x', bang), count], (name, { text }) => silent(name + text))],
  back: [0.6, form([letter('X', bang), count], (name, { text }) => silent(name + text, true))],
  absolute: [0.9, form([letter('@', bang), count], (name, { text }) => silent(name + text, true))],
  position: [
    0.7,
    form([letter('.', bang), anyOf(just(''), anyWord('0 1 2 *')), integer(-1, 9)], (name, level, to) => ({
      ...silent(name + level, true),
      args: [String(to)],
    })),
  ],
  mode: [0.9, form([wordOf('mode', 'C0 U0')], silent)],
});

const stringLength = wordOf('length', 'C n N v w c s> l< Q W U a2 A3 Z* A* Z3');

const lengthPrefixed = oneOf<Template>('slash', {
  string: [
    3,
    form([stringLength, string(letter('a A Z'), textLike)], (length, body) => ({
      ...body,
      text: `${length}/${body.text}`,
      advances: false,
    })),
  ],
  digits: form([stringLength, string(letter('H h b B'), digits('10', 9))], (length, body) => ({
    ...body,
    text: `${length}/${body.text}`,
    advances: false,
  })),
  numbers: form(
    [
      stringLength,
      wordOf('letter', 'C n s N w d'),
      anyOf(just(''), anyWord('* 2')),
      listOf(integerLike, 0, 3),
    ],
    (length, name, most, args) => ({
      ...silent(`${length}/${name}${most}`),
      args,
      isAligned: false,
    }),
  ),
  // A longer length, read from arbitrary data, would repeat the group for minutes.
  group: form(
    [anyWord('C W'), anyWord('n a2 CC C/a Z* vA2'), listOf(integerLike, 0, 4)],
    (length, body, args) => ({
      ...silent(`${length}/(${body})`),
      args,
      isAligned: false,
    }),
  ),
});

const separator = oneOf('separator', {
  space: [6, just(' ')],
  none: [3, just('')],
  newline: [0.4, just('\n\t')],
  comment: [0.4, just(' # N2 note\n')],
  comma: [0.1, just(',')],
});

function sequence(member: Grammar<Template>, most: number): Grammar<Template> {
  return form([listOf(member, 1, most), separator], (members, between) => ({
    text: members.map(({ text }) => text).join(between),
    args: members.flatMap(({ args }) => args),
    isAligned: members.every(({ isAligned }) => isAligned),
    advances: members.some(({ advances }) => advances),
    retreats: members.some(({ retreats }) => retreats),
  }));
}

function group(body: Template, order: string, { text, times }: Count, keepsOrders: boolean): Template {
  const mayRepeatFreely = body.advances && !body.retreats;
  const repeats = Math.min(times ?? 2, body.args.length > 4 ? 2 : 4);
  const repeat = (times === undefined ? mayRepeatFreely : times === repeats) ? text : repeats;
  // The opposite byte order within a group is an error, which is wanted only now and then.
  const inner = order && !keepsOrders ? body.text.replace(/[<>]/g, '') : body.text;
  return {
    text: `(${inner})${order}${repeat}`,
    args: Array.from({ length: repeats }, () => body.args).flat(),
    isAligned: body.isAligned && repeat !== '*',
    advances: body.advances && repeats > 0,
    retreats: body.retreats,
  };
}

const member: Grammar<Template> = recursive([0.22, 0.2, 0.1], item, () =>
  oneOf('compound', {
    group: [
      3,
      form(
        [
          sequence(member, 3),
          wordOf('group modifier', ['', '<', '>'], 2.1),
          count,
          flag(0.1, 'group:own byte orders'),
        ],
        group,
      ),
    ],
    '/': [2, lengthPrefixed],
  }),
);

const mistake = anyWord(
  'y a! C< n> s<> s<< ( ) (C N/ /a C[ C[2 C[*] C[@] a[a*] C2[2] (2C) 3 % %3 x/a C/C/a a99999999999999999999 f! U0! N/N/',
);

const wellFormed = sequence(member, 3);

export const template = sometimes(
  0.03,
  'template:invalid',
  wellFormed,
  form([wellFormed, mistake], (start, end) => ({ ...start, text: `${start.text} ${end}`, isAligned: false })),
);

/** `.` is given a number that was not meant for it if arguments slip, and would fill gigabytes. */
export function forPacking({ text, isAligned }: Template): string {
  const withoutChecksums = text.replace(/%\d*(?=[a-zA-Z])/g, '');
  return quote(isAligned ? withoutChecksums : withoutChecksums.replaceAll('.', '@'));
}
