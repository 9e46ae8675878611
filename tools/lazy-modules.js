// Keeps the XS halves out of the interpreter's bundle, so that a program pays only for those that it loads.
//
// Each file or folder of modules/ that library.ts takes installers from becomes a chunk in dist/modules/. A
// chunk has its own copy of any helper that only chunks use, and is handed everything else by the bundle.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const table = resolve('interpreter/src/modules/library.ts');
const isRelative = /^\.\.?\//;

/** The names that JavaScript or TypeScript source imports by name, for each path that `accepts` takes. */
function namedImports(source, accepts) {
  const imports = [...source.matchAll(/import\s*\{([^}]*)\}\s*from\s*['"]([^'"]+)['"]/g)];
  const namesIn = (list) =>
    list
      .split(',')
      .map((item) => item.trim().split(/\s+/)[0])
      .filter((name) => name && name !== 'type');
  return imports
    .filter(([, , path]) => accepts(path))
    .map(([, list, path]) => ({ path, names: namesIn(list) }));
}

const sources = namedImports(readFileSync(table, 'utf8'), (path) => path.startsWith('./'))
  .filter(({ names }) => names.length > 0)
  .map(({ path, names }) => ({
    file: resolve(dirname(table), path),
    name: path.split('/')[1].replace('.ts', ''),
    installers: names,
  }));

/** `shared` has, for each source file, the names that chunks need from it. */
function loaderSource(shared) {
  const files = [...shared].map(([file, names], index) => ({
    file,
    names: [...names],
    alias: (name) => `${name}_${index}`,
  }));
  const imports = files.map(
    ({ file, names, alias }) =>
      `import { ${names.map((name) => `${name} as ${alias(name)}`)} } from ${JSON.stringify(resolve(file))};`,
  );
  const getters = files.map(
    ({ file, names, alias }) =>
      `case ${JSON.stringify(file)}: return { ${names.map((name) => `${name}: ${alias(name)}`)} };`,
  );
  return `${imports.join('\n')}
    function provide(path) { switch (path) { ${getters.join('\n')} default: return path.startsWith('node:') ? require(path) : {}; } }
    const loaded = new Map();
    export function loadChunk(name) {
      if (!loaded.has(name)) {
        const filename = __dirname + '/modules/' + name + '.cjs';
        const module = {};
        require('node:vm').compileFunction(require('node:fs').readFileSync(filename, 'utf8'), ['require', 'module'], { filename })(provide, module);
        loaded.set(name, module.exports);
      }
      return loaded.get(name);
    }`;
}

/** Gives library.ts installers that load their chunk. */
function standIns(shared) {
  const standIn = ({ name, installers }) =>
    `import { loadChunk } from 'chunk-loader';` +
    installers
      .map(
        (installer) => `export const ${installer} = (module) => loadChunk('${name}').${installer}(module);`,
      )
      .join('');
  return {
    name: 'chunk stand-ins',
    setup(bundler) {
      bundler.onResolve({ filter: /^chunk-loader$/ }, ({ path }) => ({ path, namespace: 'chunk' }));
      bundler.onResolve({ filter: isRelative }, ({ path, importer }) => {
        const source =
          importer === table && sources.find(({ file }) => file === resolve(dirname(table), path));
        return source ? { path, namespace: 'chunk', pluginData: source } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: 'chunk' }, ({ pluginData }) => ({
        contents: pluginData ? standIn(pluginData) : loaderSource(shared),
        resolveDir: '.',
      }));
    },
  };
}

const chunkEntries = {
  name: 'chunk entries',
  setup(bundler) {
    const entry = (chunk) =>
      sources
        .filter(({ name }) => name === chunk)
        .map(({ file, installers }) => `export { ${installers} } from ${JSON.stringify(file)};`)
        .join('');
    bundler.onResolve({ filter: /^chunk:/ }, ({ path }) => ({
      path: path.slice('chunk:'.length),
      namespace: 'entry',
    }));
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: entry(path),
      resolveDir: '.',
    }));
  },
};

/** Whatever is below modules/ in the layers is the bundle's, since it may hold state of the process. */
function leaveToBundle(bundled) {
  return {
    name: 'bundled files',
    setup: (bundler) =>
      bundler.onResolve({ filter: isRelative }, ({ path, resolveDir }) => {
        const file = relative('.', resolve(resolveDir, path));
        return file in bundled || !file.startsWith('interpreter/src/modules/')
          ? { path: file, external: true }
          : undefined;
      }),
  };
}

/** Writes the chunks, and gives the plugin with which the bundle must be built. `options` are the bundle's. */
export async function buildLazyModules(options) {
  const { metafile } = await build({ ...options, metafile: true, plugins: [standIns(new Map())] });
  const entryPoints = Object.fromEntries(sources.map(({ name }) => [name, `chunk:${name}`]));
  const plugins = [chunkEntries, leaveToBundle(metafile.inputs)];
  const buildChunks = async (format) =>
    (
      await build({
        ...options,
        entryPoints,
        outdir: 'dist/modules',
        outExtension: { '.js': '.cjs' },
        format,
        plugins,
      })
    ).outputFiles;
  const shared = new Map();
  for (const { text } of await buildChunks('esm')) {
    if (/import\s*\*[^;]*interpreter\//.test(text))
      throw new Error('A chunk must import from the bundle by name, not with *');
    for (const { path, names } of namedImports(text, (file) => file.startsWith('interpreter/')))
      shared.set(path, new Set([...(shared.get(path) ?? []), ...names]));
  }
  rmSync('dist/modules', { recursive: true, force: true });
  mkdirSync('dist/modules', { recursive: true });
  for (const { path, text } of await buildChunks('cjs')) writeFileSync(path, text);
  return standIns(shared);
}
