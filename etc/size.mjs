// Checks what the core adds to a bundle, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// The first misses its target, so its ceiling only keeps it from growing.
const bundles = [
  ['Enum with enumeration', "export { Enum, enumeration } from 'pyenum'", 4000, 4450],
  ['whole core', "export * from 'pyenum'", 7000, 7000],
];

for (const [title, contents, target, ceiling] of bundles) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(
    `${title}: ${bytes} bytes, target ${target} ${bytes > target ? 'missed' : 'met'}, ceiling ${ceiling}`,
  );
  if (bytes > ceiling) process.exitCode = 1;
}
