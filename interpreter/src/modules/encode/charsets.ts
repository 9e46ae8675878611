// The encodings that each of Encode's table modules provides, and their names in the C library.
import { type Charset } from './table-codecs.ts';

type Charsets = Record<string, Charset>;

const sameNames = (names: string[]): Charsets =>
  Object.fromEntries(names.map((name) => [name, { iconvName: name }]));
const renamed = (names: Record<string, string>): Charsets =>
  Object.fromEntries(Object.entries(names).map(([name, iconvName]) => [name, { iconvName }]));

// prettier-ignore
const codePages = [
    437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869, 874, 1250, 1251, 1252, 1253, 1254,
  1255, 1256, 1257, 1258,
];

export const charsetsByModule = (): Record<string, Charsets> => ({
  'Encode::Byte': {
    ...sameNames([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16].map((part) => `iso-8859-${part}`)),
    ...sameNames(codePages.map((page) => `cp${page}`)),
    ...sameNames(['koi8-r', 'koi8-u', 'viscii', 'hp-roman8']),
    cp424: { iconvName: 'IBM424', corrections: { '\x78': '\u2017', '\x8f': '\xb1' } },
    cp856: {
      iconvName: 'CP856',
      corrections: { '\x1a': '\x1a', '\x1c': '\x1c', '\x7f': '\x7f', '\xee': '\xaf', '\xfa': '\xb7' },
    },
    ...renamed({ MacCentralEurRoman: 'MAC-CENTRALEUROPE' }),
    MacRoman: { iconvName: 'MACINTOSH', corrections: { '\xc6': '\u2206', '\xf0': '\uf8ff' } },
    MacCyrillic: { iconvName: 'MAC-CYRILLIC', corrections: { '\xff': '\u20ac' } },
  },
  'Encode::CN': {
    ...sameNames(['cp936', 'euc-cn']),
    'gb2312-raw': { iconvName: 'EUC-CN', rawPrefix: '' },
  },
  'Encode::EBCDIC': {
    ...renamed({ cp37: 'IBM037', cp500: 'IBM500', cp875: 'IBM875' }),
    cp1026: { iconvName: 'IBM1026', corrections: { '\x9d': '\xb8', '\xbc': '\xaf' } },
    cp1047: { iconvName: 'IBM1047', corrections: { '\x15': '\n', '\x25': '\x85' } },
  },
  'Encode::JP': {
    ...sameNames(['cp932', 'euc-jp']),
    shiftjis: { iconvName: 'SHIFT_JIS', keepsAscii: true },
    'jis0208-raw': { iconvName: 'EUC-JP', rawPrefix: '' },
    'jis0212-raw': { iconvName: 'EUC-JP', rawPrefix: '\x8f' },
  },
  'Encode::KR': {
    ...sameNames(['cp949', 'euc-kr']),
    johab: { iconvName: 'JOHAB', keepsAscii: true },
    'ksc5601-raw': { iconvName: 'EUC-KR', rawPrefix: '' },
  },
  'Encode::Symbol': {},
  'Encode::TW': renamed({ 'big5-eten': 'BIG5', 'big5-hkscs': 'BIG5-HKSCS', cp950: 'CP950' }),
});
