// `eval STRING`
import type { Code, Container } from '../runtime/code.ts';
import { toStringOperand } from '../runtime/comparison.ts';
import { die } from '../runtime/errors.ts';
import { enterEval, type Evaluation, leaveFrame } from '../runtime/frames.ts';
import { Hint } from '../runtime/hints.ts';
import { currentSite } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import { hasWideCharacters, type PerlString, textOf } from '../runtime/strings.ts';
import { type Result, type Value, Want } from '../runtime/value.ts';
import type { Lexical, SubDefinition, VisibleNames } from '../syntax/ast.ts';
import { catchError, clearError, finishEval } from './catching.ts';
import { EvalCache } from './eval-cache.ts';
import { compileSource } from './host.ts';

export interface EvalScope {
  readonly visible: VisibleNames;
  readonly owner: SubDefinition;
  /** `evalbytes` */
  readonly bytes?: boolean;
}

let evalCount = 0;

interface Surroundings {
  /** Where each visible lexical is among the containers that the running code hands over. */
  readonly indexes: ReadonlyMap<Lexical, number>;
  readonly cache: EvalCache;
}

const surroundings = new WeakMap<EvalScope, Surroundings>();

function surroundingsOf(scope: EvalScope): Surroundings {
  if (!surroundings.has(scope)) {
    const lexicals = [...scope.visible.values()].filter((entry) => 'sigil' in entry);
    surroundings.set(scope, {
      indexes: new Map(lexicals.map((lexical, index) => [lexical, index])),
      cache: new EvalCache(),
    });
  }
  return surroundings.get(scope)!;
}

/** Compiles a string where the running statement stands. `containers` go with the lexicals of `scope`. */
export function compileString(
  source: PerlString,
  scope: EvalScope,
  containers: Container[],
  hints = currentSite().hints,
): Code {
  const { stash } = currentSite();
  const { indexes, cache } = surroundingsOf(scope);
  const environment = (lexical: Lexical): Container | undefined => containers[indexes.get(lexical) ?? -1];
  const isCharacters = !scope.bytes && typeof source !== 'string';
  const ignoresUtf8 = scope.bytes || hints.hasFeature('unicode_eval');
  const file = `(eval ${++evalCount})`;
  const unit = {
    kind: 'eval',
    text: textOf(source),
    isCharacters,
    file,
    firstLine: 1,
    outer: scope,
  } as const;
  const compile = (): Code =>
    compileSource(unit, stash, ignoresUtf8 ? hints.withBits(hints.bits & ~Hint.utf8) : hints, environment);
  if (typeof source !== 'string') return compile();
  return cache.find(source, file, (lexical) => environment(lexical)!) ?? cache.add(source, file, compile);
}

/** Runs what `compile` gives in an `eval` frame, setting `$@`. */
export function runCatching(evaluation: Evaluation, want: Want, compile: () => Code): Result {
  const floor = state.temporaries;
  const frame = enterEval(evaluation, want);
  try {
    clearError();
    const result = compile().body([], want);
    finishEval(want, floor);
    return result;
  } catch (thrown) {
    catchError(thrown, floor);
    return want === Want.List ? [] : undefined;
  } finally {
    leaveFrame(frame);
  }
}

/** Each level compiles, so a runaway would take minutes to fill the stack. */
const mostRunningEvals = 20_000;
let runningEvals = 0;

export function evaluateString(value: Value, scope: EvalScope, containers: Container[], want: Want): Result {
  const source = toStringOperand(value);
  if (scope.bytes && hasWideCharacters(textOf(source))) die('Wide character in evalbytes');
  const evaluation = { text: source, isRequire: false, catches: true };
  if (runningEvals >= mostRunningEvals)
    die(`Deep recursion limit exceeded: ${mostRunningEvals} string evals are running`);
  runningEvals++;
  try {
    return runCatching(evaluation, want, () => compileString(source, scope, containers));
  } finally {
    runningEvals--;
  }
}
