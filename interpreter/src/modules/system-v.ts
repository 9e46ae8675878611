// The XS half of IPC::SysV, with the status structures of IPC::Msg, IPC::Semaphore and IPC::SharedMem.
import { systemResult } from '../builtins/handles.ts';
import { writeShared } from '../builtins/system-v.ts';
import { cString, readMemory } from '../os/native.ts';
import {
  ftok,
  Ipc,
  segmentSizeOffset,
  semaphoreCountOffset,
  shmat,
  shmdt,
  statusSizes,
} from '../os/system-v.ts';
import { isNumber, toBytes, toInteger, toIV, toText } from '../runtime/convert.ts';
import { toArray } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { scalarOf, valueOf } from '../runtime/scalar.ts';
import { type Value } from '../runtime/value.ts';
import { packedWord, toBuffer } from './byte-strings.ts';
import { NativePackage, type Installer } from './registry.ts';

// prettier-ignore
const constants = {
  ...Ipc, IPC_PRIVATE: 0, IPC_CREAT: 0o1000, IPC_EXCL: 0o2000, IPC_NOWAIT: 0o4000, IPC_INFO: 3, GETPID: 11, GETVAL: 12,
  GETNCNT: 14, GETZCNT: 15, SETVAL: 16, SEM_UNDO: 0x1000, MSG_NOERROR: 0o10000, MSG_EXCEPT: 0o20000, SHM_RND: 0o20000,
  SHM_R: 0o400, SHM_W: 0o200, SHM_LOCK: 11, SHM_UNLOCK: 12, S_IRUSR: 0o400, S_IWUSR: 0o200, S_IXUSR: 0o100, S_IRWXU: 0o700,
  S_IRGRP: 0o40, S_IWGRP: 0o20, S_IXGRP: 0o10, S_IRWXG: 0o70, S_IROTH: 4, S_IWOTH: 2, S_IXOTH: 1, S_IRWXO: 7,
};

/** The offsets of the owner, the creator and the mode, which every structure starts with. */
const permissionOffsets = [4, 8, 12, 16, 20];

/** The offsets of the other fields, in the order of the Perl class. Only the low 32 bits of each are used. */
const statusClasses = {
  'IPC::Msg::stat': { size: statusSizes.msg, offsets: [80, 88, 96, 100, 48, 56, 64] },
  'IPC::Semaphore::stat': {
    size: statusSizes.sem,
    offsets: [process.arch === 'x64' ? 64 : 56, 48, semaphoreCountOffset],
  },
  'IPC::SharedMem::stat': { size: statusSizes.shm, offsets: [segmentSizeOffset, 84, 80, 88, 56, 64, 72] },
};

function defineStatusClass(module: NativePackage, size: number, offsets: number[]): void {
  module.checked('unpack', 'obj, ds', (object, packed) => {
    const bytes = toBuffer(packed);
    if (bytes.length !== size)
      die(`Bad arg length for ${module.stash.name}, length is ${bytes.length}, should be ${size}`);
    toArray(object).assign(offsets.map((offset) => bytes.readUInt32LE(offset)));
    return object;
  });
  module.checked('pack', 'obj', (object) => {
    const bytes = Buffer.alloc(size);
    offsets.forEach((offset, index) =>
      bytes.writeUInt32LE(toInteger(toArray(object).get(index) ?? 0) >>> 0, offset),
    );
    return bytes.toString('latin1');
  });
}

const addressIn = (packed: Value): bigint => (packed === undefined ? 0n : toBuffer(packed).readBigUInt64LE());

export const installSystemV: Installer = (module) => {
  for (const [name, { size, offsets }] of Object.entries(statusClasses))
    defineStatusClass(new NativePackage(name), size, [...permissionOffsets, ...offsets]);
  module
    .sub('_constant', ([name]) =>
      Object.hasOwn(constants, toText(name))
        ? [undefined, constants[toText(name) as keyof typeof constants]]
        : [`${toText(name)} is not a valid IPC::SysV macro`],
    )
    .checked('ftok', 'path, id=&PL_sv_undef', (path, id = 1) =>
      systemResult(ftok(cString(toBytes(path)), isNumber(id) ? toInteger(id) : toText(id).charCodeAt(0))),
    )
    .checked('shmat', 'id, addr, flag', (id, wanted, flags) => {
      const address = shmat(toInteger(id), addressIn(wanted), toInteger(flags));
      return address && packedWord(address);
    })
    .checked('shmdt', 'addr', (address) => systemResult(shmdt(addressIn(address))))
    .checked(
      'memwrite',
      'addr, sv, pos, size',
      (address, value, position, size) => (
        writeShared(addressIn(address) + toIV(position), value, toInteger(size)),
        1
      ),
    )
    .raw('memread', ([address, variable, position, size]) => {
      scalarOf(variable).set(
        readMemory(addressIn(valueOf(address)) + toIV(valueOf(position)), toInteger(valueOf(size))).toString(
          'latin1',
        ),
      );
      return 1;
    });
};
