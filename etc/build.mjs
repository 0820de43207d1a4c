// Builds dist/esm, which bundlers and browsers take, and dist/cjs, which Node loads for both `import`
// and `require` so that a process has one copy of each class. Nothing is minified. The source
// maps of both, and those of the declarations, point to the library's sources in lib, which are in the package too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { rollup } from 'rollup';

const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Only the command needs it, so it is copied in, and no user of the library installs it. */
const PARSER = '@babel/parser';

/** It checks no types, which `tsc --noEmit` does in CI, and so takes under half the time. */
async function tsc(project) {
  const compiler = require.resolve('typescript/bin/tsc');
  const child = spawn(process.execPath, [compiler, '--noCheck', '--project', project], {
    stdio: 'inherit',
  });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`tsc failed on ${project}`);
}

const withSourceMaps = {
  name: 'with-source-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

const mapped = { sourcemap: true, sourcemapExcludeSources: true };

const strictly = {
  plugins: [withSourceMaps],
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

/** Node pays for each file that it loads, so each entry becomes one, and the core another. */
async function joinForNode() {
  const entries = [
    'index',
    'extras/index',
    'model/index',
    'port/cli',
    'port/pyodide',
    'eslint/index',
  ];
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, `dist/esm/${entry}.js`])),
    external: [/^node:/, 'reflect-metadata', 'typescript', PARSER],
    ...strictly,
  });
  await bundle.write({
    dir: 'dist/cjs',
    format: 'cjs',
    esModule: true,
    generatedCode: 'es2015',
    ...mapped,
    paths: { [PARSER]: './parser/index.js' },
    chunkFileNames: '[name].js',
    manualChunks: (id) => (/[\\/]esm[\\/]core[\\/]/.test(id) ? 'core' : undefined),
  });
}

function wrapForImport() {
  for (const { require: file } of Object.values(manifest.exports)) {
    if (!file) continue;
    writeFileSync(file.replace(/js$/, 'd.mts'), "export * from './index.js';\n");
    // An entry that has its own build for `import` needs no wrapper.
    if (existsSync(file.replace(/js$/, 'mjs'))) continue;
    const names = Object.keys(require(`../${file}`)).join(', ');
    const wrapper = `import cjs from './index.js';\nexport const { ${names} } = cjs;\n`;
    writeFileSync(file.replace(/js$/, 'mjs'), wrapper);
  }
}

/**
 * Zod has one copy for `import` and another for `require`, and our schemas must come from the one that
 * the program uses. So this entry is built twice, and both builds load the same extras.
 */
async function joinZod() {
  const { module: input, require: script, node: module } = manifest.exports['./zod'];
  const extras = '../extras/index.js';
  const external = ['zod', extras];
  const bundle = await rollup({
    input,
    external,
    makeAbsoluteExternalsRelative: false,
    ...strictly,
  });
  await bundle.write({
    file: script,
    format: 'cjs',
    esModule: true,
    interop: 'esModule',
    ...mapped,
  });
  await bundle.write({ file: module, paths: { [extras]: '../extras/index.mjs' }, ...mapped });
}

/** The plugin is the default export for `import`, and the module itself for `require`. */
function wrapPlugin() {
  const { types, import: wrapper } = manifest.exports['./eslint'];
  // An import for its effect says nothing about types, and its file is not shipped.
  const declarations = readFileSync(types.default, 'utf8').replace(/^import '.*\n/gm, '');
  writeFileSync(wrapper, "export { default } from './index.js';\n");
  writeFileSync(types.import, declarations);
  writeFileSync(types.default, declarations.replace('export default ', 'export = '));
}

const copyWithoutMap = (from, to) =>
  writeFileSync(to, readFileSync(from, 'utf8').replace(/^\/\/# sourceMappingURL=.*\n?/m, ''));

/** The command and the plugin run only on Node, and no program steps into them or names their parts. */
function trimTool(folder) {
  rmSync(`dist/esm/${folder}`, { recursive: true });
  for (const name of readdirSync(`dist/cjs/${folder}`)) {
    const isEntry = /^(index|cli|pyodide)\./.test(name) && !name.endsWith('.map');
    const file = `dist/cjs/${folder}/${name}`;
    if (!isEntry) rmSync(file, { recursive: true });
    else copyWithoutMap(file, file);
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([tsc('tsconfig.json'), tsc('etc/tsconfig.esm.json').then(joinForNode)]);
await joinZod();
wrapForImport();
wrapPlugin();
trimTool('port');
trimTool('eslint');

cpSync('lib/port/python', 'dist/cjs/port/python', {
  recursive: true,
  filter: (path) => !path.endsWith('__pycache__'),
});
cpSync(`node_modules/${PARSER}/LICENSE`, 'dist/cjs/port/parser/LICENSE');
copyWithoutMap(`node_modules/${PARSER}/lib/index.js`, 'dist/cjs/port/parser/index.js');
chmodSync(manifest.bin.pyenum, 0o755);
// Last, since the specs take this file's time for that of a complete build.
writeFileSync(
  'dist/esm/package.json',
  JSON.stringify({ type: 'module', sideEffects: ['./model/metadata.js'] }),
);
