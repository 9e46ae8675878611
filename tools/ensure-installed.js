// Installs what the build needs, if it is missing. It imports no package, as none may be installed yet.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

// Without the flag, npm links the package to its temporary clone, and then deletes the clone.
const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (isGlobal === 'true' && copies !== 'true' && root.includes('/_cacache/tmp/git-clone')) {
  console.error('To install perlproof globally from a git URL, add --install-links to the npm command.');
  process.exit(1);
}

// Under `npm install -g`, npm installs nothing here before it builds, and hands its own flags on to any npm below it.
const intoThisFolder = ['--global=false', '--location=project', `--prefix=${root}`];

if (!existsSync(`${root}node_modules/esbuild`)) {
  const flags = ['--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'];
  execFileSync('npm', ['ci', ...flags, ...intoThisFolder], { stdio: 'inherit' });
}
