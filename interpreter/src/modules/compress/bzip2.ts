// The XS half of Compress::Raw::Bzip2, on the system's libbz2.
import { nativeFunction } from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { toBoolean, toInteger, toText } from '../../runtime/convert.ts';
import { valueOf, type Slot } from '../../runtime/scalar.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import { Dual, Want, type Result, type Value } from '../../runtime/value.ts';
import { defineConstantLookup } from '../constants.ts';
import { loadLibrary } from '../libraries.ts';
import { NativeObjects } from '../native-objects.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { bufferVariable, inputBytes, PackerStream } from './stream.ts';

const bzipLibrary = 'libbz2.so.1';

// prettier-ignore
const constants = {
  BZ_RUN: 0, BZ_FLUSH: 1, BZ_FINISH: 2, BZ_OK: 0, BZ_RUN_OK: 1, BZ_FLUSH_OK: 2, BZ_FINISH_OK: 3, BZ_STREAM_END: 4,
  BZ_SEQUENCE_ERROR: -1, BZ_PARAM_ERROR: -2, BZ_MEM_ERROR: -3, BZ_DATA_ERROR: -4, BZ_DATA_ERROR_MAGIC: -5, BZ_IO_ERROR: -6,
  BZ_UNEXPECTED_EOF: -7, BZ_OUTBUFF_FULL: -8, BZ_CONFIG_ERROR: -9,
} as const;
const { BZ_OK, BZ_RUN_OK, BZ_FLUSH_OK, BZ_FINISH_OK, BZ_STREAM_END } = constants;

/** From `BZ_STREAM_END` down. */
// prettier-ignore
const statusTexts = [
  'End of Stream', 'Finish Ok', 'Flush OK', 'Run OK', '', 'Sequence Error', 'Param Error', 'Memory Error', 'Data Error',
  'Magic Error', 'IO Error', 'Unexpected EOF', 'Output Buffer Full', 'Config Error',
];
const statusValue = (status: number): Value => new Dual(status, statusTexts[BZ_STREAM_END - status]);

const bzip = once(() => {
  const bind = (name: string, integers: number) =>
    nativeFunction<[Buffer, ...number[]]>(
      `int BZ2_bz${name}(void *${', int'.repeat(integers)})`,
      bzipLibrary,
    );
  return {
    version: nativeFunction<[], string>('const char *BZ2_bzlibVersion()', bzipLibrary),
    startCompressing: bind('CompressInit', 3),
    compress: bind('Compress', 1),
    endCompressing: bind('CompressEnd', 0),
    startDecompressing: bind('DecompressInit', 2),
    decompress: bind('Decompress', 0),
    endDecompressing: bind('DecompressEnd', 0),
  };
});

class BzipStream extends PackerStream {
  consumesInput = true;
  limitsOutput = false;
  lastCount = 0;
}

const streams = new NativeObjects<BzipStream>('Compress::Raw::Bzip2');

function created(className: Value, stream: BzipStream, status: number, want: Want): Result {
  const object = status === BZ_OK ? streams.wrap(stream, stashNamed(toText(className))) : undefined;
  return want === Want.List ? [object, statusValue(status)] : object;
}

function compress(object: Slot, input: string, target: Slot, action: number): Value {
  const stream = streams.unwrap(valueOf(object));
  if (input === '' && action === constants.BZ_RUN) return statusValue(BZ_RUN_OK);
  const goesOn = (status: number, _isFull: boolean, hasInput: boolean) =>
    status === BZ_FLUSH_OK || status === BZ_FINISH_OK || (status === BZ_RUN_OK && hasInput);
  const { status, output } = stream.run(input, () => bzip().compress(stream.fields, action), goesOn);
  stream.deliver(target, output, 'deflate');
  return statusValue(status);
}

function decompress([object, source, target]: Slot[]): Value {
  const [stream, variable] = [streams.unwrap(valueOf(object)), bufferVariable(source, 'bzinflate')];
  const goesOn = (status: number, isFull: boolean) => status === BZ_OK && isFull && !stream.limitsOutput;
  const { status, output, rest } = stream.run(
    inputBytes(variable, 'Compress::Raw::Bzip2::bzinflate'),
    () => bzip().decompress(stream.fields),
    goesOn,
  );
  stream.lastCount = output.length;
  stream.deliver(target, output, 'bzinflate');
  if (stream.consumesInput || stream.limitsOutput) variable.set(rest);
  return statusValue(status);
}

function defineCompressing(module: NativePackage): void {
  module
    .sub('new', ([className, appends = 1, blockSize = 1, effort = 0, verbosity = 0], want) => {
      const stream = Object.assign(new BzipStream(), { appends: toBoolean(appends) });
      return created(
        className,
        stream,
        bzip().startCompressing(stream.fields, ...[blockSize, verbosity, effort].map(toInteger)),
        want,
      );
    })
    .raw('bzdeflate', ([object, source, target]) =>
      compress(
        object,
        inputBytes(bufferVariable(source, 'deflate'), 'Compress::Raw::Bzip2::bzdeflate'),
        target,
        constants.BZ_RUN,
      ),
    )
    .raw('bzflush', ([object, target]) => compress(object, '', target, constants.BZ_FLUSH))
    .raw('bzclose', ([object, target]) => compress(object, '', target, constants.BZ_FINISH));
  streams.defineMethods(module, {
    compressedBytes: ({ bytesOut }) => bytesOut,
    uncompressedBytes: ({ bytesIn }) => bytesIn,
    DESTROY: ({ fields }) => void bzip().endCompressing(fields),
  });
}

function defineDecompressing(module: NativePackage): void {
  module
    .raw('bzinflate', decompress)
    .sub('new', ([className, appends = 1, consumes = 1, isSmall = 0, verbosity = 0, limits = 0], want) => {
      const stream = Object.assign(new BzipStream(), {
        appends: toBoolean(appends),
        consumesInput: toBoolean(consumes),
        limitsOutput: toBoolean(limits),
      });
      return created(
        className,
        stream,
        bzip().startDecompressing(stream.fields, toInteger(verbosity), Number(toBoolean(isSmall))),
        want,
      );
    });
  streams.defineMethods(module, {
    compressedBytes: ({ bytesIn }) => bytesIn,
    uncompressedBytes: ({ bytesOut }) => bytesOut,
    inflateCount: ({ lastCount }) => lastCount,
    status: ({ status }) => status,
    DESTROY: ({ fields }) => void bzip().endDecompressing(fields),
  });
}

export const installBzip2: Installer = (module) => {
  loadLibrary(module, bzipLibrary);
  defineConstantLookup(module, constants);
  defineCompressing(module.sub('bzlibversion', () => bzip().version()));
  defineDecompressing(new NativePackage('Compress::Raw::Bunzip2'));
};
