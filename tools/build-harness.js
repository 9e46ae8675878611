// Bundles the harness into dist/: the command, the supervisor process and the library.
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  packages: 'external',
  logLevel: 'warning',
};

export async function buildHarness() {
  for (const name of readdirSync('dist')) if (name.startsWith('harness-')) rmSync(`dist/${name}`);
  await build({
    ...shared,
    entryPoints: { perlproof: 'harness/src/cli/main.ts', supervisor: 'harness/src/exec/supervisor.ts' },
    outdir: 'dist',
    // The generators and fast-check are loaded only by the commands that use them.
    splitting: true,
    chunkNames: 'harness-[hash]',
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync('dist/perlproof.js', 0o755);
}
