// Compiles the templates of plain records (numbers, padded strings and NULs) to JS. The code handles
// only input that needs no conversion and earns no warning, and gives undefined for the rest.
import { compileFunction } from 'node:vm';
import type { Value } from '../runtime/value.ts';
import { type NumberFormat, readNumber } from './number-formats.ts';
import type { Item } from './template.ts';
import { trimmed } from './unpack.ts';

export type PackShortcut = (values: Value[]) => string | undefined;
export type UnpackShortcut = (data: string) => Value[] | undefined;

const mostFields = 64;
/** Up to this width a string is packed a byte at a time, which leaves no pieces to join. */
const shortString = 16;

const float64 = new Float64Array(1);
const float32 = new Float32Array(float64.buffer);
const helpers = {
  float64,
  float32,
  scratch: new Uint8Array(float64.buffer),
  trimmed,
  terminated: (text: string): string => text.split('\0', 1)[0],
  readNumber,
};

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** The items with each repeated number written out, or undefined if the template is no plain record. */
function fieldsOf(items: readonly Item[]): Item[] | undefined {
  if (items.some(({ code }) => code === '(')) return fieldsOfGroups(items);
  const isPlain = ({ code, format, count, counted, hasBang, isLength, flaws }: Item): boolean =>
    !isLength &&
    !flaws &&
    count > 0 &&
    count <= (format ? mostFields : 4096) &&
    (counted !== 'star' || code === 'a') &&
    (format ? !'pPD'.includes(code) : 'aAZx'.includes(code) && !hasBang);
  if (!items.every(isPlain)) return undefined;
  const fields = items.flatMap((item) => upTo(item.format ? item.count : 1).map(() => item));
  return fields.length > mostFields ? undefined : fields;
}

/** A group with a count is the same as its fields written out. */
function fieldsOfGroups(items: readonly Item[]): Item[] | undefined {
  const fields: Item[] = [];
  for (const item of items) {
    const { code, count, counted, group, isLength, flaws } = item;
    const isPlainGroup =
      code === '(' && counted !== 'star' && count > 0 && count <= mostFields && !isLength && !flaws;
    const inner = isPlainGroup ? fieldsOf(group) : code === '(' ? undefined : fieldsOf([item]);
    if (inner === undefined) return undefined;
    for (let turn = isPlainGroup ? count : 1; turn > 0; turn--) fields.push(...inner);
  }
  return fields.length > mostFields ? undefined : fields;
}

function compile(parameter: string, lines: string[]): unknown {
  const source = `"use strict";return ${parameter}=>{${lines.join('\n')}}`;
  return compileFunction(source, Object.keys(helpers))(...Object.values(helpers));
}

const inOrder = ({ isBigEndian }: NumberFormat, lowFirst: string[]): string[] =>
  isBigEndian ? lowFirst.toReversed() : lowFirst;

/** The numbers that can be packed with no warning and no special care. */
function plainRange({ size, kind }: NumberFormat): [low: number, high: number] {
  if (size === 1) return kind === 'signed' ? [-128, 127] : [0, 255];
  return kind === 'float' ? [-3e38, 3e38] : [-9e15, 9e15];
}

/** JS for the bytes of the number in `name`, after adding to `lines` what checks and prepares it. */
function numberBytes(name: string, format: NumberFormat, lines: string[]): string[] {
  const { size, kind } = format;
  const [low, high] = plainRange(format);
  lines.push(`if(typeof ${name}!=="number"||!(${name}>=${low}&&${name}<=${high}))return;`);
  if (kind === 'float') {
    const names = upTo(size).map((index) => `${name}_${index}`);
    lines.push(
      `float${size * 8}[0]=${name};const ${names.map((byte, index) => `${byte}=scratch[${index}]`)};`,
    );
    return inOrder(format, names);
  }
  const halves = [name, `Math.floor(Math.trunc(${name})/${2 ** 32})`];
  return inOrder(
    format,
    upTo(size).map((index) => `${halves[index >> 2]}>>${(index & 3) * 8}&255`),
  );
}

export function compilePack(items: readonly Item[]): PackShortcut | undefined {
  const fields = fieldsOf(items);
  if (!fields) return undefined;
  const lines: string[] = [];
  const pieces: (string | string[])[] = [];
  const addBytes = (bytes: string[]): unknown => {
    const last = pieces.at(-1);
    return Array.isArray(last) ? last.push(...bytes) : pieces.push(bytes);
  };
  let used = 0;
  for (const { code, format, count, counted } of fields) {
    if (code === 'x') {
      addBytes(upTo(count).map(() => '0'));
      continue;
    }
    const name = `value${used}`;
    lines.push(`const ${name}=values[${used++}];`);
    if (format) {
      addBytes(numberBytes(name, format, lines));
      continue;
    }
    lines.push(`if(typeof ${name}!=="string")return;`);
    const [kept, filler] = [code === 'Z' ? count - 1 : count, code === 'A' ? 32 : 0];
    if (counted === 'star') pieces.push(name);
    else if (count > shortString)
      pieces.push(`${name}.slice(0,${kept}).padEnd(${count},${filler ? '" "' : '"\\0"'})`);
    else
      addBytes(
        upTo(count).map((at) =>
          at < kept ? `${name}.length>${at}?${name}.charCodeAt(${at}):${filler}` : '0',
        ),
      );
  }
  const texts = pieces.map((piece) => (Array.isArray(piece) ? `String.fromCharCode(${piece})` : piece));
  return compile('values', [...lines, `return ${texts.join('+') || '""'};`]) as PackShortcut;
}

/** JS for the number at `offset`. */
function numberAt(format: NumberFormat, offset: number): string {
  const { size, kind } = format;
  const bytes = inOrder(
    format,
    upTo(size).map((index) => `data.charCodeAt(${offset + index})`),
  );
  if (kind === 'float')
    return `(${bytes.map((byte, index) => `scratch[${index}]=${byte}`)},float${size * 8}[0])`;
  if (size === 8) return `readNumber(${JSON.stringify(format)},data,${offset})`;
  const bits = bytes.map((byte, index) => `${byte}<<${index * 8}`).join('|');
  const unused = 32 - size * 8;
  return kind === 'signed' ? `(${bits})<<${unused}>>${unused}` : `(${bits})>>>0`;
}

export function compileUnpack(items: readonly Item[]): UnpackShortcut | undefined {
  const fields = fieldsOf(items);
  if (!fields || fields.slice(0, -1).some(({ counted }) => counted === 'star')) return undefined;
  const values: string[] = [];
  let offset = 0;
  for (const { code, format, count, counted } of fields) {
    const size = format?.size ?? (counted === 'star' ? 0 : count);
    const text = `data.slice(${offset},${counted === 'star' ? 'data.length' : offset + size})`;
    if (format) values.push(numberAt(format, offset));
    else if (code !== 'x')
      values.push(code === 'A' ? `trimmed(${text},false)` : code === 'Z' ? `terminated(${text})` : text);
    offset += size;
  }
  return compile('data', [`return data.length<${offset}?undefined:[${values}];`]) as UnpackShortcut;
}
