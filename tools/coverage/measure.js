// `npm run coverage`: which lines of the interpreter the corpus and a fixed fuzz run reach.
// With --lines, also lists the lines that nothing reached.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { build } from 'esbuild';
import { bundleFrame } from '../bundle-frame.js';

const folder = resolve('reports/out/coverage');
const entry = `
  export { runCommandLine } from './cli/main.ts';
  export { commandLineArguments } from './os/environment.ts';
  export { exitProcess } from './os/processes.ts';
  export { undoNodeDispositions } from './os/signals.ts';
`;

async function buildSubject() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/reached`, { recursive: true });
  symlinkSync(resolve('dist/unicode'), `${folder}/unicode`);
  await build({
    stdin: { contents: entry, resolveDir: 'interpreter/src', loader: 'ts' },
    outfile: `${folder}/bundle.cjs`,
    bundle: true,
    platform: 'node',
    packages: 'external',
    sourcemap: 'external',
    banner: bundleFrame.banner,
    footer: { js: `${bundleFrame.footer.js}(require, __dirname, module);` },
    define: { 'import.meta.url': 'undefined', 'import.meta.dirname': '__dirname' },
  });
  const [firstLine] = readFileSync('dist/tsperl.cjs', 'utf8').split('\n');
  const flagsOnly = firstLine.replace(/-S .*?node /, '-S node ');
  const source = readFileSync(new URL('subject.cjs', import.meta.url), 'utf8');
  writeFileSync(`${folder}/tsperl.cjs`, `${flagsOnly}\n${source}`, { mode: 0o755 });
}

/** The sandbox is off so that the subject can write down what it reached. The verdicts are the gate's business. */
function runUnderHarness(...args) {
  const flags = [
    '--subject',
    `${folder}/tsperl.cjs`,
    '--sandbox',
    'off',
    '--timeout',
    '120s',
    '--out',
    `${folder}/out`,
  ];
  spawnSync(process.execPath, ['dist/perlproof.js', ...args, ...flags], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

function mergeReached() {
  const merged = [];
  for (const name of readdirSync(`${folder}/reached`)) {
    readFileSync(`${folder}/reached/${name}`).forEach((isReached, line) => (merged[line] ||= isReached));
  }
  if (merged.length === 0) throw new Error('No program ran to its end.');
  return merged;
}

/** For each source file, whether each line that starts some code was reached. Lone brackets do not count. */
function linesByFile(reached) {
  const generated = readFileSync(`${folder}/bundle.cjs`, 'utf8').split('\n');
  const files = new Map();
  let lastLine = 0;
  eachMapping(
    new TraceMap(readFileSync(`${folder}/bundle.cjs.map`, 'utf8')),
    ({ generatedLine, source, originalLine }) => {
      const file = source?.split('interpreter/src/')[1];
      if (
        generatedLine === lastLine ||
        !file?.endsWith('.ts') ||
        !/^\s*[\w"'`(!+-]/.test(generated[generatedLine - 1])
      )
        return;
      lastLine = generatedLine;
      if (!files.has(file)) files.set(file, new Map());
      files
        .get(file)
        .set(originalLine, files.get(file).get(originalLine) || reached[generatedLine - 1] === 1);
    },
  );
  return files;
}

function printShare(name, files) {
  const lines = files.flatMap(([, reachedByLine]) => [...reachedByLine.values()]);
  const reached = lines.filter(Boolean).length;
  console.log(
    `${name.padEnd(10)} ${((100 * reached) / lines.length).toFixed(1).padStart(5)}%  ${reached} of ${lines.length} lines`,
  );
}

await buildSubject();
runUnderHarness('run', 'corpus');
runUnderHarness('fuzz', '--seed', '1', '--cases', '2000');
const files = [...linesByFile(mergeReached())].sort(([first], [second]) => first.localeCompare(second));
for (const [file, reachedByLine] of process.argv.includes('--lines') ? files : []) {
  const missed = [...reachedByLine].flatMap(([line, isReached]) => (isReached ? [] : line));
  if (missed.length > 0) console.log(`${file}: ${missed.join(' ')}`);
}
for (const name of new Set(files.map(([file]) => file.split('/')[0]))) {
  printShare(
    name,
    files.filter(([file]) => file.startsWith(`${name}/`)),
  );
}
printShare('all', files);
