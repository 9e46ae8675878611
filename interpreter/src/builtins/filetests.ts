// The file tests, `-e` and the others.
import { splitIncomplete } from '../io/encodings.ts';
import { FileHandle, handleOf } from '../io/file-handle.ts';
import { globIfHandle, handleGlob, spacedName } from '../io/handle-lookup.ts';
import { toPath, warnIfNewline } from '../io/paths.ts';
import { close } from '../os/descriptors.ts';
import { Errno, failed } from '../os/errno.ts';
import { access, type FileStatus, FileType } from '../os/file-system.ts';
import { isTerminal, O_RDONLY, open, readBytes } from '../os/files.ts';
import { effectiveGroup, effectiveUser, realGroup, realUser, supplementaryGroups } from '../os/identity.ts';
import { toBoolean, toInteger, toText } from '../runtime/convert.ts';
import { toGlob } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { Handle } from '../runtime/handle.ts';
import { Hint } from '../runtime/hints.ts';
import { startsCharacter } from '../runtime/malformed-utf8.ts';
import { applyIfOverloaded } from '../runtime/overload.ts';
import { currentSite } from '../runtime/site.ts';
import { controlName, defineMagicScalar } from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import { isAscii } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import { decodeUtf8 } from '../runtime/utf8.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { isUnderscore, lastStat, statHandle, statPath } from './file-status.ts';

/** `$^T` */
let startTime = Math.floor(Date.now() / 1000);
defineMagicScalar(
  controlName('T'),
  () => startTime,
  (value) => (startTime = toInteger(value ?? 0)),
);

const permissionBits: Record<string, number> = { r: 4, w: 2, x: 1 };

function isPermitted(status: FileStatus, letter: string): boolean {
  const isEffective = letter in permissionBits;
  const bit = permissionBits[letter.toLowerCase()];
  const user = isEffective ? effectiveUser() : realUser();
  if (user === 0)
    return bit !== permissionBits.x || status.type === FileType.directory || (status.mode & 0o111) !== 0;
  if (user === status.user) return (status.mode & (bit << 6)) !== 0;
  const groups = [isEffective ? effectiveGroup() : realGroup(), ...supplementaryGroups()];
  return (status.mode & (groups.includes(status.group) ? bit << 3 : bit)) !== 0;
}

const hasType = (type: number) => (status: FileStatus) => status.type === type;
const hasBit = (bit: number) => (status: FileStatus) => (status.mode & bit) !== 0;
const ageInDays = (time: Parameters<FileStatus['seconds']>[0]) => (status: FileStatus) =>
  (startTime - status.seconds(time)) / 86400;

// prettier-ignore
const statusTests: Record<string, (status: FileStatus, letter: string) => Value> = {
  r: isPermitted, w: isPermitted, x: isPermitted, R: isPermitted, W: isPermitted, X: isPermitted,
  o: (status) => status.user === effectiveUser(),
  O: (status) => status.user === realUser(),
  e: () => true,
  z: (status) => status.size === 0,
  s: (status) => status.size,
  f: hasType(FileType.regular), d: hasType(FileType.directory), l: hasType(FileType.link), p: hasType(FileType.fifo),
  S: hasType(FileType.socket), b: hasType(FileType.block), c: hasType(FileType.character),
  u: hasBit(0o4000), g: hasBit(0o2000), k: hasBit(0o1000),
  M: ageInDays('modified'), A: ageInDays('accessed'), C: ageInDays('changed'),
};

/** What warnings about a NUL in the name call each test. */
// prettier-ignore
const operationNames: Record<string, string> = {
  R: 'ftrread', W: 'ftrwrite', X: 'ftrexec', r: 'fteread', w: 'ftewrite', x: 'fteexec', e: 'ftis', s: 'ftsize',
  M: 'ftmtime', A: 'ftatime', C: 'ftctime', O: 'ftrowned', o: 'fteowned', z: 'ftzero', S: 'ftsock', c: 'ftchr',
  b: 'ftblk', f: 'ftfile', d: 'ftdir', p: 'ftpipe', u: 'ftsuid', g: 'ftsgid', k: 'ftsvtx', l: 'ftlink', T: 'fttext',
  B: 'ftbinary',
};

function linkStatus(operand: Value, glob: Glob | undefined): FileStatus | undefined {
  if (isUnderscore(glob))
    return lastStat.wasLstat ? lastStat.status : die("The stat preceding -l _ wasn't an lstat");
  lastStat.status = undefined;
  if (glob) warnIf('io', `Use of -l on filehandle${operand instanceof Handle ? '' : spacedName(glob)}`);
  return statPath(operand, operationNames.l, true);
}

