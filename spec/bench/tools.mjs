// How long the compiler and `pyenum port` take on a large enum.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { time } from './loop.mjs';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const node = (...args) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e8 });
const best = (measure) => Math.min(measure(), measure(), measure());

mkdirSync('.tmp', { recursive: true });
const folder = mkdtempSync('.tmp/bench-');
try {
  writeFileSync(
    `${folder}/large.ts`,
    `import { Enum, enumeration } from 'pyenum';
    @enumeration export class Large extends Enum<typeof Large> {
      ${lines(2000, (i) => `static readonly M${i} = Large.member(${i});`)}
    }
    export const used = [Large.M1.name, Large.M1.value, Large.M1.match({ M1: () => 1, _: () => 2 })];`,
  );
  writeFileSync(
    `${folder}/large.py`,
    `import enum\nclass Large(enum.Enum):\n${lines(10_000, (i) => `  M${i} = ${i}`)}`,
  );

  const options =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module node16 --diagnostics'.split(' ');
  const check = best(
    () =>
      +/Check time: *([\d.]+)/.exec(
        node('node_modules/typescript/bin/tsc', ...options, `${folder}/large.ts`),
      )[1],
  );
  const port = best(
    () => time(() => node('dist/cjs/port/cli.js', 'port', `${folder}/large.py`)) / 1000,
  );
  console.log(JSON.stringify({ check, port }));
} finally {
  rmSync(folder, { recursive: true });
}
