// `__END__` and `__DATA__`, which end the code and open `DATA` on the rest.
import { compiling } from '../runtime/hints.ts';
import { mainStash } from '../runtime/symbols.ts';
import type { Parser } from './parser.ts';

const endMarker = /(?:CORE::)?__(?:END|DATA)__(?!\w|::|[ \t]*=>)|[\x04\x1a]/y;

export const seesEndMarker = (parser: Parser): boolean => parser.looksAt(endMarker);

/** At an end marker, drops the rest of the source. */
export function acceptEndMarker(parser: Parser): boolean {
  if (!seesEndMarker(parser)) return false;
  const { input, source, position, text } = parser;
  const epilogue = input.outer ? '' : (source.epilogue ?? '');
  parser.accept('CORE::');
  const isData = parser.sees('__DATA__');
  if (
    source.kind !== 'eval' &&
    !input.outer &&
    (isData || (source.kind === 'main' && parser.sees('__END__')))
  ) {
    const rest = text.slice(parser.lineEnd() + 1, text.length - parser.addedAtEnd);
    const glob = (isData ? compiling.stash : mainStash).glob('DATA');
    parser.host.openData(glob, rest, source.text.length - rest.length, parser.isUtf8);
  }
  parser.text = input.text = `${text.slice(0, position)} ${epilogue}`;
  parser.position = position;
  return true;
}
