// Runs a program file under tsperl or perl, for tests that need more than a corpus case can give.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const tsperl = fileURLToPath(new URL('../../dist/tsperl.cjs', import.meta.url));

export function run(command, args, options = {}) {
  const settings = { encoding: 'latin1', timeout: 300_000, maxBuffer: 2 ** 26, ...options };
  const { stdout, stderr, status, signal } = spawnSync(command, args, settings);
  return { stdout, stderr, status: status ?? signal };
}
