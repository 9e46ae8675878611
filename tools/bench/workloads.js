// What `npm run bench` times. `args` follow the interpreter's name; `needs` is a command that must exist.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeImages, writeJson, writeLog, writePod } from './inputs.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const scripts = readdirSync(here('.'))
  .filter((file) => file.endsWith('.pl'))
  .map((file) => ({ name: file.slice(0, -3), isCore: true, args: [here(file)] }));

export const workloads = [
  ...scripts,
  { name: 'start-up', args: ['-e', '1'], baseline: { name: 'node', command: process.execPath } },
  { name: 'Test::More', args: ['-e', 'use Test::More tests => 1; ok 1'] },
  {
    name: '-ne',
    prepare: writeLog,
    args: ['-ne', '$bytes += $1 if / 200 (\\d+)$/; END { print "$bytes\\n" }', 'access.log'],
  },
  { name: '-pe', prepare: writeLog, args: ['-pe', 's/user(\\d+)/<$1>/', 'access.log'] },
  { name: 'pod2text', prepare: writePod, needs: 'perldoc', args: ['-S', 'pod2text', 'perlfunc.pod'] },
  { name: 'JSON::PP', prepare: writeJson, args: [here('programs/json.pl'), 'items.json'] },
  {
    name: 'exiftool',
    prepare: writeImages,
    needs: 'exiftool',
    args: ['-S', 'exiftool', '-fileOrder', 'FileName', '--System:all', 'images'],
  },
];
