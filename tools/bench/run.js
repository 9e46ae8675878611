// Times whole processes of tsperl and perl in turn, checks that they print the same, and prints a table.
// Usage: npm run bench -- [--runs N] [--scale FACTOR] [WORKLOAD…]
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { workloads } from './workloads.js';

const tsperl = fileURLToPath(new URL('../../dist/tsperl.cjs', import.meta.url));
// GNU time reports peak memory; without it that column stays empty.
const gnuTime = existsSync('/usr/bin/time') ? '/usr/bin/time' : undefined;

// These certificates slow Node's start but not tsperl's, which would flatter the start-up ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

const isInstalled = (name) => process.env.PATH.split(':').some((folder) => existsSync(join(folder, name)));
const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];

function measure(command, args, folder) {
  const [outputPath, memoryPath] = [join(folder, '.output'), join(folder, '.memory')];
  const [program, ...rest] = [...(gnuTime ? [gnuTime, '-f', '%M', '-o', memoryPath] : []), command, ...args];
  const output = openSync(outputPath, 'w');
  const start = performance.now();
  const { status } = spawnSync(program, rest, { cwd: folder, stdio: ['ignore', output, output] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  const printed = readFileSync(outputPath);
  if (status !== 0) throw new Error(`${command} ended with status ${status}: ${printed.subarray(-300)}`);
  const megabytes = gnuTime ? Number(readFileSync(memoryPath, 'utf8')) / 1024 : NaN;
  return { seconds, megabytes, digest: createHash('sha256').update(printed).digest('hex') };
}

function compare({ prepare, args, baseline }, runs, scale) {
  const folder = mkdtempSync(join(tmpdir(), 'tsperl-bench-'));
  try {
    prepare?.(folder, scale);
    const pairs = Array.from({ length: runs }, () =>
      [baseline?.command ?? 'perl', tsperl].map((command) => measure(command, args, folder)),
    );
    if (pairs.some(([theirs, ours]) => theirs.digest !== ours.digest)) throw new Error('the outputs differ');
    const both = (field) => [0, 1].map((side) => median(pairs.map((pair) => pair[side][field])));
    const ratio = median(pairs.map(([theirs, ours]) => ours.seconds / theirs.seconds));
    return { seconds: both('seconds'), megabytes: both('megabytes'), ratio };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function printRow(name, ...cells) {
  console.log(`| ${name.padEnd(22)} | ${cells.map((cell) => cell.padStart(9)).join(' | ')} |`);
}

function printResult({ name, baseline }, { seconds, ratio, megabytes }) {
  printRow(
    baseline ? `${name} (to ${baseline.name})` : name,
    ...seconds.map((time) => time.toFixed(3)),
    ratio.toFixed(2),
    ...megabytes.map((size) => (Number.isNaN(size) ? '' : size.toFixed(0))),
  );
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, scale: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const unknown = positionals.find((wanted) => !workloads.some(({ name }) => name === wanted));
if (unknown !== undefined) {
  console.error(
    `No workload is named ${unknown}. Choose from: ${workloads.map(({ name }) => name).join(' ')}`,
  );
  process.exit(2);
}

printRow('Workload', 'perl s', 'tsperl s', 'ratio', 'perl MB', 'tsperl MB');
printRow('-'.repeat(22), ...Array(5).fill('--------:'));
const coreRatios = [];
for (const workload of workloads.filter(
  ({ name }) => positionals.length === 0 || positionals.includes(name),
)) {
  if (workload.needs && !isInstalled(workload.needs)) {
    console.error(`${workload.name} is skipped: ${workload.needs} is not installed.`);
    continue;
  }
  try {
    const result = compare(workload, Number(values.runs), Number(values.scale));
    printResult(workload, result);
    if (workload.isCore) coreRatios.push(result.ratio);
  } catch (error) {
    console.error(`${workload.name} failed: ${error.message}`);
    process.exitCode = 1;
  }
}
if (coreRatios.length > 0) {
  const mean = coreRatios.reduce((product, ratio) => product * ratio) ** (1 / coreRatios.length);
  console.log(`\nGeometric mean of the ${coreRatios.length} scripts: ${mean.toFixed(2)} of perl's time.`);
}
