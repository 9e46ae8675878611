// POSIX's locale functions.
import { adoptLocale, changeLocale } from '../../os/locale.ts';
import { cString, nativeFunction, type Pointer, readCString, readMemory } from '../../os/native.ts';
import { toBytes, toInteger } from '../../runtime/convert.ts';
import { temporaryHash } from '../../runtime/hash.ts';
import { ReadOnly, Scalar, scalarOf, valueOf } from '../../runtime/scalar.ts';
import type { Value } from '../../runtime/value.ts';
import type { NativePackage } from '../registry.ts';

const localeconv = nativeFunction<[], bigint>('void *localeconv()');
const mbtowc = nativeFunction<[Pointer, Buffer, number]>('int mbtowc(void *, void *, size_t)');
const wctomb = nativeFunction<[Buffer, number]>('int wctomb(void *, int)');
const strcoll = nativeFunction<[Buffer, Buffer]>('int strcoll(void *, void *)');
const strxfrm = nativeFunction<[Pointer, Buffer, number]>('size_t strxfrm(void *, void *, size_t)');

/** The fields of `struct lconv`, in order. */
// prettier-ignore
const conventions = {
  strings: ['decimal_point', 'thousands_sep', 'grouping', 'int_curr_symbol', 'currency_symbol', 'mon_decimal_point',
    'mon_thousands_sep', 'mon_grouping', 'positive_sign', 'negative_sign'],
  numbers: ['int_frac_digits', 'frac_digits', 'p_cs_precedes', 'p_sep_by_space', 'n_cs_precedes', 'n_sep_by_space',
    'p_sign_posn', 'n_sign_posn'],
};

function localeConventions(): Value {
  const { strings, numbers } = conventions;
  const fields = readMemory(localeconv(), 8 * strings.length + numbers.length);
  const entries = [
    ...strings.map((name, index) => [name, readCString(fields.readBigUInt64LE(8 * index))]),
    ...numbers.map((name, index) => [name, fields[8 * strings.length + index]]),
  ];
  return temporaryHash(
    Object.fromEntries(entries.filter(([, value]) => value !== '' && value !== 127 && value !== 255)),
  );
}

export function defineLocaleFunctions(module: NativePackage): void {
  adoptLocale();
  module.checked('setlocale', 'category, locale=0', (category, locale) =>
    changeLocale(toInteger(category), locale === undefined ? undefined : toBytes(locale)),
  );
  module.checked('mblen', 's, n=~0', (bytes, limit) =>
    bytes === undefined
      ? 0
      : mbtowc(null, cString(toBytes(bytes)), Math.min(toInteger(limit ?? 16), toBytes(bytes).length + 1)),
  );
  module.raw('mbtowc', ([target, source]) => {
    const [character, bytes] = [new Int32Array(1), toBytes(valueOf(source) ?? '')];
    const length = mbtowc(character, cString(bytes), bytes.length + 1);
    if (length >= 0 && target instanceof Scalar && !(target.value instanceof ReadOnly))
      target.set(character[0]);
    return length;
  });
  module.raw('wctomb', ([target, character]) => {
    const bytes = Buffer.alloc(16);
    const length = wctomb(bytes, toInteger(valueOf(character)));
    if (length >= 0) scalarOf(target).set(bytes.toString('latin1', 0, length));
    return length;
  });
  module.checked('localeconv', '', localeConventions);
  module.checked('strcoll', 's1, s2', (left, right) =>
    strcoll(cString(toBytes(left)), cString(toBytes(right))),
  );
  module.checked('strxfrm', 'src', (value) => {
    const source = cString(toBytes(value));
    const key = Buffer.alloc(strxfrm(null, source, 0) + 1);
    return key.toString('latin1', 0, strxfrm(key, source, key.length));
  });
}
