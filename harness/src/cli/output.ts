// Keeps a run's results in the output folder.
import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { type Results, resultsFormat } from '../compare/results.ts';
import { readStored } from '../compare/stored.ts';
import { isFolder } from '../corpus/discover.ts';
import { causeOf, HarnessError } from '../exec/errors.ts';
import { mergeResults } from '../report/merge.ts';
import { publish, resultsPath } from '../report/publish.ts';

/** Whatever could keep the results from being saved is found before `produce` spends any time. */
export async function producedInto(
  out: string,
  append: boolean | undefined,
  produce: () => Promise<Results>,
): Promise<Results> {
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
  } catch (error) {
    throw new HarnessError(
      `cannot write to the output folder ${out}: ${causeOf(error)}; name another with --out`,
    );
  }
  const earlier =
    append && existsSync(resultsPath(out)) ? readStored(resultsPath(out), resultsFormat) : undefined;
  const results = await produce();
  publish(out, earlier ? mergeResults([earlier, results]) : results);
  return results;
}

/** Reads a results file, or the one in a folder. */
export const readResults = (path: string): Results =>
  readStored(isFolder(path) ? resultsPath(path) : path, resultsFormat);
