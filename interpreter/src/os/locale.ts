// The C library's locale, which starts as the environment names it.
import { preservingErrno } from './errno.ts';
import { cString, nativeFunction, type Pointer, readCString } from './native.ts';

const setlocale = nativeFunction<[number, Pointer], bigint | null>('void *setlocale(int, void *)');
const languageInformation = nativeFunction<[number], string>('const char *nl_langinfo(int)');

const allCategories = 6;
const codeSetItem = 14;

let isAdopted = false;
let isUtf8: boolean | undefined;

/** Node leaves the C library in the C locale, so the user's is taken up when it first matters. */
export function adoptLocale(): void {
  if (!isAdopted) preservingErrno(() => setlocale(allCategories, cString('')));
  isAdopted = true;
}

/** Gives the locale's name, or undefined if it cannot be had. Without a `name` it changes nothing. */
export function changeLocale(category: number, name: string | undefined): string | undefined {
  adoptLocale();
  isUtf8 = undefined;
  const result = setlocale(category, name === undefined ? null : cString(name));
  return result ? readCString(result) : undefined;
}

export function isUtf8Locale(): boolean {
  adoptLocale();
  return (isUtf8 ??= languageInformation(codeSetItem) === 'UTF-8');
}
