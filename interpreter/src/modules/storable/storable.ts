// The XS half of Storable.
import { handleOf } from '../../io/file-handle.ts';
import { handleGlob } from '../../io/handle-lookup.ts';
import { Layer } from '../../io/layer.ts';
import { growStack } from '../../os/stack.ts';
import { toInteger } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { protectResult } from '../../runtime/frames.ts';
import { Referent } from '../../runtime/referent.ts';
import { state } from '../../runtime/state.ts';
import { type Value } from '../../runtime/value.ts';
import { toOctets } from '../byte-strings.ts';
import { defineConstants } from '../constants.ts';
import { NativePackage, type Installer } from '../registry.ts';
import { fileSignature, formatVersion, Permission, storableSetting } from './format.ts';
import { ImageReader, type ImageSource } from './reader.ts';
import { ImageWriter } from './writer.ts';

const allPermissions = Permission.bless | Permission.tie;
const activity = { storing: 0, retrieving: 0, wasNetworkOrder: false };

function during<Outcome>(kind: 'storing' | 'retrieving', run: () => Outcome): Outcome {
  growStack();
  activity[kind]++;
  try {
    return run();
  } finally {
    activity[kind]--;
  }
}

function freeze(root: Value, isNetworkOrder: boolean, isCloning = false): string {
  if (!(root instanceof Referent)) die('Not a reference');
  const writer = new ImageWriter(isNetworkOrder, isCloning);
  during('storing', () => writer.writeReferent(root));
  activity.wasNetworkOrder = isNetworkOrder;
  return writer.image.get();
}

function retrieve(source: ImageSource, permissions: Value, isCloning = false): Value {
  const reader = new ImageReader(source, toInteger(permissions ?? allPermissions), isCloning);
  // The reader's counts must go at once, or what only a weak reference holds would linger.
  const floor = state.temporaries;
  const root = protectResult(
    during('retrieving', () => reader.readImage()),
    floor,
  );
  activity.wasNetworkOrder = reader.isNetworkOrder;
  return root;
}

function stringSource(image: Value): ImageSource {
  const bytes = toOctets(image, 'Frozen string corrupt - contains characters outside 0-255');
  let offset = 0;
  return { kind: 'string', read: (length) => bytes.slice(offset, (offset += length)) };
}

const topLayer = (handle: Value): Layer | undefined => handleOf(handleGlob(handle))?.stream?.top;

function store(handle: Value, root: Value, isNetworkOrder: boolean): Value {
  const image = fileSignature + freeze(root, isNetworkOrder);
  return topLayer(handle)?.write(image) || undefined;
}

function defineLimit(module: NativePackage, name: string, variable: string): void {
  module.sub(name, ([limit]) => {
    if (limit !== undefined) module.scalar(variable, toInteger(limit));
    return storableSetting(variable);
  });
}

export const installStorable: Installer = (module) => {
  const { major, minor } = formatVersion;
  defineConstants(module, { BIN_MAJOR: major, BIN_MINOR: minor, BIN_WRITE_MINOR: minor, CAN_FLOCK: true });
  defineLimit(module, 'stack_depth', 'recursion_limit');
  defineLimit(module, 'stack_depth_hash', 'recursion_limit_hash');
  module
    .checked('mstore', 'obj', (root) => freeze(root, false), '$')
    .checked('net_mstore', 'obj', (root) => freeze(root, true), '$')
    .checked('pstore', 'f, obj', (handle, root) => store(handle, root, false), '$$')
    .checked('net_pstore', 'f, obj', (handle, root) => store(handle, root, true), '$$')
    .checked(
      'mretrieve',
      'sv, flag=6',
      (image, permissions) => retrieve(stringSource(image), permissions),
      '$;$',
    )
    .checked(
      'pretrieve',
      'f, flag=6',
      (handle, permissions) =>
        retrieve({ kind: 'file', read: (length) => topLayer(handle)?.read(length) ?? '' }, permissions),
      '$;$',
    )
    .checked(
      'dclone',
      'sv',
      (root) => retrieve(stringSource(freeze(root, false, true)), allPermissions, true),
      '$',
    )
    .sub('is_storing', () => activity.storing > 0, '')
    .sub('is_retrieving', () => activity.retrieving > 0, '')
    .sub('last_op_in_netorder', () => activity.wasNetworkOrder, '');
};
