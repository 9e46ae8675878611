// `Tie::Hash::NamedCapture`, the class behind `%+` and `%-`.
import {
  captureHashFlags,
  captureNames,
  namedCapture,
  newCaptureHashObject,
} from '../builtins/patterns-variables.ts';
import { lastMatch } from '../regex/match.ts';
import { toBoolean, toText } from '../runtime/convert.ts';
import { toScalar } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { dieReadOnly } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import type { Installer } from './registry.ts';

export const installNamedCapture: Installer = (module) => {
  const method = (name: string, usage: string, run: (showsAll: boolean, key: Value) => Value): unknown =>
    module.sub(name, ([object, ...values]) => {
      if (values.length !== usage.split('$').length - 1)
        die(`Usage: Tie::Hash::NamedCapture::${name}(${usage})`);
      if (run === dieReadOnly) dieReadOnly();
      if (typeof object !== 'object' || lastMatch() === undefined) return undefined;
      return run(toScalar(object).get() === captureHashFlags.all, values[0]);
    });
  method('FETCH', '$key', (showsAll, key) => namedCapture(key, showsAll));
  method('EXISTS', '$key', (showsAll, key) => namedCapture(key, showsAll) !== undefined);
  method('FIRSTKEY', '', (showsAll) => captureNames(showsAll)[0]);
  method('NEXTKEY', '$lastkey', (showsAll, key) => {
    const names = captureNames(showsAll);
    return names[names.map(toText).indexOf(toText(key)) + 1];
  });
  method('SCALAR', '', (showsAll) =>
    lastMatch()!.regex.names.size > 0 ? captureNames(showsAll).length : undefined,
  );
  method('STORE', '$key, $value', dieReadOnly);
  method('DELETE', '$key', dieReadOnly);
  method('CLEAR', '', dieReadOnly);
  module
    .sub('flags', () => [captureHashFlags.one, captureHashFlags.all])
    .sub('TIEHASH', ([name, ...options]) => {
      const all = options.findLastIndex((option, index) => index % 2 === 0 && toText(option) === 'all');
      return newCaptureHashObject(toText(name), all >= 0 && toBoolean(options[all + 1]));
    });
};
