// The functions of PerlIO that need no `use`.
import { BufferLayer, StdioLayer } from '../io/buffer-layer.ts';
import { CrlfLayer } from '../io/crlf-layer.ts';
import { handleOf } from '../io/file-handle.ts';
import { globIfHandle, handleGlob } from '../io/handle-lookup.ts';
import type { Layer } from '../io/layer.ts';
import { layerKinds } from '../io/stream.ts';
import { UnixLayer } from '../io/unix-layer.ts';
import { toBoolean, toPerlString, toText } from '../runtime/convert.ts';
import { temporary } from '../runtime/counted.ts';
import { bless } from '../runtime/destructors.ts';
import { die } from '../runtime/errors.ts';
import { Referent } from '../runtime/referent.ts';
import { newScalar, referenceTo } from '../runtime/scalar.ts';
import type { Value } from '../runtime/value.ts';
import { NativePackage } from './registry.ts';

/** The `PERLIO_F_` bits that perliol documents. */
function flagsOf(layer: Layer): number {
  const flags: [boolean, number][] = [
    [layer.isAtEnd, 0x100],
    [layer.access.canWrite, 0x200],
    [layer.access.canRead, 0x400],
    [layer.error !== 0, 0x800],
    [layer.access.canWrite && !layer.access.canRead && !layer.access.appends, 0x1000],
    [layer.access.appends, 0x2000],
    [layer instanceof CrlfLayer, 0x4000],
    [layer.isUtf8, 0x8000],
    [layer instanceof UnixLayer, 0x200000],
    [layer instanceof BufferLayer || layer instanceof CrlfLayer, 0x400000],
  ];
  return flags.reduce((bits, [isSet, bit]) => (isSet ? bits | bit : bits), 0);
}

function getLayers([value, ...options]: Value[]): Value[] {
  if (options.length % 2 !== 0) die('Usage: PerlIO::get_layers(filehandle[,args])');
  let [isOutput, wantsDetails] = [false, false];
  for (let index = 0; index < options.length; index += 2) {
    const [key, isOn] = [toText(options[index]), toBoolean(options[index + 1])];
    if (key === 'details') wantsDetails = isOn;
    else if (key === 'input' || key === 'output') isOutput = isOn === (key === 'output');
    else die(`get_layers: unknown argument '${key}'`);
  }
  const handle = handleOf(
    globIfHandle(value) ?? (value instanceof Referent ? undefined : handleGlob(toPerlString(value))),
  );
  const layers = (isOutput ? handle?.output : handle?.stream)?.layers ?? [];
  return (layers[1] instanceof StdioLayer ? layers.slice(1) : layers).flatMap((layer): Value[] => {
    const { name, argument, isUtf8 } = layer;
    if (wantsDetails) return [name, argument, flagsOf(layer)];
    // An unbuffered layer has nowhere to keep what `eof` has looked at.
    if (layer instanceof UnixLayer && layer.offset < layer.input.length) return [name, 'pending'];
    return [argument === undefined ? name : `${name}(${argument})`, ...(isUtf8 ? ['utf8'] : [])];
  });
}

export function installPerlIo(): void {
  new NativePackage('PerlIO').sub('get_layers', getLayers, '*;@');
  const layer = new NativePackage('PerlIO::Layer').sub('NoWarnings', () => []);
  layer.sub('find', ([, name]) =>
    layerKinds.has(toText(name ?? die('Usage class->find(name[,load])')))
      ? bless(referenceTo(temporary(newScalar(name))), layer.stash)
      : undefined,
  );
}
