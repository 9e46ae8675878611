// Bundles the harness into dist/: the command, its supervisor process, the library and the report's page.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const { dependencies, optionalDependencies } = createRequire(import.meta.url)('../package.json');

// Loaded file by file, zod alone would double the time that the command takes to start.
const external = Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => name !== 'zod');

export async function buildHarness() {
  for (const name of readdirSync('dist')) if (name.startsWith('harness-')) rmSync(`dist/${name}`);
  await build({
    entryPoints: {
      perlproof: 'harness/src/cli/main.ts',
      supervisor: 'harness/src/exec/supervisor.ts',
      library: 'harness/src/cli/library.ts',
    },
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    external,
    // The generators and fast-check are loaded only by the commands that use them.
    splitting: true,
    chunkNames: 'harness-[hash]',
    logLevel: 'warning',
  });
  chmodSync('dist/perlproof.js', 0o755);
  await build({
    entryPoints: [
      { in: 'harness/src/report/page/browser/main.ts', out: 'page' },
      { in: 'harness/src/report/page/browser/style.css', out: 'page' },
    ],
    outdir: 'dist',
    bundle: true,
    minify: true,
    logLevel: 'warning',
  });
}

/** The library's declarations. They take seconds, so only `prepare` makes them. */
export function buildLibraryTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'harness/tsconfig.types.json'], {
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error("The library's types could not be built.");
}
