// The pack domain: pack, and unpack of packed, truncated and arbitrary data.
import type { Domain } from '../domain.ts';
import { anyOf, anyWord, flag, form, integer, just, oneOf, perl, sometimes, wordOf } from '../grammar.ts';
import { forPacking, type Template, template } from './pack-template.ts';
import { byte, floatLike, joined, quote, scalar, text } from './values.ts';

const fitting = oneOf<Template>('arguments', {
  fitting: [20, template],
  'too few': form([template], (whole) => ({ ...whole, args: whole.args.slice(0, -1) })),
  'too many': [
    0.5,
    form([template, scalar], (whole, extra) => ({
      ...whole,
      args: [...whole.args, extra],
      isAligned: false,
    })),
  ],
});

const packing = form([fitting, flag(0.15, 'arguments:in an array')], (whole, inArray) => ({
  layout: whole.text,
  call: inArray
    ? `do { my @values = (${whole.args.join(', ')}); pack(${forPacking(whole)}, @values) }`
    : `pack(${[forPacking(whole), ...whole.args].join(', ')})`,
}));

const unpacking = oneOf<(template: string, data: string) => string>('unpack', {
  list: [8, just((layout, data) => `show(unpack(${layout}, ${data}));`)],
  scalar: [2, just((layout, data) => `show(scalar unpack(${layout}, ${data}));`)],
  topic: [0.5, just((layout, data) => `show(unpack(${layout})) for ${data};`)],
});

const damage = oneOf('data', {
  packed: [6, just('$packed')],
  truncated: [2, perl`substr($packed, 0, -${integer(1, 4)})`],
  extended: perl`$packed . ${text}`,
  upgraded: just('do { utf8::upgrade($packed); $packed }'),
});

const arbitrary = oneOf('data', {
  bytes: [5, form([joined(byte, 4, 24)], quote)],
  text: [2, text],
  'UTF-8': anyWord(String.raw`"\xc3\xa9a" "\xe2\x98\xba\xc4\x80" "a\xf0\x9f\x98\x80"`),
  uuencoded: [0.5, anyWord(String.raw`"#86)C\n" "#86)C" "\"86(\x60\n!80\x60\x60\n" "#86\n" "M86)C\n\x60\n"`)],
});

const wideNumber = /(?<![[#] ?)([sSlLiIqQjJnNvVdfF][!<>]*)(\d+|\*|\[[^\]]*\])?/g;

/**
 * In a character string, perl counts bytes to see how many wide numbers are left, and then reads past the
 * end: `unpack "N", "\x{10000}"` is garbage. So there they are read one at a time, with room to spare.
 */
function withinBounds(layout: string, data: string, origin = ''): [layout: string, data: string] {
  const mayBeCharacters = /[UW]|\\x\{|upgrade/.test(layout + data + origin);
  if (!mayBeCharacters || layout.search(wideNumber) < 0) return [quote(layout), data];
  const singly = layout.replace(wideNumber, '$1').replace(/\/(?=[nsNd])/g, ' ');
  return [quote(singly), `${data} . "01234567"`];
}

const order = wordOf('modifier', ['', '<', '>'], 2.1);
const pointee = anyOf(anyWord(String.raw`"abc" "" "a\0b" "\xff\xfe\x80"`), just('undef'));

/** Addresses and a long double's padding vary from run to run, so these letters never show their bytes. */
const opaque = oneOf('letter', {
  p: form(
    [order, pointee],
    (end, value) =>
      `my $text = ${value}; show(unpack("p${end}", pack("p${end}", $text)), length pack("p2", $text, $text));`,
  ),
  P: form([order, integer(0, 3), pointee], (end, length, value) => {
    const safeLength = value === '""' ? 0 : length;
    return `my $text = ${value}; show(unpack("P${end}${safeLength}", pack("P${end}", $text)));`;
  }),
  D: form(
    [order, floatLike],
    (end, value) =>
      `show(unpack("D${end}", pack("D${end}", ${value})), unpack("H20", pack("D", ${value})), length pack("C x![D] D", 1, 1));`,
  ),
});

const operation = oneOf<string[]>('operation', {
  pack: [2, form([packing], ({ call }) => [`show(${call});`])],
  'unpack data': [
    3,
    form([template, arbitrary, unpacking], (layout, data, unpack) => [
      unpack(...withinBounds(layout.text, data)),
    ]),
  ],
  'round trip': [
    6,
    form([packing, damage, unpacking], ({ call, layout }, data, unpack) => [
      `show(my $packed = ${call});`,
      unpack(...withinBounds(layout, data, call)),
    ]),
  ],
  'float checksum': [
    0.1,
    form(
      [integer(1, 70), wordOf('letter', 'd f F'), joined(anyWord('1.5 -2.25 1e5 0.1'), 1, 3, ', ')],
      (bits, letter, values) => [`show(unpack("%${bits}${letter}*", pack("${letter}*", ${values})));`],
    ),
  ],
  reinterpret: form([packing, template, unpacking], ({ call }, layout, unpack) => [
    `show(my $packed = ${call});`,
    unpack(...withinBounds(layout.text, '$packed', call)),
  ]),
});

export const pack: Domain = {
  name: 'pack',
  grammar: sometimes(
    0.02,
    'operation:opaque',
    operation,
    form([opaque], (line) => [line]),
  ),
};
