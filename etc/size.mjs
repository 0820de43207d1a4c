// Checks what the core adds to a bundle, minified and gzipped. The other libraries have no ceiling.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const bundles = [
  ['Enum with enumeration', "export { Enum, enumeration } from 'pyenum'", 8600],
  ['whole core', "export * from 'pyenum'", 14_900],
  ['enumify', "export { Enumify } from 'enumify'"],
  ['enum-plus', "export { Enum } from 'enum-plus'"],
  ['ts-enum-util', "export { $enum } from 'ts-enum-util'"],
  ['@sapphire/bitfield', "export { BitField } from '@sapphire/bitfield'"],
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
  console.log(`${title}: ${bytes} bytes${ceiling ? `, ceiling ${ceiling}` : ''}`);
  if (bytes > ceiling) process.exitCode = 1;
}
