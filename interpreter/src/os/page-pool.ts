// Serves V8's heap from one region of huge pages, and uses its freed pages again.
//
// V8 maps each piece of its heap afresh, and each list of over 16,000 items is a piece of its own. In a
// virtual machine, first touching a megabyte of small pages can take 4 ms, which is most of the time of
// work on long lists. V8 has a pooling allocator, but Node offers no way to choose it. So this gives the
// allocator in use a new table of methods, each a few instructions that pick the pool or the original.
import { installCode, Limit, limitsOf, madvise, reserveMemory, unlimited } from './memory.ts';
import { nativeFunction, readMemory, readPointer, symbolAddress, writeMemory } from './native.ts';
import { isKnownV8 } from './v8-version.ts';

/** V8 asks for this alignment for its heap, and for nothing else. */
const pieceSize = 256 * 1024;
/** The region is aligned to its size, so that one shift tells an address in it. */
const regionBits = 31n;
const regionSize = 1n << regionBits;
/** More than the class has, after the two words of type information that come first. */
const tableWords = 20;
const hugePageSize = 2 << 20;
const MADV_HUGEPAGE = 14;

const malloc = nativeFunction<[number], bigint>('void *malloc(size_t)');
const mallopt = nativeFunction<[number, number]>('int mallopt(int, int)');

const platformAllocator = nativeFunction<[], bigint>('void *_ZN2v88internal24GetPlatformPageAllocatorEv()');
const constructPool = nativeFunction<[bigint, bigint, bigint, bigint, number, number, number], void>(
  'void _ZN2v84base20BoundedPageAllocatorC1EPNS_13PageAllocatorEmmmNS0_22PageInitializationModeE' +
    'NS0_15PageFreeingModeE(void *, void *, size_t, size_t, size_t, int, int)',
);

// The methods of `v8::PageAllocator`, as they end the linker's names.
const permission = 'NS_13PageAllocator10PermissionE';
const allocate = `13AllocatePagesEPvmm${permission}`;
const free = '9FreePagesEPvm';
const shrink = '12ReleasePagesEPvmm';
const needless = [`14SetPermissionsEPvm${permission}`, '18DiscardSystemPagesEPvm'];
const originalMethod = (method: string): bigint => symbolAddress(`_ZN2v84base13PageAllocator${method}`);
const poolMethod = (method: string): bigint => symbolAddress(`_ZN2v84base20BoundedPageAllocator${method}`);

// x64 machine code in hexadecimal. `this` is in rdi, the address in rsi, the size in rdx, the alignment in rcx.
const word = (value: bigint): string => Buffer.from(BigUint64Array.of(value).buffer).toString('hex');
const jumpTo = (target: bigint): string => `48b8${word(target)}ffe0`; // mov rax, target; jmp rax
const setThis = (object: bigint): string => `48bf${word(object)}`; //     mov rdi, object
const roundSizeUp = '4881c2ffff0300' + '4881e20000fcff'; //               add rdx, pieceSize - 1; and rdx, -pieceSize
const succeed = 'b801000000c3'; //                                        mov eax, 1; ret

/** Runs `code` for an address in the region, and otherwise the original method. */
function inRegion(region: bigint, method: string, code: string): string {
  return [
    '4889f048c1e81f', //                           mov rax, rsi; shr rax, regionBits
    `3d${word(region >> regionBits).slice(0, 8)}`, // cmp eax, region >> regionBits
    '740c', //                                     je past the jump
    jumpTo(originalMethod(method)),
    code,
  ].join('');
}

/** Falls back on the original method when the pool is full. */
function allocating(pool: bigint): string {
  const attempt = [
    '575652514150', //                         push rdi, rsi, rdx, rcx, r8
    `31f6${roundSizeUp}${setThis(pool)}`, //   xor esi, esi
    `48b8${word(poolMethod(allocate))}ffd0`, // mov rax, method; call rax
    '4158595a5e5f', //                         pop r8, rcx, rdx, rsi, rdi
    '4885c07401c3', //                         test rax, rax; jz past the return; ret
  ].join('');
  // cmp rcx, pieceSize; jne past the attempt
  return `4881f90000040075${(attempt.length / 2).toString(16)}${attempt}${jumpTo(originalMethod(allocate))}`;
}

function replacements(region: bigint, pool: bigint): [method: string, code: string][] {
  const inPool = (method: string): string => setThis(pool) + jumpTo(poolMethod(method));
  return [
    [allocate, allocating(pool)],
    [free, inRegion(region, free, roundSizeUp + inPool(free))],
    [shrink, inRegion(region, shrink, inPool(shrink))],
    ...needless.map((method): [string, string] => [method, inRegion(region, method, succeed)]),
  ];
}

/** Changes nothing unless it finds every method where it expects to. */
function replaceMethods(allocator: bigint, methods: [method: string, code: string][]): void {
  const table = readMemory(readPointer(allocator) - 16n, tableWords * 8);
  let address = installCode(Buffer.from(methods.map(([, code]) => code).join(''), 'hex'));
  if (address === undefined) return;
  for (const [method, code] of methods) {
    const offset = table.indexOf(word(originalMethod(method)), 'hex');
    if (offset < 0) return;
    table.writeBigUInt64LE(address, offset);
    address += BigInt(code.length / 2);
  }
  const copy = malloc(table.length);
  writeMemory(copy, table);
  writeMemory(allocator, Buffer.from(word(copy + 16n), 'hex'));
}

/** The region would count against these limits, however little of it is used. */
const isAddressSpaceLimited = (): boolean =>
  [Limit.data, Limit.addressSpace].some((resource) => limitsOf(resource)[0] !== unlimited);

function install(): void {
  const reserved = reserveMemory(2 * Number(regionSize));
  if (reserved === undefined) return;
  const region = (reserved + regionSize - 1n) & -regionSize;
  madvise(region, regionSize, MADV_HUGEPAGE);
  const [allocator, pool] = [platformAllocator(), malloc(1024)];
  const [needNotBeZeroed, freedByPermission] = [1, 0];
  constructPool(pool, allocator, region, regionSize, pieceSize, needNotBeZeroed, freedByPermission);
  replaceMethods(allocator, replacements(region, pool));
}

/** Has `malloc` work from one heap that grows in large steps, to which the `#!` line gives huge pages. */
function tuneMalloc(): void {
  const [M_TOP_PAD, M_MMAP_THRESHOLD, M_ARENA_MAX] = [-2, -3, -8];
  mallopt(M_TOP_PAD, 8 << 20);
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_ARENA_MAX, 1);
  // Skips what is left of the heap's last stretch of small pages. Memory that is never touched costs nothing.
  malloc(hugePageSize);
}

/** Does nothing except under Node 20 on x64, whose V8 this was written for. */
export function poolHeapPages(): void {
  const isKnown = process.arch === 'x64' && isKnownV8;
  if (!isKnown || process.env.TSPERL_PAGE_POOL === '0' || isAddressSpaceLimited()) return;
  try {
    tuneMalloc();
    install();
  } catch {
    // This build of Node hides one of the symbols. Nothing has been changed yet.
  }
}
