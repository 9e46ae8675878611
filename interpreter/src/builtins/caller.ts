// `caller`, `wantarray` and `__SUB__`.
import { PerlArray, retainAll } from '../runtime/array.ts';
import { type Code } from '../runtime/code.ts';
import { toInteger } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { type Frame } from '../runtime/frames.ts';
import { temporaryHash } from '../runtime/hash.ts';
import { ObservedArray } from '../runtime/observed.ts';
import type { Slot } from '../runtime/scalar.ts';
import { currentSite, type Site, siteWithId } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import { narrowestString } from '../runtime/strings.ts';
import { globNamed } from '../runtime/symbols.ts';
import { TiedArray } from '../runtime/tie.ts';
import { type Value, Want } from '../runtime/value.ts';
import { allWarnings } from '../runtime/warnings.ts';
import { defineBuiltin } from './table.ts';

function frameAt(level: number): Frame | undefined {
  let frame = level < 0 ? undefined : state.frame;
  while (frame !== undefined && level-- > 0) frame = frame.parent;
  return frame;
}

const wantsList = (want: Want): Value => (want === Want.Void ? undefined : want === Want.List);

function hintsHash({ hints }: Site): Value {
  if (hints.hash.size === 0) return undefined;
  const hash = temporaryHash();
  for (const [key, value] of hints.hash) hash.set(narrowestString(key), value);
  return hash;
}

/** Carp reads a sub's arguments by calling `caller` from the package `DB`. */
function exposeArguments({ args }: Frame): void {
  if (args === undefined || currentSite().stash.name !== 'DB') return;
  const { array } = globNamed('DB::args');
  if (array.magic instanceof TiedArray) die('Cannot set tied @DB::args');
  array.magic?.detach?.();
  array.replaceItems([]);
  array.magic = new BorrowedArguments(args);
}

/** `@DB::args`, which keeps nothing alive. */
class BorrowedArguments extends ObservedArray {
  constructor(args: Slot[]) {
    super();
    this.backing = new PerlArray(args.slice());
  }

  private isBorrowed = true;

  protected change<Outcome>(apply: (array: PerlArray) => Outcome): Outcome {
    if (this.isBorrowed) retainAll(this.backing.items);
    this.isBorrowed = false;
    return apply(this.backing);
  }

  override detach(): void {
    if (!this.isBorrowed) super.detach();
  }
}

/** `local *__ANON__ = 'name'` names the anonymous subs of a package. */
function calledName({ name, stash, fullName }: Code): string {
  return (name === '__ANON__' && stash?.globs.get(name)?.shownName) || fullName;
}

function describeFrame(frame: Frame, isDetailed: boolean): Value[] {
  const site = siteWithId(frame.site);
  const place = [narrowestString(site.stash.name), narrowestString(site.file), site.callerLine];
  if (!isDetailed) return place;
  exposeArguments(frame);
  const { evaluation } = frame;
  return [
    ...place,
    narrowestString(frame.code ? calledName(frame.code) : '(eval)'),
    evaluation ? 0 : frame.args !== undefined,
    wantsList(frame.want),
    evaluation?.text,
    evaluation?.text === undefined ? undefined : evaluation.isRequire,
    site.hints.bits,
    site.hints.warnings ?? (state.warnByDefault ? allWarnings : undefined),
    hintsHash(site),
  ];
}

function caller(level: Value | null): Value[] {
  const frame = frameAt(level === null ? 0 : toInteger(level));
  return frame === undefined ? [] : describeFrame(frame, level !== null);
}

function callingPackage(level: Value | null): Value {
  const frame = frameAt(level === null ? 0 : toInteger(level));
  return frame && narrowestString(siteWithId(frame.site).stash.name);
}

defineBuiltin('caller', ['value?'], callingPackage, { list: caller });

/** The innermost frame that is not that of an `eval` block. */
function currentFrame(): Frame | undefined {
  let { frame } = state;
  while (frame?.evaluation && frame.evaluation.text === undefined) frame = frame.parent;
  return frame;
}

defineBuiltin('wantarray', [], () => wantsList(state.frame?.want ?? Want.Void));

defineBuiltin('__SUB__', [], () => currentFrame()?.code);
