// A list of test files by area: tab-separated, with the columns area, file and (optionally) assertions.
import { HarnessError } from '../exec/errors.ts';
import { decodeText, readFile } from '../exec/files.ts';

export interface TestFile {
  /** Relative to the suite's folder. */
  file: string;
  area?: string;
  /** How many assertions the oracle is known to pass. */
  assertions?: number;
}

export const readList = (path: string): TestFile[] => parseList(readFile(path, 'list'), path);

export function parseList(bytes: Buffer, path: string): TestFile[] {
  const rows = decodeText(bytes)
    .split(/\r\n?|\n/)
    .map((line, at) => ({
      line: at + 1,
      cells: line.split('\t').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')),
    }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0].startsWith('#'));
  const names = rows.shift()?.cells.map((cell) => cell.toLowerCase()) ?? [];
  if (!names.includes('file')) {
    throw new HarnessError(
      `the list ${path} must start with a line of tab-separated column names: area, file, assertions`,
    );
  }
  const seen = new Set<string>();
  return rows.map(({ line, cells }) => {
    const [file, area, assertions] = ['file', 'area', 'assertions'].map((name) => cells[names.indexOf(name)]);
    const refusal = (problem: string) => new HarnessError(`the list ${path} line ${line}: ${problem}`);
    if (!file) throw refusal('no file is named');
    if (seen.has(file)) throw refusal(`${file} is listed twice`);
    if (assertions && !/^\d{1,8}$/.test(assertions))
      throw refusal(`'${assertions}' is not a number of assertions`);
    seen.add(file);
    return { file, area: area || undefined, assertions: assertions ? Number(assertions) : undefined };
  });
}
