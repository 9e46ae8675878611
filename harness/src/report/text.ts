// Makes a program's output safe to show: whatever it holds, it stays text.
import { isUtf8 } from 'node:buffer';
import type { Difference } from '../compare/results.ts';
import { type Bytes, utf8Text } from '../exec/observation.ts';

/** Control characters, direction overrides and other things that act instead of showing. */
const invisible = /[^\P{C}\n\t]|[\u2028\u2029]/gu;

export function visible(text: string): string {
  return text.replace(invisible, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).padStart(2, '0');
    return character === '\r' ? '\\r' : code.length > 2 ? `\\x{${code}}` : `\\x${code}`;
  });
}

export const oneLine = (text: string): string => visible(text).replaceAll('\n', '\\n');

function isBinary(bytes: Bytes): boolean {
  // An excerpt may start or end inside a character.
  const whole =
    bytes.length < 400 ? bytes : bytes.replace(/^[\x80-\xbf]{1,3}|[\xc2-\xf4][\x80-\xbf]{0,2}$/g, '');
  return /[\0-\x08\x0e-\x1a]/.test(bytes) || !isUtf8(Buffer.from(whole, 'latin1'));
}

function hexDump(bytes: Bytes, firstOffset = 0): string {
  const rows = bytes.match(/[^]{1,16}/g) ?? [];
  return rows
    .map((row, at) => {
      const hex = Buffer.from(row, 'latin1').toString('hex').replace(/..\B/g, '$& ');
      return `${(firstOffset + 16 * at).toString(16).padStart(6, '0')}  ${hex.padEnd(47)}  ${row.replace(/[^ -~]/g, '.')}\n`;
    })
    .join('');
}

/** Both sides as text: decoded, or as hex dumps if either is binary. */
export function readableSides({ part, oracle, subject, skippedBytes }: Difference): [string, string] {
  const binary = isBinary(oracle) || isBinary(subject);
  const readable = (bytes: Bytes) => {
    if (!binary) return visible(utf8Text(bytes));
    // A file's first line is its type and mode.
    const start = part === 'files' && !skippedBytes ? bytes.indexOf('\n') + 1 : 0;
    return visible(bytes.slice(0, start)) + hexDump(bytes.slice(start), skippedBytes);
  };
  return [readable(oracle), readable(subject)];
}

export function titleOf({ part, path, skippedBytes, clipped }: Difference): string {
  const name = path === undefined ? part : `file ${oneLine(utf8Text(path))}`;
  return name + (skippedBytes ? `, from byte ${skippedBytes}` : '') + (clipped ? ' (excerpt)' : '');
}

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** For HTML, XML and SVG, in content or in an attribute. */
export const escapeMarkup = (text: string): string =>
  visible(text).replace(/[&<>"']/g, (character) => entities[character]);
