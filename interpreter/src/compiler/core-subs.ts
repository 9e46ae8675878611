// The subs in `CORE::`, such as `\&CORE::lc`. Each call runs the builtin as if it were written where the call
// stands, which gives it the caller's pragmas, line and frame.
import { builtins } from '../builtins/table.ts';
import { PerlArray } from '../runtime/array.ts';
import { Code } from '../runtime/code.ts';
import { retain, temporary } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { leaveTopic } from '../runtime/jumps.ts';
import { Referent } from '../runtime/referent.ts';
import { ScalarReference, type Slot, valueOf } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { Stash } from '../runtime/stash.ts';
import { state } from '../runtime/state.ts';
import { onCoreGlobCreated, stashNamed } from '../runtime/symbols.ts';
import { type Result, Want } from '../runtime/value.ts';
import { describeBuiltin } from '../syntax/descriptions.ts';
import { corePrototype } from '../syntax/keywords.ts';
import { slotsOf } from '../syntax/prototypes.ts';
import { bindArguments, unbindArguments } from './arguments.ts';
import { compileSource } from './host.ts';

// These have a prototype, but their syntax is no list of values.
const withoutSub = new Set(['dump']);
const onlyByName = new Set([
  'chomp',
  'chop',
  'defined',
  'delete',
  'eof',
  'exec',
  'exists',
  'lstat',
  'split',
  'stat',
  'system',
  'truncate',
  'unlink',
  'write',
]);

const sigilsByType: Record<string, string | undefined> = {
  ARRAY: '@',
  HASH: '%',
  CODE: '&',
  GLOB: '*',
  SCALAR: '$',
  REF: '$',
  LVALUE: '$',
  VSTRING: '$',
};
const expectations: Record<string, string | undefined> = {
  $: 'scalar reference',
  '@': 'array reference',
  '%': 'hash reference',
  '[%@]': 'hash or array reference',
};

/** Perl source for the argument at `index`, whose place in the prototype is `kind`. */
function operandSource(name: string, kind: string, index: number, args: Slot[]): string {
  if (kind === '@') return `@_[${index}..$#_]`;
  if (kind[0] !== '\\') return `$_[${index}]`;
  const value = valueOf(args[index]);
  const sigil = value instanceof Referent ? sigilsByType[value.typeName] : undefined;
  if (sigil !== undefined && kind.includes(sigil)) return `${sigil}{$_[${index}]}`;
  const expected = expectations[kind.slice(1)] ?? `reference to one of ${kind.slice(1)}`;
  die(`Type of arg ${index + 1} to &CORE::${name} must be ${expected}`);
}

function callSource(name: string, args: Slot[]): string {
  if (onlyByName.has(name)) die(`&CORE::${name} cannot be called directly`);
  const { kinds, required, limit } = slotsOf(corePrototype(name) ?? ';$$$$');
  if (args.length < required || args.length > limit)
    die(`${args.length < required ? 'Not enough' : 'Too many'} arguments for ${describeBuiltin(name)}`);
  return `CORE::${name}(${kinds.slice(0, args.length).map((kind, index) => operandSource(name, kind, index, args))})`;
}

/** Runs source text in the caller's place, with `args` as its `@_`. */
function runnerAtCaller(): (text: string, args: Slot[], want: Want) => Result {
  const compiled = new Map<string, Code>();
  return (text, args, want) => {
    const { id, file, line, stash, hints } = currentSite();
    const key = `${id} ${text}`;
    const source = { kind: 'eval', text, isCharacters: false, file, firstLine: line } as const;
    if (!compiled.has(key)) compiled.set(key, retain(compileSource(source, stash, hints)));
    // `&CORE::shift()` works on the `@_` of its caller.
    if (args.length === 0) return compiled.get(key)!.body([], want);
    const outer = bindArguments(args);
    try {
      return compiled.get(key)!.body([], want);
    } finally {
      unbindArguments(outer);
      state.site = id;
    }
  };
}

function coreSub(stash: Stash, name: string): Code {
  const run = runnerAtCaller();
  const code = new Code(stash, name, (args, want) => {
    const text = callSource(name, args);
    if (name === 'break' || name === 'continue')
      leaveTopic(name, `Can't "${name}" outside a ${name === 'break' ? 'given' : 'when'} block`);
    return run(text, args, want);
  });
  code.prototype = corePrototype(name);
  if (builtins.get(name)?.lvalue === undefined) return code;
  code.isLvalue = true;
  code.target = (args) => {
    if (name === 'keys' && valueOf(args[0]) instanceof PerlArray)
      die("Can't return a temporary from lvalue subroutine");
    return (run(`\\scalar(${callSource(name, args)})`, args, Want.Scalar) as ScalarReference).target;
  };
  return code;
}

stashNamed('CORE');

onCoreGlobCreated((glob) => {
  const { stash, name } = glob;
  const hasSub =
    corePrototype(name) === undefined ? onlyByName.has(name) || name === 'select' : !withoutSub.has(name);
  if (hasSub) glob.setCode(temporary(coreSub(stash, name)));
});
