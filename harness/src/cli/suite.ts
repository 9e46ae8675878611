// `perlproof suite`: a TAP suite, compared assertion by assertion.
import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Results } from '../compare/results.ts';
import { discover, isFolder } from '../corpus/discover.ts';
import { HarnessError } from '../exec/errors.ts';
import { defaultLimits } from '../exec/observation.ts';
import { readList, type TestFile } from '../suite/list.ts';
import { runTestFile } from '../suite/run-test-file.ts';
import { runGated } from './gated-run.ts';
import type { SuiteOptions } from './options.ts';
import { select } from './selection.ts';
import { settle, settleGate } from './settings.ts';

/** A test file does the work of hundreds of cases. */
const suiteLimits = { ...defaultLimits, timeoutMs: 120_000, outputBytes: 64 * 2 ** 20 };

export async function runSuite(options: SuiteOptions): Promise<Results> {
  const settings = settle(options, suiteLimits);
  if (!isFolder(options.folder)) throw new HarnessError(`no such folder: ${options.folder}`);
  const folder = realpathSync(options.folder);
  const found = findTestFiles(options, folder).map((each) => ({ ...each, id: each.file }));
  const items = select(found, options, settings);
  const results = await runGated(
    {
      items,
      section: 'suite',
      gate: settleGate(options, settings, false),
      isGone: (id) => !options.files?.length && !existsSync(join(folder, id)),
      isFiltered: items.length < found.length || options.area !== undefined,
      runner: (bench) => (item) => runTestFile(bench, folder, item),
      wordsFor: ({ file }) => ['suite', options.folder, file.replace(/^-/, './-')],
    },
    options,
    settings,
  );
  return { ...results, notes: [...results.notes, ...miscounts(items, results)] };
}

/** A score flatters the subject if the oracle itself got less far than the list expects. */
function miscounts(files: TestFile[], { cases }: Results): string[] {
  const passedByOracle = new Map(cases.map(({ id, assertions }) => [id, assertions?.expected]));
  const odd = files.flatMap(({ file, assertions }) => {
    const passed = passedByOracle.get(file) ?? assertions;
    return assertions === undefined || passed === assertions
      ? []
      : [`${file} (${passed}, not ${assertions})`];
  });
  return odd.length > 0
    ? [`The oracle passes another number of assertions than listed in ${odd.join(', ')}.`]
    : [];
}

function findTestFiles(
  { files = [], list, area: areas, folder: shown }: SuiteOptions,
  folder: string,
): TestFile[] {
  if (areas && list === undefined)
    throw new HarnessError('--area needs --list, which says what is in each area');
  const listed = list === undefined ? [] : readList(list);
  const unknown = areas?.find((area) => !listed.some((each) => each.area === area));
  if (unknown !== undefined) throw new HarnessError(`the list ${list} has no area '${unknown}'`);
  // A file may be named from the suite's folder or, as a shell completes it, from the current one.
  const patterns = files.map((file) =>
    !existsSync(resolve(folder, file)) && existsSync(file) ? realpathSync(file) : file,
  );
  const names =
    files.length === 0 && list !== undefined
      ? listed.map(({ file }) => file)
      : discover(files.length > 0 ? patterns : ['.'], folder, '.t').map((path) => relative(folder, path));
  const byName = new Map(listed.map((each) => [each.file, each]));
  const found = names
    .map((file) => byName.get(file) ?? { file })
    .filter(({ area }) => areas?.includes(area ?? '') ?? true);
  const stray = found.find(
    ({ file }) => !resolve(folder, file).startsWith(join(folder, '/')) || !existsSync(join(folder, file)),
  );
  if (stray) throw new HarnessError(`the test file ${stray.file} is not in ${shown}`);
  if (found.length === 0) throw new HarnessError(`no .t file was found in ${shown}`);
  return found;
}
