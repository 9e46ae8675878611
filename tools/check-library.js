// Checks that every module of perl's standard library that passes `perl -c` also passes `tsperl -c`.
// Usage: npm run check:library -- [PATTERN], where the pattern picks modules by name.
import { execFile, execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const tsperl = fileURLToPath(new URL('../dist/tsperl.cjs', import.meta.url));

/** The modules that cannot compile, by what they need. One that compiles after all is reported too. */
const exceptions = {
  'the op tree': ['B::Concise', 'B::Deparse', 'B::Showlex', 'B::Terse', 'B::Xref'],
  'the op masks of Opcode': ['App::Cpan', 'CPAN', 'CPAN::Nox', 'Safe', 'ops'],
  threads: ['Thread'],
};

function standardModules() {
  const folders = execFileSync('perl', ['-MConfig', '-le', 'print for @Config{qw(privlibexp archlibexp)}'], {
    encoding: 'utf8',
  });
  return folders
    .trim()
    .split('\n')
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((file) => file.endsWith('.pm'))
        .map((file) => ({ name: file.slice(0, -3).replaceAll('/', '::'), path: join(folder, file) })),
    );
}

/** Gives the error, or undefined if the file compiles. */
function compile(command, path) {
  return new Promise((resolve) => {
    const finish = (error, _output, errors) => resolve(error ? errors.trim() || error.message : undefined);
    execFile(command, ['-c', path], { cwd: tmpdir(), timeout: 120_000 }, finish).stdin.end();
  });
}

async function check({ name, path }) {
  const error = await compile(tsperl, path);
  const need = Object.keys(exceptions).find((reason) => exceptions[reason].includes(name));
  if (error === undefined)
    return need ? { problem: `${name} compiles, but is listed as needing ${need}` } : { compiles: true };
  if ((await compile('perl', path)) !== undefined) return {};
  return need ? { isExcepted: true } : { problem: `${name}: ${error.split('\n')[0]}` };
}

const pattern = new RegExp(process.argv[2] ?? '');
const waiting = standardModules().filter(({ name }) => pattern.test(name));
const outcomes = [];
async function work() {
  for (let module; (module = waiting.shift());) {
    outcomes.push(await check(module));
    if (outcomes.at(-1).problem) console.log(outcomes.at(-1).problem);
  }
}
await Promise.all(Array.from({ length: Math.max(availableParallelism() - 1, 1) }, work));

const count = (key) => outcomes.filter((outcome) => outcome[key]).length;
console.log(
  `${count('compiles')} modules compile, ${count('isExcepted')} are listed exceptions, ${count('problem')} are unexpected`,
);
process.exitCode = count('problem') > 0 || outcomes.length === 0 ? 1 : 0;
