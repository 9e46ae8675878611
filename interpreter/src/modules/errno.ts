// `%!`: for each error's name, its number if `$!` holds that error, and otherwise 0.
import { Errno } from '../os/errno.ts';
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import type { Key } from '../runtime/hash.ts';
import { ComputedHash } from '../runtime/observed.ts';
import { state } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';

export class ErrorTests extends ComputedHash {
  protected listKeys(): Value[] {
    return Object.keys(Errno);
  }

  exists(key: Key): boolean {
    return Object.hasOwn(Errno, toText(key));
  }

  get(key: Key): Value {
    if (!this.exists(key)) return '';
    return Errno[toText(key) as keyof typeof Errno] === state.errno ? state.errno : 0;
  }

  override set(): never {
    die('ERRNO hash is read only!');
  }

  override delete(): never {
    this.set();
  }
}
