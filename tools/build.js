// Bundles the two commands into dist/.
import { build } from 'esbuild';

await build({
  entryPoints: ['interpreter/src/cli/main.ts'],
  outfile: 'dist/tsperl.cjs',
  bundle: true,
  platform: 'node',
  packages: 'external',
});
