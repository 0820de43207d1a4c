// An ESLint rule against import cycles. Unlike the published ones, it counts imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const targetOf = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));

function importsOf(file) {
  if (!existsSync(file)) return [];
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => targetOf(file, fileName));
}

/** A chain of imports from `file` to `goal`, if there is one. */
function chain(file, goal, visited) {
  if (file === goal) return [file];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const next of importsOf(file)) {
    const rest = chain(next, goal, visited);
    if (rest) return [file, ...rest];
  }
}

export const noImportCycle = {
  create(context) {
    const visited = new Set();
    return {
      'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration'(node) {
        if (!node.source?.value.startsWith('.')) return;
        const cycle = chain(
          targetOf(context.filename, node.source.value),
          context.filename,
          visited,
        );
        if (!cycle) return;
        const message = `Imports must run one way: ${cycle.map((file) => basename(file)).join(' -> ')}`;
        context.report({ node, message });
      },
    };
  },
};
