// Runs (?{ }) and (??{ }) in the middle of a match. A block's `local`s and its effect on $^R last until
// the engine backtracks over it or the match ends.
import { callScalar } from '../runtime/code.ts';
import { toBoolean } from '../runtime/convert.ts';
import { keepAlive, retain } from '../runtime/counted.ts';
import { die } from '../runtime/errors.ts';
import { enterSub, leaveSub } from '../runtime/frames.ts';
import { localHeight, localizeScalar, onScopeExit, restoreLocals } from '../runtime/local.ts';
import { type Scalar, specialOf, temporaryScalar } from '../runtime/scalar.ts';
import { currentSite } from '../runtime/site.ts';
import { controlName } from '../runtime/special-variables.ts';
import { state } from '../runtime/state.ts';
import type { PerlString } from '../runtime/strings.ts';
import { globNamed } from '../runtime/symbols.ts';
import { type Value, Want } from '../runtime/value.ts';
import type { Backtracker } from './backtracker.ts';
import type { BlockRunner } from './calls.ts';
import { lastMatch, Match } from './match.ts';
import { switchLetters } from './modifiers.ts';
import type { CodeBlock, Regex } from './regex.ts';

/** The variable that the next match is bound to, if there is one. Its code blocks see that as `$_`. */
export const binding: { target: Scalar | undefined } = { target: undefined };

/** The patterns whose code blocks are running, each with the last match before it began. */
const running: { readonly regex: Regex; readonly previous: Match | undefined }[] = [];

/** What an empty `m//` stands for. Inside a code block, that is not the pattern that is running. */
export function lastPattern(): Regex | undefined {
  const last = lastMatch()?.regex;
  const current = running.at(-1);
  if (current === undefined || last !== current.regex) return last;
  const earlier = current.previous?.regex;
  return earlier?.parsed === current.regex.parsed ? die('Infinite recursion via empty pattern') : earlier;
}

const lastResult = (): Scalar => globNamed(controlName('R')).scalar;

/** To `caller`, the blocks of a `qr//` are in an anonymous sub. Others are part of the code round them. */
function callBlock({ code, isQuoted }: CodeBlock): Value {
  const { site } = state;
  const frame = isQuoted ? enterSub(code, undefined, Want.Scalar) : undefined;
  try {
    return callScalar(code, []);
  } finally {
    if (frame) leaveSub(code, frame);
    state.site = site;
  }
}

function blockRunner(regex: Regex, subject: PerlString, topic: Scalar): BlockRunner {
  return {
    run({ block, role, modifiers }, engine) {
      const { compileResult } = regex.blocks[block];
      const [height, previous] = [localHeight(), keepAlive(lastResult().get())];
      engine.onBacktrack(() => {
        restoreLocals(height);
        lastResult().set(previous);
      }, true);
      const match = (state.lastMatch = matchSoFar(regex, subject, engine, engine.registers.slice()));
      specialOf(topic).position = match.indexOf(engine.offset);
      if (engine.verbs.passedName !== undefined)
        currentSite().stash.glob('REGMARK').scalar.set(engine.verbs.passedName);
      const { operation } = state;
      const result = callBlock(regex.blocks[block]);
      state.operation = operation;
      if (role === 'condition') return toBoolean(result);
      if (role === 'statement') {
        lastResult().set(result);
        return true;
      }
      const inner = compileResult(result, modifiers.charset + switchLetters(modifiers));
      for (const innerBlock of inner.blocks) keepAlive(innerBlock.code);
      return { program: inner.matcherFor(subject).program, blocks: blockRunner(inner, subject, topic) };
    },
  };
}

/** Makes `topic` be `$_`, and arranges for its `pos` to be put back. */
function bindTopic(topic: Scalar): void {
  const { position, matchedEmpty } = specialOf(topic);
  onScopeExit(() => Object.assign(specialOf(topic), { position, matchedEmpty }));
  const glob = globNamed('_');
  localizeScalar(glob);
  glob.slots.scalar = retain(topic);
}

export function withCodeBlocks(
  regex: Regex,
  subject: PerlString,
  engine: Backtracker,
  search: () => boolean,
): boolean {
  const { site, operation } = state;
  const previous = lastMatch();
  const height = localHeight();
  running.push({ regex, previous });
  const topic = keepAlive(binding.target) ?? temporaryScalar(subject);
  for (const { code } of regex.blocks) keepAlive(code);
  binding.target = undefined;
  bindTopic(topic);
  engine.blocks = blockRunner(regex, subject, topic);
  try {
    const found = search();
    state.site = site;
    state.operation = operation;
    return found;
  } finally {
    running.pop();
    const result = keepAlive(lastResult().get());
    restoreLocals(height);
    lastResult().set(result);
    state.lastMatch = previous;
  }
}

/** The match up to where the engine has got. It keeps `registers`. */
export function matchSoFar(
  regex: Regex,
  subject: PerlString,
  engine: Backtracker,
  registers: number[],
): Match {
  registers[2] = engine.parens;
  return new Match(regex, subject, engine.start, engine.offset, undefined, registers);
}
