// `perlproof promote`: copies a finding into the corpus.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isDynamicPattern } from 'tinyglobby';
import { HarnessError } from '../exec/errors.ts';
import { readFile } from '../exec/files.ts';
import { withoutFindingComments } from '../fuzz/finding-file.ts';
import { oneLine } from '../report/text.ts';
import { loadConfig } from './config.ts';
import { exitStatus } from './console.ts';

interface PromoteFlags {
  config?: string;
  title?: string;
  tag?: string[];
}

export function promoteCommand(
  finding: string,
  destination: string | undefined,
  { config: configPath, title, tag }: PromoteFlags,
): number {
  const config = loadConfig(configPath);
  const program = withoutFindingComments(readFile(finding, 'finding').toString('latin1'));
  const [domain] = basename(finding, '.pl').split('-');
  const corpus = config.corpus?.find((entry) => !entry.endsWith('.pl') && !isDynamicPattern(entry));
  const place = destination ?? resolve(config.folder, corpus ?? 'corpus', domain);
  const path = place.endsWith('.pl') ? place : join(place, basename(finding));
  if (existsSync(path)) throw new HarnessError(`${path} exists already; give the case another name`);
  const header = [
    title ?? basename(path, '.pl').replaceAll('-', ' '),
    ...(tag ? [`features: ${tag.join(', ')}`] : []),
  ];
  const comments = header.map((line) => `# ${oneLine(line)}\n`).join('');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, Buffer.concat([Buffer.from(`${comments}\n`), Buffer.from(program, 'latin1')]), {
    flag: 'wx',
  });
  process.stdout.write(`${path}\n`);
  return exitStatus.clean;
}
