// `perlproof run`: whole programs, compared in all four parts.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Results } from '../compare/results.ts';
import { caseFromCode, caseFromFile, caseId, isProjectCase } from '../corpus/cases.ts';
import { discover, isFolder } from '../corpus/discover.ts';
import { RequirementChecker } from '../corpus/requirements.ts';
import { runCase } from '../corpus/run-case.ts';
import { HarnessError } from '../exec/errors.ts';
import { projectCorpus } from '../exec/installation.ts';
import type { Config } from './config.ts';
import { runGated } from './gated-run.ts';
import type { RunOptions } from './options.ts';
import { select } from './selection.ts';
import { settle, settleGate } from './settings.ts';

/** The paths to search, and the folder that they are relative to. */
export function corpusOf(
  { paths = [], eval: programs = [] }: RunOptions,
  config: Config,
): [string[], string] {
  if (paths.length > 0 || programs.length > 0) return [paths, process.cwd()];
  return [config.corpus ?? [projectCorpus], config.folder];
}

/** Cases named in `first` run before the others. */
export async function runCorpus(options: RunOptions, first = new Set<string>()): Promise<Results> {
  const settings = settle(options);
  const { config } = settings;
  const [patterns, folder] = corpusOf(options, config);
  const paths = discover(patterns, folder, '.pl');
  const found = [
    ...paths.map((path) => caseFromFile(path, config.folder, options.headers ?? true)),
    ...(options.eval ?? []).map((code, at) => caseFromCode(code, at === 0 ? '-e' : `-e ${at + 1}`)),
  ];
  if (found.length === 0) throw new HarnessError(`no .pl file was found in ${patterns.join(', ')}`);
  const tagged = found.filter(
    ({ header }) => options.tag?.some((tag) => header.features.includes(tag)) ?? true,
  );
  if (tagged.length === 0) throw new HarnessError(`no case has the tag ${options.tag?.join(' or ')}`);
  const items = select(tagged, options, settings).sort(
    (a, b) => Number(first.has(b.id)) - Number(first.has(a.id)),
  );

  const ids = new Set(found.map(({ id }) => id));
  const isWholeCorpus = !options.paths?.length && !options.eval?.length;
  const folders = patterns.map((pattern) => resolve(folder, pattern)).filter(isFolder);
  const prefixes = folders.map((path) => caseId(path, config.folder).replace(/.$/s, '$&/'));
  const isInScope = (id: string) =>
    isWholeCorpus || prefixes.some((prefix) => id.startsWith(prefix) && (prefix || !id.startsWith('../')));
  return runGated(
    {
      items,
      section: 'cases',
      gate: settleGate(options, settings, !options.eval?.length && paths.every(isProjectCase)),
      isGone: (id) => isInScope(id) && !ids.has(id) && !existsSync(resolve(config.folder, id)),
      isFiltered: items.length < found.length,
      runner(bench) {
        const requirements = new RequirementChecker(bench);
        return (item) => runCase(bench, requirements, item);
      },
      wordsFor: ({ selector }) => [
        'run',
        ...selector,
        ...(options.headers === false ? ['--no-headers'] : []),
      ],
    },
    options,
    settings,
  );
}
