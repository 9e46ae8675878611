// Parsing the arguments of `open`.
import { O_APPEND, O_CREAT, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } from '../os/files.ts';
import { toText } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { currentSite } from '../runtime/site.ts';
import type { Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import { parseLayers } from './layer-list.ts';
import type { Access } from './layer.ts';
import type { LayerRequest } from './stream.ts';

export const readOnly: Access = { canRead: true, canWrite: false, appends: false };
export const writeOnly: Access = { canRead: false, canWrite: true, appends: false };
export const readWrite: Access = { canRead: true, canWrite: true, appends: false };

export const flagsOfMode: Record<string, number> = {
  '<': O_RDONLY,
  '>': O_WRONLY | O_CREAT | O_TRUNC,
  '>>': O_WRONLY | O_CREAT | O_APPEND,
  '+<': O_RDWR,
  '+>': O_RDWR | O_CREAT | O_TRUNC,
  '+>>': O_RDWR | O_CREAT | O_APPEND,
};

export function accessOfFlags(flags: number): Access {
  const direction = flags & (O_WRONLY | O_RDWR);
  return {
    canRead: direction !== O_WRONLY,
    canWrite: direction !== O_RDONLY,
    appends: direction !== O_RDONLY && (flags & O_APPEND) !== 0,
  };
}

export interface OpenMode {
  /** `standard` is `-`; `duplicate` is `&`; `alias` is `&=`. */
  readonly kind: 'file' | 'standard' | 'duplicate' | 'alias' | 'pipe';
  /** As for open(2). */
  readonly flags: number;
  readonly layers: string;
  readonly targets: Value[];
}

const trim = (text: string): string => text.replace(/^[ \t\n\r\f\v]+|[ \t\n\r\f\v]+$/g, '');
const redirection = /^(\+?(?:<|>>?))(&=?)?(.*)$/s;
const kindOf = (ampersand: string | undefined) =>
  !ampersand ? 'file' : ampersand === '&' ? 'duplicate' : 'alias';

function pipeMode(isOutput: boolean, layers: string, targets: Value[]): OpenMode {
  return { kind: 'pipe', flags: isOutput ? O_WRONLY : O_RDONLY, layers, targets };
}

/** The two-argument form, where one string has both the mode and the name. */
export function parseModeAndName(expression: string): OpenMode {
  const text = trim(expression);
  if (text.startsWith('|')) {
    if (text.length > 1 && text.endsWith('|')) warnIf('pipe', "Can't open bidirectional pipe");
    return pipeMode(true, '', [trim(text.slice(1).replace(/\|$/, ''))]);
  }
  const match = redirection.exec(text);
  if (!match && text.endsWith('|')) return pipeMode(false, '', [trim(text.slice(0, -1))]);
  const [, mode, ampersand, rest] = match ?? ['', '<', undefined, text];
  const name = trim(rest);
  const isStandard = !ampersand && /^-($|[\s:])/.test(name);
  return {
    kind: isStandard ? 'standard' : kindOf(ampersand),
    flags: flagsOfMode[mode],
    layers: '',
    targets: [name],
  };
}

export function parseMode(mode: string, targets: Value[]): OpenMode {
  if (Object.hasOwn(flagsOfMode, mode))
    return { kind: 'file', flags: flagsOfMode[mode], layers: '', targets };
  const text = trim(mode);
  if (/^(\|-|-\|)/.test(text)) return pipeMode(text[0] === '|', text.slice(2), targets);
  const [, symbol, ampersand, layers] = redirection.exec(text) ?? [];
  if (symbol !== undefined && /^\s*($|:)/.test(layers)) {
    return { kind: kindOf(ampersand), flags: flagsOfMode[symbol], layers, targets };
  }
  if (symbol !== undefined && parseLayers(layers))
    return parseMode(`${symbol}${ampersand ?? ''}:${layers}`, targets);
  die(`Unknown open() mode '${text}'`);
}

/** What `use open` and `-C` ask for, where the program names no layers. */
export function defaultLayers(access: Access): LayerRequest[] | undefined {
  const layers = currentSite().hints.hash.get(access.canRead ? 'open<' : 'open>');
  return layers === undefined ? [] : parseLayers(toText(layers));
}
