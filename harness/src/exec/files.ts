// Reads the files that users write and saves the harness's own.
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, HarnessError } from './errors.ts';

/** `kind` says in an error what the file was meant to be. */
export function readFile(path: string, kind: string): Buffer {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    throw new HarnessError(`cannot read the ${kind} ${path}: ${causeOf(error)}`);
  }
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (first: number, second: number) => bytes[0] === first && bytes[1] === second;
  if (startsWith(0xff, 0xfe) || (bytes[0] && bytes[1] === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(0xfe, 0xff) || (bytes[0] === 0 && bytes[1]))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Buffer.from(bytes).toString('latin1');
  }
}

/** A reader sees the old file or the new one, never a part, even after a crash. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.writeFileSync(temporary, content, { flush: true });
    fs.renameSync(temporary, target);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new HarnessError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