function testAccess(letter: string, operand: Value): Value {
  const path = toPath(operand, operationNames[letter]);
  if (
    path !== undefined &&
    access(path, permissionBits[letter.toLowerCase()], letter in permissionBits) === 0
  )
    return true;
  return undefined;
}

/** `-t`, `-T` and `-B` take `*FH{IO}` for a name. */
const globUnlessObject = (operand: Value): Glob | undefined =>
  operand instanceof Handle ? undefined : globIfHandle(operand);

function testTerminal(operand: Value): Value {
  const glob = globUnlessObject(operand);
  const name = glob ? '' : toText(operand);
  const stream = handleOf(glob ?? handleGlob(name))?.stream;
  const descriptor = stream?.descriptor ?? (/^\d+$/.test(name) ? Number(name) : -1);
  return descriptor < 0 ? failed(Errno.EBADF, undefined) : isTerminal(descriptor);
}

const sampleSize = 512;

function sampleOfHandle(glob: Glob, letter: string): string | undefined {
  const layer = statHandle(glob, `-${letter}`) && handleOf(glob)?.stream?.top;
  return layer?.sample(sampleSize);
}

function sampleOfFile(operand: Value, letter: string): string | undefined {
  const path = toPath(operand, operationNames[letter]);
  const descriptor = path === undefined ? -1 : open(path, O_RDONLY);
  if (descriptor < 0) {
    Object.assign(lastStat, { subject: path, status: undefined, wasLstat: false });
    return void warnIfNewline(path ?? '', 'open');
  }
  statPath(path, operationNames[letter], false);
  const sample = readBytes(descriptor, sampleSize) ?? '';
  close(descriptor);
  return sample;
}

function looksLikeText(sample: string): boolean {
  const [whole, cut] = splitIncomplete(sample);
  if (!isAscii(sample) && decodeUtf8(whole) !== undefined && (cut === '' || startsCharacter(cut)))
    return true;
  const odd = sample.replace(/[ -~\t\n\f\r\x08\x1b]/g, '');
  return !odd.includes('\0') && odd.length * 3 <= sample.length;
}

function testContent(letter: string, operand: Value): Value {
  if (isUnderscore(globIfHandle(operand))) {
    const { subject } = lastStat;
    if (typeof subject === 'object' && subject.count === 0) return failed(Errno.EBADF, undefined);
    operand = subject instanceof FileHandle ? toGlob(subject) : (subject ?? '');
  }
  const glob = globUnlessObject(operand);
  const { errno } = state;
  const sample = glob ? sampleOfHandle(glob, letter) : sampleOfFile(operand, letter);
  if (lastStat.status?.type === FileType.directory) return letter === 'B';
  if (sample === undefined) return undefined;
  state.errno = errno;
  return sample === '' || looksLikeText(sample) === (letter === 'T');
}

/** The operand of the last test if it overloads `-X`, for the tests stacked on that one. */
let overloadedOperand: Value = undefined;

export function fileTest(letter: string, operand: Value): Value {
  const overloaded = typeof operand === 'object' ? applyIfOverloaded('-X', operand, letter) : null;
  overloadedOperand = overloaded === null ? undefined : operand;
  if (overloaded !== null) return overloaded;
  if (letter === 't') return testTerminal(operand);
  if (letter === 'T' || letter === 'B') return testContent(letter, operand);
  const test = statusTests[letter];
  const glob = globIfHandle(operand);
  if (test === isPermitted && !glob && currentSite().hints.has(Hint.fileTestAccess))
    return testAccess(letter, operand);
  const status =
    letter === 'l'
      ? linkStatus(operand, glob)
      : glob
        ? statHandle(glob, `-${letter}`)
        : statPath(operand, operationNames[letter], false);
  return status && test(status, letter);
}

/** `-f -w $name`: `previous` is the result of the test on the right. */
export function stackedFileTest(letter: string, previous: Value): Value {
  if (!toBoolean(previous)) return previous;
  const needsSubject =
    letter === 't' || (statusTests[letter] === isPermitted && currentSite().hints.has(Hint.fileTestAccess));
  return fileTest(letter, overloadedOperand ?? (needsSubject ? lastStat.subject : mainStash.glob('_')));
}

/** `-l FH` fails outright, while a handle in a variable is taken for the name of a file. */
export function barewordFileTest(letter: string, glob: Glob): Value {
  if (letter !== 'l' || isUnderscore(glob)) return fileTest(letter, glob);
  lastStat.status = undefined;
  warnIf('io', `Use of -l on filehandle${spacedName(glob)}`);
  return failed(Errno.EBADF, undefined);
}
