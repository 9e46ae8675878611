// Narrows a list of cases by --failed and --shard.
import { existsSync } from 'node:fs';
import { isDifference, isUnexpected, resultsFormat } from '../compare/results.ts';
import { readStored } from '../compare/stored.ts';
import { HarnessError } from '../exec/errors.ts';
import { resultsPath } from '../report/publish.ts';
import type { CaseOptions } from './options.ts';
import { outFolder, type Settings } from './settings.ts';

export function select<T extends { id: string }>(
  items: T[],
  options: CaseOptions,
  { config, shard }: Settings,
): T[] {
  const failed = options.failed ? lastFailures(resultsPath(outFolder(options, config))) : undefined;
  return items.filter(({ id }, at) => at % shard.count === shard.index - 1 && (!failed || failed.has(id)));
}

function lastFailures(path: string): Set<string> {
  if (!existsSync(path))
    throw new HarnessError(`--failed needs the results of an earlier run, and ${path} does not exist`);
  const { cases } = readStored(path, resultsFormat);
  return new Set(
    cases.filter((each) => isDifference(each.verdict) || isUnexpected(each)).map(({ id }) => id),
  );
}
