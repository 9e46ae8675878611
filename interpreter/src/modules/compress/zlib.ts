// The XS half of Compress::Raw::Zlib, on the system's zlib. Node's own is a fork whose output differs.
import { cString, nativeFunction, readCString } from '../../os/native.ts';
import { once } from '../../os/once.ts';
import { toBoolean, toInteger } from '../../runtime/convert.ts';
import { unsupported } from '../../runtime/errors.ts';
import { Scalar, type Slot, valueOf, valuesOf } from '../../runtime/scalar.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import { Dual, Want, type Result, type Value } from '../../runtime/value.ts';
import { toOctets } from '../byte-strings.ts';
import { defineConstantLookup } from '../constants.ts';
import { loadLibrary } from '../libraries.ts';
import { NativeObjects } from '../native-objects.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { bufferVariable, inputBytes, PackerStream } from './stream.ts';

const zlibLibrary = 'libz.so.1';

// prettier-ignore
const constants = {
  Z_OK: 0, Z_STREAM_END: 1, Z_NEED_DICT: 2, Z_ERRNO: -1, Z_STREAM_ERROR: -2, Z_DATA_ERROR: -3, Z_MEM_ERROR: -4,
  Z_BUF_ERROR: -5, Z_VERSION_ERROR: -6, Z_NO_FLUSH: 0, Z_PARTIAL_FLUSH: 1, Z_SYNC_FLUSH: 2, Z_FULL_FLUSH: 3, Z_FINISH: 4,
  Z_BLOCK: 5, Z_TREES: 6, Z_NO_COMPRESSION: 0, Z_BEST_SPEED: 1, Z_BEST_COMPRESSION: 9, Z_DEFAULT_COMPRESSION: -1,
  Z_DEFAULT_STRATEGY: 0, Z_FILTERED: 1, Z_HUFFMAN_ONLY: 2, Z_RLE: 3, Z_FIXED: 4, Z_BINARY: 0, Z_ASCII: 1, Z_UNKNOWN: 2,
  Z_DEFLATED: 8, Z_NULL: 0, MAX_MEM_LEVEL: 9, MAX_WBITS: 15, OS_CODE: 3,
} as const;
const { Z_OK, Z_STREAM_END, Z_NEED_DICT, Z_BUF_ERROR } = constants;

const Option = { appends: 1, crc: 2, adler: 4, consumesInput: 8, limitsOutput: 16 } as const;
const Offset = { totalIn: 16, totalOut: 40, message: 48, dictionaryAdler: 96 } as const;

const zlib = once(() => {
  const bind = <Parameters extends unknown[], Result = number>(prototype: string) =>
    nativeFunction<Parameters, Result>(prototype, zlibLibrary);
  const onStream = (name: string) => bind<[Buffer]>(`int ${name}(void *)`);
  const withFlush = (name: string) => bind<[Buffer, number]>(`int ${name}(void *, int)`);
  const withBytes = (name: string) => bind<[Buffer, Buffer, number]>(`int ${name}(void *, void *, int)`);
  const checksum = (name: string) =>
    bind<[number, Buffer, number]>(`unsigned long ${name}(unsigned long, void *, int)`);
  const combination = (name: string) =>
    bind<number[]>(`unsigned long ${name}_combine(unsigned long, unsigned long, long)`);
  return {
    version: bind<[], string>('const char *zlibVersion()'),
    compileFlags: bind<[]>('unsigned long zlibCompileFlags()'),
    errorText: bind<[number], string>('const char *zError(int)'),
    startDeflating: bind<[Buffer, ...number[], string, number]>(
      'int deflateInit2_(void *, int, int, int, int, int, const char *, int)',
    ),
    startInflating: bind<[Buffer, number, string, number]>(
      'int inflateInit2_(void *, int, const char *, int)',
    ),
    setParameters: bind<[Buffer, number, number]>('int deflateParams(void *, int, int)'),
    deflate: {
      step: withFlush('deflate'),
      reset: onStream('deflateReset'),
      end: onStream('deflateEnd'),
      setDictionary: withBytes('deflateSetDictionary'),
    },
    inflate: {
      step: withFlush('inflate'),
      reset: onStream('inflateReset'),
      end: onStream('inflateEnd'),
      setDictionary: withBytes('inflateSetDictionary'),
    },
    synchronize: onStream('inflateSync'),
    crc32: checksum('crc32'),
    adler32: checksum('adler32'),
    crc32_combine: combination('crc32'),
    adler32_combine: combination('adler32'),
  };
});

const statusValue = (status: number): Value => new Dual(status, zlib().errorText(status));
const checksum = (kind: 'crc32' | 'adler32', start: number, bytes: string): number =>
  zlib()[kind](start, cString(bytes), bytes.length);

