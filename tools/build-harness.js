// Bundles the harness into dist/: the command, the supervisor process and the library.
import { chmodSync } from 'node:fs';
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
  await build({
    ...shared,
    entryPoints: { perlproof: 'harness/src/cli/main.ts', supervisor: 'harness/src/exec/supervisor.ts' },
    outdir: 'dist',
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync('dist/perlproof.js', 0o755);
}
