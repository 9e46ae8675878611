// Drives the built command in a temporary project folder.
import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const command = join(root, 'dist/perlproof.js');

/** System perl, in which a case can see that it is the subject and so go wrong in any way it likes. */
export const wrong = 'WRONG=1 perl';
export const diverging = 'print $ENV{WRONG} ? "wrong\\n" : "right\\n";';
export const matching = 'print "same\\n";';

export const planted = (bug) => `perl -I"${root}tools/planted" -MPlanted=${bug}`;

/** tap's `skip` option for a test that needs a Debian package. */
export function needs(name, probe = [name, '--version']) {
  return spawnSync(probe[0], probe.slice(1)).status === 0 ? {} : { skip: `needs the package ${name}` };
}

export const needsSandbox = needs('bubblewrap', [
  'bwrap',
  '--ro-bind',
  '/',
  '/',
  '--proc',
  '/proc',
  '--unshare-net',
  '--unshare-pid',
  'true',
]);

export async function until(condition, what) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 2400) throw new Error(`gave up waiting for ${what}`);
    await sleep(25);
  }
}

export class Project {
  constructor(t, files = {}) {
    this.t = t;
    this.folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'project-')));
    fs.mkdirSync(this.path('.tmp'));
    this.children = [];
    t.teardown(async () => {
      for (const { child } of this.children) child.kill('SIGKILL');
      await Promise.all(this.children.map(({ ended }) => ended));
      fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    });
    this.write(files);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content, { mode: name.endsWith('.sh') ? 0o755 : 0o644 });
    }
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  json(name) {
    return JSON.parse(this.read(name));
  }

  list(name) {
    return fs.existsSync(this.path(name)) ? fs.readdirSync(this.path(name)).sort() : [];
  }

  remove(name) {
    fs.rmSync(this.path(name), { recursive: true });
  }

  get results() {
    return this.json('perlproof-out/results.json');
  }

  /** A field of each case of the last run, by the case's id. */
  byCase(field) {
    return Object.fromEntries(this.results.cases.map((each) => [each.id, each[field]]));
  }

  /** The live processes that were started, however indirectly, by a run in this project. */
  get survivors() {
    return fs.readdirSync('/proc').filter((pid) => {
      try {
        return (
          /^\d+$/.test(pid) && fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(this.path('.tmp/'))
        );
      } catch {
        return false;
      }
    });
  }

  spawn(file, args, env = {}) {
    const inherited = { PATH: process.env.PATH, HOME: this.folder, TMPDIR: this.path('.tmp') };
    // tap hooks into every Node child through NODE_OPTIONS, which would slow each command down.
    const child = spawn('/usr/bin/env', ['-u', 'NODE_OPTIONS', file, ...args], {
      cwd: this.folder,
      env: { ...inherited, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const running = { child, stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'])
      child[stream].setEncoding('utf8').on('data', (text) => (running[stream] += text));
    running.ended = new Promise((resolve) =>
      child.on('close', (status) => resolve({ status, stdout: running.stdout, stderr: running.stderr })),
    );
    this.children.push(running);
    return running;
  }

  start(args, env) {
    return this.spawn(process.execPath, [command, ...args], env);
  }

  perlproof(...args) {
    return this.start(args).ended;
  }

  /** `perlproof run` against the subject that is wrong on request. */
  run(...args) {
    return this.perlproof('run', '--subject', wrong, ...args);
  }

  /** Asserts that the command stops with status 2 and one line that matches `message`. */
  async refuses(args, message) {
    const { status, stderr } = await this.perlproof(...args);
    this.t.equal(status, 2, `${args.join(' ')} is refused`);
    this.t.match(stderr, /^perlproof: .*\n$/, 'in one line');
    this.t.match(stderr, message, 'that names the cause');
  }
}
