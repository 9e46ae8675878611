// The XS half of I18N::Langinfo.
import { adoptLocale } from '../os/locale.ts';
import { nativeFunction, readCString } from '../os/native.ts';
import { toInteger } from '../runtime/convert.ts';
import { defineConstants } from './constants.ts';
import { type Installer } from './registry.ts';

const nlLanginfo = nativeFunction<[number], bigint>('void *nl_langinfo(int)');
export const localeItem = (item: number): string => readCString(nlLanginfo(item));

const numbered = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${name}_${index + 1}`);

/** glibc numbers the items of each category in order, with the category in the high half. */
export function localeItems(): Record<string, number> {
  const time = [
    ...[numbered('ABDAY', 7), numbered('DAY', 7), numbered('ABMON', 12), numbered('MON', 12)].flat(),
    ...[
      'AM_STR',
      'PM_STR',
      'D_T_FMT',
      'D_FMT',
      'T_FMT',
      'T_FMT_AMPM',
      'ERA',
      '',
      'ERA_D_FMT',
      'ALT_DIGITS',
      'ERA_D_T_FMT',
      'ERA_T_FMT',
    ],
  ];
  const categories: [number, string[]][] = [
    [1, ['RADIXCHAR', 'THOUSEP']],
    [2, time],
    [5, ['YESEXPR', 'NOEXPR', 'YESSTR', 'NOSTR']],
  ];
  const entries = categories.flatMap(([category, names]) =>
    names.map((name, index) => [name, (category << 16) + index]),
  );
  return { CODESET: 14, CRNCYSTR: 0x4000f, ...Object.fromEntries(entries.filter(([name]) => name !== '')) };
}

export const installLanginfo: Installer = (module) => {
  adoptLocale();
  defineConstants(module, localeItems());
  module.checked('langinfo', 'code', (item) => localeItem(toInteger(item)), '_');
};
