// Parsing a list of layers, such as `:raw:encoding(UTF-8)`.
import { Errno, failed } from '../os/errno.ts';
import { warnIf } from '../runtime/warnings.ts';
import { layerKinds, type LayerRequest } from './stream.ts';

function rejectLayers(errno: number, message: string): undefined {
  warnIf('layer', message);
  return failed(errno, undefined);
}

/** Where the `(` at the start of `text` is closed, or -1. */
function closingParenthesis(text: string): number {
  for (let index = 0, depth = 0; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index;
  }
  return -1;
}

/** Undefined, with a warning, if the list is malformed or names an unknown layer. */
export function parseLayers(list: string): LayerRequest[] | undefined {
  const requests: LayerRequest[] = [];
  while ((list = list.replace(/^[\s:]+/, '')) !== '') {
    const name = /^[A-Za-z_]\w*/.exec(list)?.[0];
    if (name === undefined) {
      const quoted = list[0] === "'" ? `"'"` : `'${list[0]}'`;
      return rejectLayers(
        Errno.EINVAL,
        `Invalid separator character ${quoted} in PerlIO layer specification ${list}`,
      );
    }
    const rest = list.slice(name.length);
    const end = rest.startsWith('(') ? closingParenthesis(rest) : undefined;
    if (end === -1) return rejectLayers(Errno.EINVAL, `Argument list not closed for PerlIO layer "${list}"`);
    if (!layerKinds.has(name)) return rejectLayers(Errno.ENOENT, `Unknown PerlIO layer "${name}"`);
    requests.push({ name, argument: end === undefined ? undefined : rest.slice(1, end) });
    list = rest.slice((end ?? -1) + 1);
  }
  return requests;
}
