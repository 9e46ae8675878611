// The XS half of IO: methods of IO::Handle, IO::File, IO::Seekable, IO::Poll and IO::Socket.
import { readLine, readLines } from '../builtins/input.ts';
import { systemResult } from '../builtins/handles.ts';
import { type FileHandle, handleOf } from '../io/file-handle.ts';
import { handleGlob } from '../io/handle-lookup.ts';
import { openGlob } from '../io/open.ts';
import type { Stream } from '../io/stream.ts';
import { Poll, poll } from '../os/poll.ts';
import { Fcntl, fcntl } from '../os/descriptors.ts';
import { Errno, failed } from '../os/errno.ts';
import { fsync, ioctl, O_NONBLOCK, SEEK_CUR, SEEK_END, SEEK_SET } from '../os/files.ts';
import { toBoolean, toInteger, toIV, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { die } from '../runtime/errors.ts';
import { Glob } from '../runtime/glob.ts';
import { hooks } from '../runtime/hooks.ts';
import { scalarOf, type Slot, valueOf } from '../runtime/scalar.ts';
import { fromCodePoint } from '../runtime/strings.ts';
import { stashNamed } from '../runtime/symbols.ts';
import { encodeUtf8 } from '../runtime/utf8.ts';
import { type Value, Want } from '../runtime/value.ts';
import { packedWord } from './byte-strings.ts';
import { defineConstants } from './constants.ts';
import { type Installer, NativePackage } from './registry.ts';

const SIOCATMARK = 0x8905;

function handleFrom(value: Value): FileHandle {
  const glob = handleGlob(value ?? die("Can't use an undefined value as filehandle reference"));
  return handleOf(glob) ?? die(`Bad filehandle: ${glob?.name ?? toText(value)}`);
}

/** Defines a method that gives `whenClosed`, with EINVAL, unless the handle is open. */
function defineOnStream(
  module: NativePackage,
  name: string,
  usage: string,
  whenClosed: Value,
  run: (stream: Stream, ...rest: Value[]) => Value,
): void {
  module.checked(name, usage, (value, ...rest) => {
    const { stream } = handleFrom(value);
    return stream ? run(stream, ...rest) : failed(Errno.EINVAL, whenClosed);
  });
}

function pushBack({ top }: Stream, character: Value): Value {
  const code = toInteger(character);
  if (code < 0) die('Negative character number in ungetc()');
  if (code > 0xff && !top.isUtf8) die('Wide character number in ungetc()');
  top.unread(top.isUtf8 ? encodeUtf8(fromCodePoint(toIV(character))) : String.fromCharCode(code));
  return code;
}

function blocking(value: Value, ...wanted: Value[]): Value {
  const { descriptor } = handleFrom(value);
  const flags = fcntl(descriptor, Fcntl.F_GETFL, 0);
  if (flags < 0) return undefined;
  const changed =
    wanted.length === 0 ? flags : toBoolean(wanted[0]) ? flags & ~O_NONBLOCK : flags | O_NONBLOCK;
  return changed !== flags && fcntl(descriptor, Fcntl.F_SETFL, changed) < 0
    ? undefined
    : Number((flags & O_NONBLOCK) === 0);
}

function defineHandleMethods(module: NativePackage): void {
  defineConstants(module, { SEEK_SET, SEEK_CUR, SEEK_END, _IOFBF: 0, _IOLBF: 1, _IONBF: 2 });
  module.checked('blocking', 'handle, blk=-1', blocking, '$;$');
  defineOnStream(module, 'ungetc', 'handle, c', -1, pushBack);
  defineOnStream(module, 'error', 'handle', 1, ({ top }) => Number(top.error !== 0));
  defineOnStream(module, 'clearerr', 'handle', -1, ({ top }) => (top.clearError(), 0));
  defineOnStream(module, 'untaint', 'handle', -1, () => 0);
  defineOnStream(module, 'sync', 'handle', undefined, ({ descriptor }) => systemResult(fsync(descriptor)));
  module.checked('flush', 'handle', (value) => {
    const { output } = handleFrom(value);
    return output ? systemResult(output.top.flush() ? 0 : -1) : failed(Errno.EINVAL, undefined);
  });
  for (const name of ['setbuf', 'setvbuf'])
    module.sub(name, () => die(`IO::Handle::${name} not implemented on this architecture`));
  for (const name of ['getline', 'gets', 'getlines']) {
    module.sub(name, (values, want) => {
      if (values.length !== 1) die(`usage: $io->${name}()`);
      if (name !== 'getlines') return readLine(values[0], false);
      return want === Want.List
        ? readLines(values[0], false)
        : die("Can't call $io->getlines in a scalar context, use $io->getline");
    });
  }
}

function definePositions(module: NativePackage): void {
  defineOnStream(module, 'getpos', 'handle', undefined, ({ top }) => {
    const position = top.tell();
    return position < 0 ? undefined : packedWord(position);
  });
  defineOnStream(module, 'setpos', 'handle, pos', undefined, ({ top }, position) => {
    const bytes = Buffer.from(toText(position ?? ''), 'latin1');
    if (bytes.length !== 8) return failed(Errno.EINVAL, undefined);
    return systemResult(Math.min(top.seek(Number(bytes.readBigInt64LE()), SEEK_SET), 0));
  });
}

/** The arguments after the timeout are pairs of a descriptor and its events, which are overwritten. */
function pollPairs([timeout, ...pairs]: Slot[]): Value {
  const numbers = pairs.map((slot) => toInteger(valueOf(slot)));
  const requests = numbers.flatMap((descriptor, index): [number, number][] =>
    index % 2 ? [] : [[descriptor, numbers[index + 1]]],
  );
  const milliseconds = toInteger(valueOf(timeout));
  const events = poll(requests, milliseconds < 0 ? undefined : milliseconds / 1000);
  hooks.dispatchSignals();
  events?.forEach((happened, index) => scalarOf(pairs[2 * index + 1]).set(happened));
  return events?.filter((happened) => happened !== 0).length ?? -1;
}

export const installIo: Installer = () => {
  defineHandleMethods(new NativePackage('IO::Handle'));
  definePositions(new NativePackage('IO::Seekable'));
  new NativePackage('IO::File').checked('new_tmpfile', 'packname="IO::File"', (className) => {
    const stash = stashNamed(toText(className ?? 'IO::File'));
    const glob = temporary(new Glob(stash, '_GEN_0'));
    return openGlob(glob, '+>', []) && bless(glob, stash);
  });
  const events = Object.entries({ ...Poll, RDNORM: 64, RDBAND: 128, WRNORM: 256, WRBAND: 512 });
  defineConstants(
    new NativePackage('IO::Poll').raw('_poll', pollPairs),
    Object.fromEntries(events.map(([name, bit]) => [`POLL${name}`, bit])),
  );
  new NativePackage('IO::Socket').checked(
    'sockatmark',
    'sock',
    (socket) => {
      const answer = Buffer.alloc(4);
      return systemResult(
        ioctl(handleFrom(socket).descriptor, SIOCATMARK, answer) < 0 ? -1 : answer.readInt32LE(),
      );
    },
    '$',
  );
};
