// Checks that imports run one way in the port's Python: down the stages, and never in a circle.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const ROOT = 'lib/port/python/pyenum_port';

/** Each folder or file may import itself and those on later lines. The first match counts. */
const LAYERS = [
  ['main'],
  ['run'],
  ['conclude', 'describe'],
  ['load/project'],
  ['load/by_import', 'load/by_source'],
  ['load'],
  ['guards'],
  ['index'],
  ['find'],
  ['values', 'errors'],
  ['report', 'files', '__init__'],
];

function layerOf(module) {
  for (const [depth, names] of LAYERS.entries()) {
    const name = names.find((each) => `${module}/`.startsWith(`${each}/`));
    if (name) return { depth, name };
  }
}

function importsOf(module) {
  const code = readFileSync(`${ROOT}/${module}.py`, 'utf8');
  if (/^\s*(from|import) pyenum_port\b/m.test(code)) complain(module, 'use a relative import');
  return [...code.matchAll(/^\s*from (\.+)([\w.]*) import (\([^)]*\)|.*)/gm)].flatMap(
    ([, dots, path, names]) => {
      const from = posix.join(module, '../'.repeat(dots.length), path.replaceAll('.', '/'));
      if (modules.includes(from)) return [from];
      return names.match(/\w+/g).map((name) => posix.join(from, name));
    },
  );
}

function complain(module, message) {
  console.error(`${ROOT}/${module}.py: ${message}`);
  process.exitCode = 1;
}

const modules = readdirSync(ROOT, { recursive: true })
  .filter((file) => file.endsWith('.py'))
  .map((file) => file.slice(0, -'.py'.length).replaceAll(sep, '/'));
const imports = new Map(modules.map((module) => [module, importsOf(module)]));

function reachableFrom(module) {
  const found = new Set(imports.get(module));
  for (const each of found) imports.get(each)?.forEach((next) => found.add(next));
  return found;
}

for (const module of modules) {
  const own = layerOf(module);
  if (!own) complain(module, 'give it a place in LAYERS, in etc/python-imports.mjs');
  for (const other of imports.get(module).map(layerOf)) {
    if (own && other && other.name !== own.name && other.depth <= own.depth) {
      complain(module, `${own.name} may not import ${other.name}`);
    }
  }
  if (reachableFrom(module).has(module)) complain(module, 'its imports lead back to it');
}
