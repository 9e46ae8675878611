// An open file: a stack of layers, which `:name(argument)` lists change.
import { Errno, failed, preservingErrno } from '../os/errno.ts';
import { state } from '../runtime/state.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import { BufferLayer, StdioLayer } from './buffer-layer.ts';
import { CrlfLayer } from './crlf-layer.ts';
import { EncodingLayer } from './encoding-layer.ts';
import { findEncoding } from './encodings.ts';
import { type Access, type Layer, unexplainedError } from './layer.ts';
import { UnixLayer } from './unix-layer.ts';

export interface LayerRequest {
  readonly name: string;
  readonly argument: string | undefined;
}

/** Every open stream, oldest first. */
const openStreams = new Set<Stream>();

/** The streams on descriptors 0, 1 and 2, whichever handles they belong to. */
export const standardStreams: (Stream | undefined)[] = [];

export class Stream {
  top: Layer;

  constructor(top: Layer) {
    this.top = top;
    openStreams.add(this);
    const { descriptor } = top;
    if (descriptor >= 0 && descriptor <= 2) standardStreams[descriptor] ??= this;
  }

  /** With the usual layers, unless `requests` start from `:unix` or `:stdio`. */
  static onDescriptor(descriptor: number, access: Access, requests: LayerRequest[] = []): Stream | undefined {
    const base = requests.findLastIndex(({ name }) => name === 'unix' || name === 'stdio');
    const unix = new UnixLayer(descriptor, access);
    const rest = requests.slice(requests[base]?.name === 'unix' ? base + 1 : Math.max(base, 0));
    return new Stream(base < 0 ? new BufferLayer(access, unix) : unix).withLayers(rest);
  }

  /** The layers from `top` down, which stay the business of the stream that they are in. */
  static view(top: Layer): Stream {
    const stream = new Stream(top);
    openStreams.delete(stream);
    return stream;
  }

  get descriptor(): number {
    return this.top.descriptor;
  }

  /** From the bottom up. */
  get layers(): Layer[] {
    const layers: Layer[] = [];
    for (let layer: Layer | undefined = this.top; layer; layer = layer.below) layers.unshift(layer);
    return layers;
  }

  /** For a new stream, which is closed if a layer cannot be added. */
  withLayers(requests: LayerRequest[]): Stream | undefined {
    if (this.apply(requests)) return this;
    preservingErrno(() => this.close());
  }

  apply(requests: LayerRequest[]): boolean {
    return requests.every(({ name, argument }) => layerKinds.get(name)!(this, argument));
  }

  push(layer: Layer): true {
    this.top = layer;
    return true;
  }

  pop(): true {
    const { below } = this.top;
    if (below === undefined) return true;
    this.top.detach();
    return this.push(below);
  }

  /** The same layers on another descriptor. */
  duplicate(descriptor: number): Stream {
    const stream = new Stream(this.copyLayers(descriptor, this.top.access));
    for (const layer of stream.layers) if (layer instanceof BufferLayer) layer.isUnbuffered = false;
    return stream;
  }

  private copyLayers(descriptor: number, access: Access): Layer {
    const [bottom, ...others] = this.layers;
    let top = descriptor < 0 ? bottom.copy(undefined, access) : new UnixLayer(descriptor, access);
    top.isUtf8 = bottom.isUtf8;
    for (const layer of others) (top = layer.copy(top, access)).isUtf8 = layer.isUtf8;
    return top;
  }

  /** Starts afresh, with the same layers, after another file has taken over the descriptor. */
  restart(access: Access): void {
    const { layers, descriptor } = this;
    this.top = this.copyLayers(descriptor, access);
    for (const layer of layers) if (layer instanceof UnixLayer) layer.detach();
  }

  /** False if closing fails or anything failed earlier, with that error in `$!`. */
  close(): boolean {
    openStreams.delete(this);
    const standard = standardStreams.indexOf(this);
    if (standard >= 0) standardStreams[standard] = undefined;
    const { error } = this.top;
    if (error !== 0) state.errno = error === unexplainedError ? 0 : error;
    return this.top.close() && error === 0;
  }
}

/** Before `fork` and `exec`, so that nothing is written twice and a child reads on from where we are. */
export function flushAllStreams(): void {
  for (const stream of openStreams) stream.top.flush();
}

function makeRaw(stream: Stream): boolean {
  const lowest = stream.layers.find((layer) => layer.changesData);
  const { top } = stream;
  const isFlushed = top.flush();
  while (lowest && stream.top !== lowest.below) {
    if (stream.top !== top) stream.top.abandon();
    stream.pop();
  }
  for (const layer of stream.layers) layer.isUtf8 = false;
  return isFlushed;
}

function markUtf8(stream: Stream, isUtf8: boolean): true {
  stream.top.isUtf8 = isUtf8;
  return true;
}

function pushEncoding(stream: Stream, name = ''): boolean {
  const encoding = preservingErrno(() => findEncoding(name));
  if (encoding) return stream.push(new EncodingLayer(stream.top.access, stream.top, encoding));
  warnByDefault('layer', `Cannot find encoding "${name}"`);
  return failed(Errno.EINVAL, false);
}

function pushUnix(stream: Stream): true {
  stream.top.flush();
  return stream.push(new UnixLayer(stream.descriptor, stream.top.access, stream.top));
}

/** Unlike the other buffers, this one takes characters if the layer below does. A second one is dropped again. */
function pushCrlf(stream: Stream): true {
  const { top } = stream;
  if (!(top instanceof CrlfLayer)) stream.push(new CrlfLayer(top.access, top));
  // Asking for the position flushes an appending layer.
  else top.tell();
  return markUtf8(stream, top.isUtf8);
}

const pushing = (Kind: typeof BufferLayer) => (stream: Stream) =>
  stream.push(new Kind(stream.top.access, stream.top));

/** What each name in a list of layers does to a stream. */
export const layerKinds = new Map<string, (stream: Stream, argument: string | undefined) => boolean>([
  ['unix', pushUnix],
  ['perlio', pushing(BufferLayer)],
  ['stdio', pushing(StdioLayer)],
  ['crlf', pushCrlf],
  ['encoding', pushEncoding],
  ['raw', makeRaw],
  ['utf8', (stream) => markUtf8(stream, true)],
  ['bytes', (stream) => markUtf8(stream, false)],
  ['pop', (stream) => stream.pop()],
  // Only `open` can make use of it, and has by now.
  ['scalar', () => true],
]);
