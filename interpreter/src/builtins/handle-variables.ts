// The special variables that describe handles.
import { current, lastReadGlob } from '../io/current-handles.ts';
import { ensureHandle, handleOf } from '../io/file-handle.ts';
import { inPlace } from '../io/in-place.ts';
import { separators, setInputSeparator } from '../io/records.ts';
import { inheritance } from '../os/descriptors.ts';
import { toBytes, toInteger, toText } from '../runtime/convert.ts';
import { exchange } from '../runtime/counted.ts';
import { compiling, Hint } from '../runtime/hints.ts';
import { Special } from '../runtime/special.ts';
import { controlName, defineMagicScalar } from '../runtime/special-variables.ts';
import { onGlobCreated } from '../runtime/symbols.ts';
import type { Value } from '../runtime/value.ts';

/** `$.` */
class LineNumber extends Special {
  /** What it reads as when there is no handle to ask. */
  private last: Value = undefined;

  get(): Value {
    return (this.last = handleOf(lastReadGlob())?.lineNumber ?? this.last);
  }

  set(value: Value): void {
    const handle = handleOf(lastReadGlob());
    this.last = value === undefined ? undefined : toInteger(value);
    if (handle && this.last !== undefined) handle.lineNumber = this.last;
  }

  /** `local $.` saves which handle it refers to, not the number. */
  override saveForLocal(): () => void {
    const { lastRead } = current;
    const { last } = this;
    return () => {
      current.lastRead = lastRead;
      this.last = last;
    };
  }
}

onGlobCreated('.', (glob) => glob.scalar.replace(new LineNumber()));
defineMagicScalar(controlName('LAST_FH'), lastReadGlob);
defineMagicScalar('/', () => separators.input, setInputSeparator);

defineMagicScalar(
  '\\',
  () => separators.output,
  (value) => (separators.output = exchange(separators.output, value)),
);

defineMagicScalar(
  '|',
  () => Number(handleOf(current.selected)?.autoflush ?? 0),
  (value) => {
    const handle = ensureHandle(current.selected);
    handle.autoflush = toInteger(value ?? 0) !== 0;
    if (handle.autoflush) handle.output?.top.flush();
  },
);

defineMagicScalar(
  controlName('F'),
  () => inheritance.highestSystemDescriptor,
  (value) => (inheritance.highestSystemDescriptor = toInteger(value ?? 0)),
);

defineMagicScalar(
  controlName('I'),
  () => inPlace.extension,
  (value) => (inPlace.extension = value === undefined ? undefined : toBytes(value)),
);

const layerHints = [
  ['open<', Hint.inputLayers],
  ['open>', Hint.outputLayers],
] as const;

/** `${^OPEN}`: the default layers for input and for output, with a NUL between, in the code being compiled. */
export function setDefaultLayers(value: Value): void {
  const lists = value === undefined ? [] : `${toText(value)}\0`.split('\0');
  const hash = new Map(compiling.hints.hash);
  let { bits } = compiling.hints;
  layerHints.forEach(([key, bit], index) => {
    if (index in lists) hash.set(key, lists[index]);
    else hash.delete(key);
    bits = index in lists ? bits | bit : bits & ~bit;
  });
  compiling.hints = compiling.hints.withBits(bits).withHash(hash);
}

defineMagicScalar(
  controlName('OPEN'),
  () => {
    const { hash } = compiling.hints;
    return layerHints.some(([key]) => hash.has(key))
      ? layerHints.map(([key]) => toText(hash.get(key) ?? '')).join('\0')
      : undefined;
  },
  setDefaultLayers,
);
