// `write`, with its pages, and the variables that control it.
import { current } from '../io/current-handles.ts';
import { ensureHandle, type FileHandle, handleOf, type PageState } from '../io/file-handle.ts';
import { handleGlob, outputStream } from '../io/handle-lookup.ts';
import { writeString } from '../io/output.ts';
import type { Stream } from '../io/stream.ts';
import type { Code } from '../runtime/code.ts';
import { toInteger, toPerlString, toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { currentSite } from '../runtime/site.ts';
import { controlName, defineMagicScalar, definePlainScalar } from '../runtime/special-variables.ts';
import { makeString, narrowestString, type PerlString, textOf } from '../runtime/strings.ts';
import { findGlob, globNamed, mainStash } from '../runtime/symbols.ts';
import { type Value, Want } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { accumulator, FormatReturn } from './formline.ts';
import { defineBuiltin } from './table.ts';

definePlainScalar(controlName('L'), () => '\f');

const selectedPage = (): PageState => ensureHandle(current.selected).page;

for (const [name, field] of [
  ['=', 'length'],
  ['-', 'linesLeft'],
  ['%', 'number'],
] as const) {
  const lowest = field === 'length' ? -Infinity : 0;
  defineMagicScalar(
    name,
    () => selectedPage()[field],
    (value) => (selectedPage()[field] = Math.max(toInteger(value ?? 0), lowest)),
  );
}

for (const [name, field, suffix] of [
  ['~', 'format', ''],
  ['^', 'top', '_TOP'],
] as const) {
  defineMagicScalar(
    name,
    () => narrowestString(selectedPage()[field]?.name ?? current.selected.name + suffix),
    (value) => {
      const formatName = toText(value ?? '');
      selectedPage()[field] = { name: formatName, glob: globNamed(formatName, currentSite().stash) };
    },
  );
}

function formatIn(glob: Glob, kind: string): Code {
  return (
    glob.slots.format ??
    die(narrowestString(`Undefined ${kind} "${glob.fullName.replace(/^main::/, '')}" called`))
  );
}

const accumulated = (): PerlString => toPerlString(accumulator().get() ?? '');
const countLines = (text: PerlString): number => textOf(text).split('\n').length - 1;

/** Undefined if the handle has no top-of-page format, and so no pages. */
function topGlob(glob: Glob, page: PageState): Glob | undefined {
  if (page.top) return page.top.glob;
  const candidates = [`${glob.name}_TOP`, 'top'].map((name) => findGlob(name, currentSite().stash));
  const found = candidates.find((candidate) => candidate?.slots.format);
  if (found) page.top = { name: found.name, glob: found };
  return found;
}

function startPage(stream: Stream, page: PageState, top: Glob): void {
  if (page.linesLeft >= 0 && page.number > 0)
    writeString(stream.top, toPerlString(mainStash.glob(controlName('L')).scalar.get() ?? ''), 'write');
  page.linesLeft = page.length;
  page.number++;
  const body = accumulated();
  const format = formatIn(top, 'top format');
  accumulator().set('');
  format.body([], Want.Void);
  const heading = accumulated();
  writeString(stream.top, heading, 'write');
  page.linesLeft -= countLines(heading);
  accumulator().set(body);
}

/** Writes as many lines of `$^A` as the page has room for. */
function fillPage(stream: Stream, page: PageState): void {
  const body = accumulated();
  const lines = textOf(body).split(/(?<=\n)/);
  const asString = (part: string[]): PerlString => makeString(part.join(''), typeof body !== 'string');
  writeString(stream.top, asString(lines.slice(0, page.linesLeft)), 'write');
  accumulator().set(asString(lines.slice(page.linesLeft)));
  page.linesLeft = 0;
}

function makeRoom(glob: Glob, { page, output }: FileHandle): void {
  for (let isFresh = false; output && page.linesLeft < countLines(accumulated()); isFresh = true) {
    const top = topGlob(glob, page);
    if (top === undefined) return void (page.linesLeft = page.length);
    if (isFresh && page.linesLeft <= 0) return;
    if (isFresh) fillPage(output, page);
    startPage(output, page, top);
  }
}

function write(value: Value | null): Value {
  const glob = value === null ? current.selected : handleGlob(value);
  const handle = handleOf(glob);
  if (glob === undefined || handle === undefined) return false;
  formatIn(handle.page.format?.glob ?? glob, 'format').body([], Want.Void);
  makeRoom(glob, handle);
  const stream = outputStream(glob, 'write');
  if (stream === undefined) return false;
  const body = accumulated();
  if ((handle.page.linesLeft -= countLines(body)) < 0) warnIf('io', 'page overflow');
  if (!writeString(stream.top, body, 'write')) return false;
  accumulator().set('');
  if (handle.autoflush) stream.top.flush();
  return true;
}

defineBuiltin('write', ['handle?'], (value) => {
  try {
    return write(value);
  } catch (thrown) {
    if (thrown instanceof FormatReturn) return undefined;
    throw thrown;
  }
});
