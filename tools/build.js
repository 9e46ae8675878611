// Bundles the two commands into dist/.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildHarness, buildLibraryTypes } from './build-harness.js';
import { bundleFrame } from './bundle-frame.js';
import { withConstantBindings } from './constant-bindings.js';
import { buildLazyModules } from './lazy-modules.js';
import { buildUnicodeTables } from './unicode-tables.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// A forked child has none of V8's threads, so it may use only one that tsperl can start again: see
// interpreter/src/os/optimiser.ts. The old generation has room to load a few modules without a full
// collection. The young one stops at half of Node's own limit, which is as fast and saves 16 MB.
const threadFlag = process.versions.v8.startsWith('11.3.') ? '--single-threaded-gc' : '--single-threaded';
const nodeFlags = [
  threadFlag,
  '--v8-pool-size=1',
  '--stack-size=110000',
  '--initial-old-space-size=32',
  '--max-semi-space-size=8',
];

// tsperl puts both variables back. The names that keep them are short because `#!` lines end at 255 bytes.
const nodeEnvironment = [
  // Node parses these certificates before it runs anything, which can take longer than all the rest of starting.
  'TSPERL_C=${NODE_EXTRA_CA_CERTS} NODE_EXTRA_CA_CERTS=',
  // Huge pages for `malloc`: in a virtual machine, first touching small ones can cost 4 ms a megabyte.
  'TSPERL_G=${GLIBC_TUNABLES} GLIBC_TUNABLES=glibc.malloc.hugetlb=1',
].join(' ');

const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

const commonJsMeta = { 'import.meta.url': 'undefined', 'import.meta.dirname': '__dirname' };

async function buildInterpreter() {
  // V8 matches a cache to its source by length alone, so a stale one must not survive.
  rmSync('dist/interpreter.cache', { force: true });
  const options = {
    ...shared,
    entryPoints: ['interpreter/src/cli/main.ts'],
    write: false,
    format: 'cjs',
    define: commonJsMeta,
  };
  const { outputFiles } = await build({ ...options, plugins: [await buildLazyModules(options)] });
  // As pure ASCII, the bundle is read without decoding and takes one byte for each character.
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const bundle = withConstantBindings(outputFiles[0].text).replace(/[^\x00-\x7f]/g, escape);
  writeFileSync('dist/interpreter.cjs', `${bundleFrame.banner.js}\n${bundle}${bundleFrame.footer.js}`);
}

async function buildLauncher() {
  await build({
    ...shared,
    entryPoints: ['interpreter/src/cli/launcher.ts'],
    outfile: 'dist/tsperl.cjs',
    define: { ...commonJsMeta, NODE_FLAGS: JSON.stringify(nodeFlags) },
    banner: { js: `#!/usr/bin/env -S ${nodeEnvironment} node ${nodeFlags.join(' ')}` },
  });
  chmodSync('dist/tsperl.cjs', 0o755);
}

function buildCodeCache() {
  const saveCache = `
    const { cachePath, loadInterpreter } = require('./dist/tsperl.cjs');
    const { script, interpreter } = loadInterpreter();
    interpreter.runCommandLine('tsperl', ['tools/warm-up.pl']);
    const { openSync, writeFileSync } = require('node:fs');
    writeFileSync(cachePath, script.createCachedData());
    // The program's end closed the standard descriptors, and koffi complains at exit if it cannot flush them.
    while (openSync('/dev/null', 'r+') < 2);
  `;
  const { status } = spawnSync(process.execPath, [...nodeFlags, '-e', saveCache], {
    stdio: ['ignore', 'ignore', 'inherit'],
    timeout: 60_000,
  });
  if (status !== 0) console.warn('The code cache could not be made, so tsperl will start more slowly.');
}

buildUnicodeTables('dist/unicode');
await buildInterpreter();
await buildLauncher();
buildCodeCache();
await buildHarness();
if (process.argv.includes('--types')) buildLibraryTypes();
