// The XS half of SDBM_File, on files that perl can read and write too.
//
// The low bits of a key's hash pick its page in the `.pag` file. A full page is split on the next bit, and the
// `.dir` file is a binary tree, as a bitmap, of the pages that have been split.
import { close, O_CLOEXEC } from '../../os/descriptors.ts';
import { Errno, failed } from '../../os/errno.ts';
import {
  lseek,
  O_ACCMODE,
  O_RDONLY,
  O_RDWR,
  open,
  peekBytes,
  SEEK_END,
  SEEK_SET,
  writeBytes,
} from '../../os/files.ts';
import { toBytes, toInteger } from '../../runtime/convert.ts';
import type { Value } from '../../runtime/value.ts';
import { defineConstants } from '../constants.ts';
import { pairsOf } from '../pairs.ts';
import type { Installer } from '../registry.ts';
import { type Database, defineTiedDatabase } from './tied-database.ts';

const constants = { PAGFEXT: '.pag', DIRFEXT: '.dir', PAIRMAX: 1008 };
const pageSize = 1024;
const bitmapBlockSize = 4096;
const mostSplits = 10;

type Page = Map<string, string>;

/** The bytes count as signed. */
function hashOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++)
    hash = (Math.imul(hash, 65599) + ((key.charCodeAt(at) << 24) >> 24)) | 0;
  return hash;
}

/** A page starts with a count and an offset for each key and value, in 16 bits. Their bytes fill it from the end. */
function decodePage(text: string): Page {
  const bytes = Buffer.from(text.padEnd(pageSize, '\0'), 'latin1');
  const offsetOf = (index: number): number => (index === 0 ? pageSize : bytes.readUInt16LE(2 * index));
  const length = Math.min(bytes.readUInt16LE(0), pageSize / 2 - 1);
  const items = Array.from({ length }, (_, index) => text.slice(offsetOf(index + 1), offsetOf(index)));
  return new Map(pairsOf(items).map(([key, value]) => [key, value ?? '']));
}

/** Undefined if the pairs do not fit. */
function encodePage(page: Page): string | undefined {
  const items = [...page].flat();
  if (items.reduce((size, item) => size + item.length + 2, 2) > pageSize) return undefined;
  const bytes = Buffer.alloc(pageSize);
  let offset = pageSize;
  bytes.writeUInt16LE(items.length);
  items.forEach((item, index) => {
    bytes.write(item, (offset -= item.length), 'latin1');
    bytes.writeUInt16LE(offset, 2 * index + 2);
  });
  return bytes.toString('latin1');
}

const writeAt = (descriptor: number, offset: number, bytes: string): boolean =>
  lseek(descriptor, offset, SEEK_SET) >= 0 && writeBytes(descriptor, bytes) === bytes.length;

interface Place {
  readonly number: number;
  /** The bit of the hash that would split the page, and the bit of the bitmap that would say so. */
  readonly nextBit: number;
  readonly node: number;
}

class Sdbm implements Database {
  private cursor = { number: 0, index: 0 };

  constructor(
    private readonly bitmap: number,
    private readonly pages: number,
    private readonly isReadOnly: boolean,
  ) {}

  private isSplit(node: number): boolean {
    return ((peekBytes(this.bitmap, 1, node >> 3).charCodeAt(0) >> (node & 7)) & 1) === 1;
  }

  private markSplit(node: number): boolean {
    const start = (node >> 3) - ((node >> 3) % bitmapBlockSize);
    const block = Buffer.alloc(bitmapBlockSize);
    block.write(peekBytes(this.bitmap, bitmapBlockSize, start), 'latin1');
    block[(node >> 3) - start] |= 1 << (node & 7);
    return writeAt(this.bitmap, start, block.toString('latin1'));
  }

  private placeOf(key: string): Place {
    const hash = hashOf(key);
    let [node, nextBit] = [0, 1];
    for (; this.isSplit(node); nextBit *= 2) node = 2 * node + (hash & nextBit ? 2 : 1);
    return { number: hash & (nextBit - 1), nextBit, node };
  }

  private read(number: number): Page {
    return decodePage(peekBytes(this.pages, pageSize, number * pageSize));
  }

  private write(number: number, page: Page): boolean {
    return writeAt(this.pages, number * pageSize, encodePage(page)!);
  }

  private split({ number, nextBit, node }: Place, page: Page): boolean {
    const half = (bit: number): Page => new Map([...page].filter(([key]) => (hashOf(key) & nextBit) === bit));
    return this.write(number | nextBit, half(nextBit)) && this.markSplit(node) && this.write(number, half(0));
  }

  fetch(key: string): string | undefined {
    return this.read(this.placeOf(key).number).get(key);
  }

  store(key: string, value: string): number {
    if (this.isReadOnly) return failed(Errno.EPERM, -1);
    if (key.length + value.length > constants.PAIRMAX) return failed(Errno.EINVAL, -1);
    for (let splits = 0; splits <= mostSplits; splits++) {
      const place = this.placeOf(key);
      const page = this.read(place.number);
      // A pair that is stored again goes last, which shows in the order of `keys`.
      const changed = new Map([...page].filter(([other]) => other !== key)).set(key, value);
      if (encodePage(changed) !== undefined) return this.write(place.number, changed) ? 0 : -1;
      if (splits < mostSplits && !this.split(place, page)) break;
    }
    return -1;
  }

  delete(key: string): number {
    if (this.isReadOnly) return failed(Errno.EPERM, -1);
    const { number } = this.placeOf(key);
    const page = this.read(number);
    return page.delete(key) && this.write(number, page) ? 0 : -1;
  }

  firstKey(): string | undefined {
    this.cursor = { number: 0, index: 0 };
    return this.nextKey();
  }

  nextKey(): string | undefined {
    const size = lseek(this.pages, 0, SEEK_END);
    for (let { number, index } = this.cursor; number * pageSize < size; number++, index = 0) {
      const key = [...this.read(number).keys()].at(index);
      this.cursor = { number, index: index + 1 };
      if (key !== undefined) return key;
    }
    return undefined;
  }

  close(): void {
    close(this.bitmap);
    close(this.pages);
  }
}

/** With `pagesName`, both names are taken as they are. */
function openSdbm(name: Value, flagsValue: Value, mode: Value, pagesName?: Value): Database | undefined {
  const flags = toInteger(flagsValue);
  const isReadOnly = (flags & O_ACCMODE) === O_RDONLY;
  const openFile = (path: string): number =>
    open(path, (isReadOnly ? flags : (flags & ~O_ACCMODE) | O_RDWR) | O_CLOEXEC, toInteger(mode));
  const path = toBytes(name);
  const pages = openFile(pagesName === undefined ? path + constants.PAGFEXT : toBytes(pagesName));
  if (pages < 0) return undefined;
  const bitmap = openFile(pagesName === undefined ? path + constants.DIRFEXT : path);
  return bitmap < 0 ? void close(pages) : new Sdbm(bitmap, pages, isReadOnly);
}

export const installSdbm: Installer = (module) => {
  defineConstants(module, constants);
  defineTiedDatabase(module, 'filename, flags, mode, pagname=NULL', openSdbm);
};
