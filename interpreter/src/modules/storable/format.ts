// Storable's binary format, version 2.11.
import { globNamed } from '../../runtime/symbols.ts';
import { type Value } from '../../runtime/value.ts';

export const formatVersion = { major: 2, minor: 11 } as const;
export const fileSignature = 'pst0';
/** In a native-order header: the byte order, then the sizes of an int, a long, a pointer and a double. */
export const nativeLayout = '\x0812345678\x04\x08\x08\x08';

/** The byte that starts each item. */
// prettier-ignore
export const Item = {
  repeat: 0, longScalar: 1, array: 2, hash: 3, reference: 4, undefined: 5, integer: 6, double: 7, byte: 8,
  networkInteger: 9, scalar: 10, tiedArray: 11, tiedHash: 12, tiedScalar: 13, immortalUndefined: 14, yes: 15, no: 16,
  bless: 17, blessByIndex: 18, hook: 19, overloadedReference: 20, characters: 23, longCharacters: 24, flaggedHash: 25,
  code: 26, weakReference: 27, weakOverloadedReference: 28, version: 29, longVersion: 30, undefinedElement: 31, regex: 32,
} as const;

export const restrictedHashFlag = 1;
export const KeyFlag = { characters: 1, wasCharacters: 2, locked: 4, hidden: 16 } as const;

/** The flags of an object that `STORABLE_freeze` wrote. The low bits are its type. */
// prettier-ignore
export const HookFlag = {
  scalar: 0, array: 1, hash: 2, typeMask: 3, longClass: 4, longString: 8, longList: 16, classByIndex: 32, recurses: 64,
  hasList: 128,
} as const;

/** After the flags of a tied object, whose type there is `typeMask`: its real type, plus this. */
export const tiedHookBase = 4;

/** What a hook is told if it is called by `dclone`, and otherwise. */
export const cloningArgument = (isCloning: boolean): number => (isCloning ? 4 : 0);

/** Bits of `$Storable::flags`. */
export const Permission = { bless: 2, tie: 4 } as const;

export const storableSetting = (name: string): Value => globNamed(`Storable::${name}`).scalar.get();
