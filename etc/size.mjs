// Checks what the core adds to a bundle, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const bundles = [
  ['Enum with enumeration', "export { Enum, enumeration } from 'pyenum'", 8600],
  ['whole core', "export * from 'pyenum'", 14_900],
];

for (const [title, contents, ceiling] of bundles) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${title}: ${bytes} bytes, ceiling ${ceiling}`);
  if (bytes > ceiling) process.exitCode = 1;
}
