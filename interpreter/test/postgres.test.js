// DBD::Pg against a real PostgreSQL: each program in postgres/ must do the same under tsperl as under perl.
import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { tsperl } from './run-perl.js';

const programs = fileURLToPath(new URL('postgres', import.meta.url));

const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
const binaries = versions
  .map((version) => `/usr/lib/postgresql/${version}/bin`)
  .find((folder) => existsSync(`${folder}/initdb`));

function missingPackage() {
  if (spawnSync('perl', ['-MDBD::Pg', '-e1']).status !== 0) return 'libdbd-pg-perl';
  return binaries === undefined ? 'postgresql' : undefined;
}

/** Gives the folder of its socket. PostgreSQL refuses to run as root. */
function startServer(t) {
  const folder = mkdtempSync(join(tmpdir(), 'tsperl-pg-'));
  const nobody = 65534;
  const user = process.getuid() === 0 ? { uid: nobody, gid: nobody } : {};
  if (user.uid) chownSync(folder, nobody, nobody);
  const run = (command, ...args) =>
    execFileSync(join(binaries, command), ['-D', 'data', ...args], { cwd: folder, stdio: 'ignore', ...user });
  t.teardown(() => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) run('pg_ctl', '-m', 'immediate', 'stop');
    rmSync(folder, { recursive: true });
  });
  run('initdb', '--username=tester', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync');
  run('pg_ctl', '-w', '-o', `-c listen_addresses= -c fsync=off -k ${folder}`, 'start');
  return folder;
}

t.test(
  'DBD::Pg',
  { skip: missingPackage() && `needs the package ${missingPackage()}`, timeout: 120_000 },
  async (t) => {
    const env = { PATH: process.env.PATH, PGHOST: startServer(t), PGUSER: 'tester', PGDATABASE: 'postgres' };
    const observe = (command, name) => {
      const { stdout, stderr, status } = spawnSync(command, [name], {
        cwd: programs,
        env,
        encoding: 'latin1',
      });
      return { stdout: stdout.split('\n'), stderr: stderr.split('\n'), status };
    };
    for (const name of readdirSync(programs)) {
      const expected = observe('perl', name);
      t.equal(expected.status, 0, `${name} runs under perl`, { stderr: expected.stderr });
      t.strictSame(observe(tsperl, name), expected, `${name} does the same under tsperl`);
    }
  },
);
