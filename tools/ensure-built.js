// Installs and builds only if needed, so that `npm start` and `npm test` work as the first command.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import './ensure-installed.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

function newestIn(folder) {
  const files = readdirSync(folder, { recursive: true });
  return Math.max(...files.map((file) => changedAt(join(folder, file))));
}

const builtAt = Math.min(changedAt('dist/tsperl.cjs'), changedAt('dist/perlproof.js'));
if (['harness/src', 'interpreter/src', 'tools'].some((folder) => newestIn(folder) > builtAt)) {
  execFileSync(process.execPath, ['tools/build.js'], { stdio: 'inherit' });
}
