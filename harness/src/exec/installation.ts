// Where this package's own files are. Every bundle lies directly in dist/.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const distFolder = dirname(fileURLToPath(import.meta.url));

export const packageFolder = dirname(distFolder);
export const tsperlPath = join(distFolder, 'tsperl.cjs');
export const supervisorPath = join(distFolder, 'supervisor.js');
export const projectCorpus = join(packageFolder, 'corpus');
export const projectBaseline = join(packageFolder, 'reports', 'baseline.json');
export const pageAssets = { script: join(distFolder, 'page.js'), style: join(distFolder, 'page.css') };