class ZlibStream extends PackerStream {
  readonly direction: 'deflate' | 'inflate';
  readonly options: number;
  crc32 = 0;
  adler32 = 1;
  dictionary = '';
  dictionaryAdler = 0;
  bufferSize = 4096;
  level = 0;
  strategy = 0;
  /** How much the last `inflate` produced. */
  lastCount = 0;
  /** What changing the parameters forced out. */
  private waiting = '';

  constructor(direction: 'deflate' | 'inflate', options: number) {
    super();
    this.direction = direction;
    this.options = options;
    this.appends = (options & Option.appends) !== 0;
  }

  private sum(plain: string): void {
    if (this.options & Option.crc) this.crc32 = checksum('crc32', this.crc32, plain);
    if (this.options & Option.adler) this.adler32 = checksum('adler32', this.adler32, plain);
  }

  useDictionary(): number {
    return zlib()[this.direction].setDictionary(
      this.fields,
      cString(this.dictionary),
      this.dictionary.length,
    );
  }

  deflate(input: string, target: Slot, flush: number): number {
    this.sum(input);
    const { status, output } = this.run(
      input,
      () => zlib().deflate.step(this.fields, flush),
      (code, isFull) => code === Z_OK && isFull,
    );
    this.deliver(target, this.waiting + output, 'deflate');
    this.waiting = '';
    return (this.status = status === Z_STREAM_END || status === Z_BUF_ERROR ? Z_OK : status);
  }

  changeParameters(level: number, strategy: number): number {
    const change = () => zlib().setParameters(this.fields, level, strategy);
    const { status, output } = this.run('', change, (code, isFull) => code === Z_BUF_ERROR && isFull);
    this.waiting += output;
    if (status === Z_OK) [this.level, this.strategy] = [level, strategy];
    return status;
  }

  private inflateStep(): number {
    const status = zlib().inflate.step(this.fields, constants.Z_SYNC_FLUSH);
    if (status !== Z_NEED_DICT || this.dictionary === '') return status;
    this.dictionaryAdler = this.fields.readUInt32LE(Offset.dictionaryAdler);
    return this.useDictionary() || this.inflateStep();
  }

  inflate(source: Scalar, target: Slot): number {
    const isLimited = (this.options & Option.limitsOutput) !== 0;
    const input = inputBytes(source, 'Compress::Raw::Zlib::Inflate::inflate');
    const { status, output, rest } = this.run(
      input,
      () => this.inflateStep(),
      (code, isFull) => code === Z_OK && isFull && !isLimited,
    );
    this.lastCount = output.length;
    this.sum(output);
    this.deliver(target, output, 'inflate');
    if (this.options & (Option.consumesInput | Option.limitsOutput)) source.set(rest);
    return (this.status = status === Z_BUF_ERROR && rest === '' && !isLimited ? Z_OK : status);
  }

  reset(): number {
    Object.assign(this, { bytesIn: 0, bytesOut: 0, crc32: 0, adler32: 1 });
    return zlib()[this.direction].reset(this.fields);
  }
}

const streams = new NativeObjects<ZlibStream>('Compress::Raw::Zlib');

function created(stream: ZlibStream, status: number, want: Want): Result {
  const object =
    status === Z_OK
      ? streams.wrap(stream, stashNamed(`Compress::Raw::Zlib::${stream.direction}Stream`))
      : undefined;
  return want === Want.List ? [object, statusValue(status)] : object;
}

function startDeflating(values: Value[], want: Want): Result {
  const [options, level, method, windowBits, memory, strategy, bufferSize] = values
    .slice(0, 7)
    .map(toInteger);
  const stream = Object.assign(new ZlibStream('deflate', options), {
    level,
    strategy,
    bufferSize,
    dictionary: toOctets(values[7] ?? ''),
  });
  let status = zlib().startDeflating(
    stream.fields,
    level,
    method,
    windowBits,
    memory,
    strategy,
    zlib().version(),
    stream.fields.length,
  );
  if (status === Z_OK && stream.dictionary !== '') {
    status = stream.useDictionary();
    stream.dictionaryAdler = stream.fields.readUInt32LE(Offset.dictionaryAdler);
  }
  return created(stream, status, want);
}

function startInflating(values: Value[], want: Want): Result {
  const [options, windowBits, bufferSize] = values.slice(0, 3).map(toInteger);
  const stream = Object.assign(new ZlibStream('inflate', options), {
    bufferSize,
    dictionary: toOctets(values[3] ?? ''),
  });
  const status = zlib().startInflating(stream.fields, windowBits, zlib().version(), stream.fields.length);
  // Raw data has no header to ask for its dictionary.
  return created(
    stream,
    status || (windowBits < 0 && stream.dictionary !== '' ? stream.useDictionary() : Z_OK),
    want,
  );
}

