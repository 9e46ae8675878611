// Makes zeroperl, a library, into a command:  node tools/zeroperl/adapter.js program.pl args...
// zeroperl sees only a file system in memory, so the working folder is copied in before and out after.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

function fail(message) {
  writeSync(2, `${message}\n`);
  process.exit(2);
}

function locatePackage() {
  try {
    return createRequire(import.meta.url).resolve('@6over3/zeroperl-ts');
  } catch {
    return fail('zeroperl is not installed; run: npm install --prefix tools/zeroperl');
  }
}

function copyOut(directory, folder, hidden) {
  for (const [name, node] of Object.entries(directory.entries)) {
    const path = join(folder, name);
    if (hidden.includes(path)) continue;
    if (node.type === 'file') writeFileSync(path, node.content);
    if (node.type !== 'dir') continue;
    mkdirSync(path, { recursive: true });
    copyOut(node, path, hidden);
  }
}

const [program, ...args] = process.argv.slice(2);
if (!program || program.startsWith('-'))
  fail('usage: adapter.js program.pl args... (zeroperl takes no switches)');

const entry = locatePackage();
const { MemoryFileSystem, ZeroPerl } = await import(join(dirname(entry), '../esm/index.js'));

const fileSystem = new MemoryFileSystem({ '/': '' });
const inputs = readdirSync('.', { recursive: true }).filter((path) => statSync(path).isFile());
for (const path of [program, ...inputs])
  fileSystem.addFile(join('/', path), new Uint8Array(readFileSync(path)));

const perl = await ZeroPerl.create({
  fileSystem,
  env: { ...process.env, LC_ALL: 'C' },
  stdout: (text) => writeSync(1, text),
  stderr: (text) => writeSync(2, text),
  fetch: async () => new Response(readFileSync(join(dirname(entry), 'zeroperl.wasm'))),
});
const { success, error, exitCode } = await perl.runFile(program, args);
if (error) writeSync(2, error);
perl.flush();

for (const path of inputs) if (!fileSystem.lookup(`/${path}`)) rmSync(path);
copyOut(fileSystem.lookup('/'), '.', ['dev', ...(program.startsWith('/') ? [program.split('/')[1]] : [])]);
process.exit(success ? 0 : exitCode & 0xff);
