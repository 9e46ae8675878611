// POSIX's control of terminals, and POSIX::Termios.
import { systemResult } from '../../builtins/handles.ts';
import { realDescriptor } from '../../os/descriptors.ts';
import { keepNativeError } from '../../os/errno.ts';
import { descriptorCall } from '../../os/files.ts';
import { nativeFunction, readCString } from '../../os/native.ts';
import { toBytes, toInteger, toText } from '../../runtime/convert.ts';
import { bless } from '../../runtime/destructors.ts';
import { die } from '../../runtime/errors.ts';
import { referenceTo, ScalarReference, temporaryScalar } from '../../runtime/scalar.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { NativePackage } from '../registry.ts';

const termiosSize = 60;
const controlCharacters = { offset: 17, count: 32 };

const tcgetattr = descriptorCall<[Buffer]>('int tcgetattr(int, void *)');
const tcsetattr = descriptorCall<[number, Buffer]>('int tcsetattr(int, int, void *)');
const ttyname = nativeFunction<[number], bigint | null>('void *ttyname(int)');

function controlOffset(index: Value, caller: string): number {
  const at = toInteger(index);
  return at >= 0 && at < controlCharacters.count
    ? controlCharacters.offset + at
    : die(`Bad ${caller} subscript`);
}

/** An object is a blessed scalar that holds a `struct termios`. */
function defineTermios(module: NativePackage): void {
  const method = (name: string, run: (settings: Buffer, ...rest: Value[]) => Value): unknown =>
    module.sub(name, ([self, ...rest]) => {
      if (!(self instanceof ScalarReference))
        die(`POSIX::Termios::${name}: termios_ref is not of type POSIX::Termios`);
      const settings = Buffer.from(toBytes(self.target.get()), 'latin1');
      const result = run(settings, ...rest);
      self.target.set(settings.toString('latin1'));
      return result;
    });
  module.sub('new', ([className]) =>
    bless(
      referenceTo(temporaryScalar('\0'.repeat(termiosSize))),
      stashNamed(toText(className ?? 'POSIX::Termios')),
    ),
  );
  method('getattr', (settings, descriptor) => systemResult(tcgetattr(toInteger(descriptor ?? 0), settings)));
  method('setattr', (settings, descriptor, when) =>
    systemResult(tcsetattr(toInteger(descriptor ?? 0), toInteger(when ?? 0), settings)),
  );
  method('getcc', (settings, index) => settings[controlOffset(index, 'getcc')]);
  method(
    'setcc',
    (settings, index, code) => void (settings[controlOffset(index, 'setcc')] = toInteger(code)),
  );
  ['iflag', 'oflag', 'cflag', 'lflag'].forEach((field, index) => {
    method(`get${field}`, (settings) => settings.readUInt32LE(4 * index));
    method(
      `set${field}`,
      (settings, flags) => void settings.writeUInt32LE(toInteger(flags) >>> 0, 4 * index),
    );
  });
  for (const field of ['ispeed', 'ospeed']) {
    const get = nativeFunction<[Buffer]>(`int cfget${field}(void *)`);
    const set = nativeFunction<[Buffer, number]>(`int cfset${field}(void *, int)`);
    method(`get${field}`, (settings) => get(settings));
    method(`set${field}`, (settings, speed) => systemResult(set(settings, toInteger(speed))));
  }
}

export function defineTerminalFunctions(module: NativePackage): void {
  defineTermios(new NativePackage('POSIX::Termios'));
  for (const name of ['tcdrain', 'tcflow', 'tcflush', 'tcsendbreak', 'tcsetpgrp', 'tcgetpgrp']) {
    const call = descriptorCall<[number]>(`int ${name}(int, int)`);
    module.checked(name, 'fd, ...', (descriptor, argument) => {
      const result = call(toInteger(descriptor), toInteger(argument ?? 0));
      return name === 'tcgetpgrp' ? result : systemResult(result);
    });
  }
  module.checked('ctermid', 's=0', () => '/dev/tty');
  module.checked('ttyname', 'fd', (descriptor) => {
    const name = ttyname(realDescriptor(toInteger(descriptor)));
    return name ? readCString(name) : void keepNativeError();
  });
}