function streamClass(direction: 'deflate' | 'inflate'): NativePackage {
  const module = new NativePackage(`Compress::Raw::Zlib::${direction}Stream`);
  const field =
    (offset: number) =>
    ({ fields }: ZlibStream) =>
      fields.readBigUInt64LE(offset);
  const [compressed, plain] =
    direction === 'inflate' ? (['bytesIn', 'bytesOut'] as const) : (['bytesOut', 'bytesIn'] as const);
  streams.defineMethods(module, {
    crc32: ({ crc32 }) => crc32,
    adler32: ({ adler32 }) => adler32,
    dict_adler: ({ dictionaryAdler }) => dictionaryAdler,
    status: ({ status }) => status,
    get_Bufsize: ({ bufferSize }) => bufferSize,
    compressedBytes: (stream) => stream[compressed],
    uncompressedBytes: (stream) => stream[plain],
    total_in: (stream) => Number(field(Offset.totalIn)(stream)),
    total_out: (stream) => Number(field(Offset.totalOut)(stream)),
    msg: (stream) => (field(Offset.message)(stream) ? readCString(field(Offset.message)(stream)) : undefined),
    [`${direction}Reset`]: (stream) => statusValue(stream.reset()),
    DESTROY: ({ fields }) => void zlib()[direction].end(fields),
  });
  return module;
}

const streamOf = (slot: Slot): ZlibStream => streams.unwrap(valueOf(slot));

function defineDeflating(module: NativePackage): void {
  const input = (slot: Slot): string =>
    inputBytes(bufferVariable(slot, 'deflate'), 'Compress::Raw::Zlib::Deflate::deflate');
  module
    .raw('deflate', ([object, source, target]) =>
      statusValue(streamOf(object).deflate(input(source), target, constants.Z_NO_FLUSH)),
    )
    .raw('flush', ([object, target, how]) =>
      statusValue(streamOf(object).deflate('', target, toInteger(valueOf(how) ?? constants.Z_FINISH))),
    );
  streams.defineMethods(module, {
    get_Level: ({ level }) => level,
    get_Strategy: ({ strategy }) => strategy,
    _deflateParams(stream, changes, level, strategy) {
      const pick = (bit: number, value: Value, current: number): number =>
        toInteger(changes) & bit ? toInteger(value) : current;
      return statusValue(
        stream.changeParameters(pick(1, level, stream.level), pick(2, strategy, stream.strategy)),
      );
    },
  });
}

function defineInflating(module: NativePackage): void {
  module
    .raw('inflate', ([object, source, target]) =>
      statusValue(streamOf(object).inflate(bufferVariable(source, 'inflate'), target)),
    )
    .raw('inflateSync', ([object, source]) => {
      const [stream, variable] = [streamOf(object), bufferVariable(source, 'inflateSync')];
      const { status, rest } = stream.run(
        inputBytes(variable, 'inflateSync'),
        () => zlib().synchronize(stream.fields),
        () => false,
      );
      variable.set(rest);
      return statusValue(status);
    });
  streams.defineMethods(module, {
    inflateCount: ({ lastCount }) => lastCount,
    set_Append(stream, isOn) {
      const previous = stream.appends;
      stream.appends = toBoolean(isOn);
      return previous;
    },
  });
}

export const installZlib: Installer = (module) => {
  loadLibrary(module, zlibLibrary);
  const version = zlib().version();
  const versionNumber = version
    .split('.')
    .reduce((number, part, index) => number | (parseInt(part) << (12 - 4 * index)), 0);
  defineConstantLookup(module, { ...constants, ZLIB_VERSION: version });
  for (const kind of ['crc32', 'adler32'] as const) {
    module.sub(`${kind}_combine`, (values) => zlib()[`${kind}_combine`](...values.map(toInteger)));
    module.raw(kind, ([source, ...rest]) => {
      const [start, offset] = valuesOf(rest);
      const bytes = inputBytes(bufferVariable(source, kind), `Compress::Raw::Zlib::${kind}`).slice(
        toInteger(offset ?? 0),
      );
      return checksum(kind, toInteger(start ?? Number(kind === 'adler32')), bytes);
    });
  }
  module
    .scalar('gzip_os_code', constants.OS_CODE)
    .sub('zlib_version', () => version)
    .sub('ZLIB_VERNUM', () => versionNumber)
    .sub('zlibCompileFlags', () => zlib().compileFlags())
    .sub('_deflateInit', startDeflating)
    .sub('_inflateInit', startInflating)
    .sub('_inflateScanInit', () => unsupported('merging into an existing compressed stream'));
  defineDeflating(streamClass('deflate'));
  defineInflating(streamClass('inflate'));
};
