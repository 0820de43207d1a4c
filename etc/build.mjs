// Builds dist/cjs, which Node loads for both `import` and `require` so that a process has one copy
// of each class, and dist/esm, which bundlers and browsers take.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';

const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

function tsc(...args) {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], {
    stdio: 'inherit',
  });
}

rmSync('dist', { recursive: true, force: true });
tsc('--project', 'tsconfig.json');
tsc('--project', 'etc/tsconfig.esm.json');
writeFileSync(
  'dist/esm/package.json',
  JSON.stringify({ type: 'module', sideEffects: ['./model/metadata.js'] }),
);

// A user's minifier cannot shorten property names, so the ESM build does it for the fields of the
// core's private records. No file outside lib/core reads them.
const PRIVATE_FIELDS = {
  State: 'registry held bits',
  Rules: 'flag raw accept counter onAlias seal revive open',
  Masks: 'singles listed known',
  Registry: `rules cls byName declared sealed byValue waiting base byJSON highest lastValues queued
    small slots undeclared masks lookups valueAliases textCache nameCache`,
};
const shortNames = Object.values(PRIVATE_FIELDS).flatMap((fields) =>
  fields.split(/\s+/).map((field, i) => [field, 'etnroisaulcmfdbpghyvw'[i]]),
);
const mangling = {
  mangleProps: new RegExp(`^(${shortNames.map(([field]) => field).join('|')})$`),
  mangleCache: Object.fromEntries(shortNames),
};
for (const name of readdirSync('dist/esm/core')) {
  const file = `dist/esm/core/${name}`;
  writeFileSync(file, transformSync(readFileSync(file), mangling).code);
}

for (const { require: file } of Object.values(manifest.exports)) {
  if (!file) continue;
  const names = Object.keys(require(`../${file}`)).join(', ');
  const wrapper = `import cjs from './index.js';\nexport const { ${names} } = cjs;\n`;
  writeFileSync(file.replace(/js$/, 'mjs'), wrapper);
  writeFileSync(file.replace(/js$/, 'd.mts'), "export * from './index.js';\n");
}
cpSync('lib/port/python', 'dist/cjs/port/python', {
  recursive: true,
  filter: (path) => !path.endsWith('__pycache__'),
});
chmodSync(manifest.bin.pyenum, 0o755);
