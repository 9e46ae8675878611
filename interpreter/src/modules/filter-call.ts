// The XS half of Filter::Util::Call: source filters written in Perl.
import { callScalar } from '../runtime/code.ts';
import { toBoolean, toBytes, toInteger, toPerlString } from '../runtime/convert.ts';
import { retain } from '../runtime/counted.ts';
import { toCallable } from '../runtime/dereference.ts';
import { localHeight, localizeScalar, restoreLocals } from '../runtime/local.ts';
import { callMethod } from '../runtime/methods.ts';
import { Scalar } from '../runtime/scalar.ts';
import { concatenate } from '../runtime/strings.ts';
import { mainStash } from '../runtime/symbols.ts';
import { type Value } from '../runtime/value.ts';
import { requestSourceFilter, SourceReader, type SourceFilter } from '../syntax/source-filters.ts';
import { type Installer } from './registry.ts';

/** The filter whose code is running. */
let running: { reader: SourceReader; isDeleted: boolean } | undefined;

const topic = (): Scalar => mainStash.glob('_').scalar;

/** `run` reads into `$_`, changes it, and gives a status: positive to go on, and otherwise the end. */
function filterFrom(run: () => Value): SourceFilter {
  let isOver = false;
  return (reader) => {
    if (isOver) return undefined;
    const [outer, height] = [running, localHeight()];
    const current = (running = { reader, isDeleted: false });
    try {
      localizeScalar(mainStash.glob('_')).set('');
      const status = toInteger(run() ?? 0);
      const piece = status < 0 ? '' : toBytes(topic().get() ?? '');
      const endsSource = piece === '' && status <= 0;
      if (endsSource && !current.isDeleted) reader.read(Infinity);
      isOver = endsSource || current.isDeleted;
      return piece;
    } finally {
      restoreLocals(height);
      running = outer;
    }
  };
}

function readIntoTopic(size: Value): Value {
  const piece = running?.reader.read(toInteger(size ?? 0)) ?? '';
  if (piece === '') return 0;
  const text = concatenate(toPerlString(topic().get() ?? ''), piece);
  topic().set(text);
  return text.length;
}

function addFilter(object: Value, _packageName: Value, isCode: Value): Value[] {
  retain(object);
  requestSourceFilter(
    filterFrom(() => (toBoolean(isCode) ? callScalar(toCallable(object), []) : callMethod(object, 'filter'))),
  );
  return [];
}

function deleteFilter(): Value[] {
  if (running) running.isDeleted = true;
  else requestSourceFilter('remove');
  return [];
}

export const installFilterCall: Installer = (module) =>
  module
    .checked('filter_read', 'size=0', readIntoTopic, ';$')
    .checked('real_import', 'object, perlmodule, coderef', addFilter, '$$$')
    .checked('filter_del', '', deleteFilter, '')
    .sub('unimport', deleteFilter, ';$@');
