// Loads parts of harness/src for the few tests that call them directly.
import { build } from 'esbuild';
import { root } from './support.js';

/** The exports of these modules, together. */
export async function importSources(name, modules) {
  const outfile = `${root}.tap/sources/${name}.mjs`;
  const contents = modules.map((module) => `export * from './${module}.ts';`).join('\n');
  await build({
    stdin: { contents, resolveDir: `${root}harness/src` },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(outfile);
}
