// The XS half of Digest::MD5.
import { toInteger, toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { Referent } from '../../runtime/referent.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { warnIf } from '../../runtime/warnings.ts';
import { toBuffer } from '../byte-strings.ts';
import { NativeObjects } from '../native-objects.ts';
import type { Installer } from '../registry.ts';
import { BlockHash, digestOfMessage } from './block-hash.ts';
import { addFile, defineCommonMethods, defineFunctions, type Digest, joinedOctets } from './digests.ts';

const md5 = { prefix: 'MD5', digestSize: 16, stateSize: 16 };
const startMd5 = (): BlockHash => new BlockHash(md5);

/** Gives the number of whole blocks, the state and the bytes left over, or restores those. */
function md5Context(digest: Digest, [blocks, saved, rest]: Value[]): Value[] {
  if (saved === undefined) {
    const { length, waitingBits, state, block } = digest.hash;
    const waiting = waitingBits > 0 ? [block.toString('latin1', 0, waitingBits / 8)] : [];
    return [Math.floor(length / 512), state.toString('latin1'), ...waiting];
  }
  digest.hash = Object.assign(startMd5(), { length: 512 * toInteger(blocks), state: toBuffer(saved) }).add(
    toBuffer(rest ?? ''),
  );
  return [];
}

function warnOfMisuse([first, ...rest]: Value[], name: string): void {
  const complain = (misuse: string): void => warnIf('syntax', `&Digest::MD5::${name} function ${misuse}`);
  if (first instanceof Referent && first.blessing?.name === 'Digest::MD5')
    complain('probably called as method');
  else if (first instanceof Referent && rest.length === 0) complain('called with reference argument');
  else if (first === 'Digest::MD5' && rest.length > 0) complain('probably called as class method');
}

export const installMd5: Installer = (module) => {
  const objects = new NativeObjects<Digest>('Digest::MD5');
  defineFunctions(module, 'md5', (values, name) => {
    warnOfMisuse(values, name);
    return digestOfMessage(md5, joinedOctets(values));
  });
  defineCommonMethods(module, objects);
  module
    .checked('new', 'xclass', (invocant) => {
      if (!(invocant instanceof Referent))
        return objects.wrap({ start: startMd5, hash: startMd5() }, stashNamed(toText(invocant)));
      objects.unwrap(invocant).hash = startMd5();
      return invocant;
    })
    .checked('addfile', 'self, fh', (object, handle) =>
      addFile(objects.unwrap(object), handle) ? object : die('Reading from filehandle failed'),
    )
    .checked('context', 'ctx, ...', (object, ...saved) =>
      saved.length > 0
        ? [...md5Context(objects.unwrap(object), saved), object]
        : md5Context(objects.unwrap(object), []),
    );
};
