// A case: a Perl file with its header read.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { HarnessError } from '../exec/errors.ts';
import { readFile } from '../exec/files.ts';
import { packageFolder, projectCorpus } from '../exec/installation.ts';
import type { Program } from '../exec/observation.ts';
import { emptyHeader, type Header, parseHeader } from './header.ts';

export interface Case {
  id: string;
  header: Header;
  /** The words that select this case on the command line. */
  selector: string[];
  /** Read when wanted, so that a large corpus is never in memory at once. */
  program(): Program;
}

export const isProjectCase = (path: string): boolean => `${path}/`.startsWith(`${projectCorpus}/`);

/** A case is known by its path from `root`; the project's own have the same name from anywhere. */
export const caseId = (path: string, root: string): string =>
  relative(isProjectCase(path) ? packageFolder : root, path);

const looksForNeighbours = /\bFindBin\b|\b(dirname|abs_path|rel2abs|realpath|path)\W{1,3}(__FILE__|0\b)/;

export function caseFromFile(path: string, root: string, readHeader: boolean): Case {
  const shown = relative('.', path);
  const source = readFile(path, 'case');
  const header = readHeader ? parseHeader(source, shown) : emptyHeader();
  const fixtures = locateFixtures(header, dirname(path), shown);
  return {
    id: caseId(path, root),
    header,
    selector: [shown.startsWith('-') ? `./${shown}` : shown],
    program: reader(path, header, fixtures),
  };
}

function reader(path: string, header: Header, fixtures: Program['fixtures']): () => Program {
  return () => {
    const program = toProgram(basename(path), readFile(path, 'case'), header, fixtures);
    return looksForNeighbours.test(program.source) ? { ...program, home: dirname(path) } : program;
  };
}

export function caseFromCode(code: string, id: string): Case {
  const source = Buffer.from(`${code}\n`);
  const header = parseHeader(source, id);
  const fixtures = locateFixtures(header, process.cwd(), id);
  return {
    id,
    header,
    selector: ['-e', code],
    program: () => toProgram('program.pl', source, header, fixtures),
  };
}

function locateFixtures(header: Header, folder: string, shown: string): Program['fixtures'] {
  return header.fixtures.map((to) => {
    const from = join(folder, to);
    if (!existsSync(from)) throw new HarnessError(`${shown}: its fixture ${from} does not exist`);
    return { from, to };
  });
}

function toProgram(name: string, source: Buffer, header: Header, fixtures: Program['fixtures']): Program {
  const { args, switches, stdin, env } = header;
  return { name, source: source.toString('latin1'), args, switches, stdin, env, fixtures };
}
