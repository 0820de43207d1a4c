// How the compiler's time grows with the members of an enum that has gone through `asUnion`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { bestOfEach, lines } from './loop.mjs';

const source = (count) => `import { defineEnum, StrEnum } from 'pyenum';
  import { asUnion, isOneOf, toPlain } from 'pyenum/extras';
  import { zodSchema } from 'pyenum/zod';
  class Kinds extends defineEnum<Kinds>()(StrEnum, { ${lines(count, (m) => `M${m}: 'm${m}',`)} }) {}
  const Kind = asUnion(Kinds);
  type Kind = InstanceType<typeof Kind>;
  export function use(kind: Kind, other: Kind): [number, boolean, string, { kind: string }, Kind] {
    return [
      kind.match({ ${lines(count, (m) => `M${m}: () => ${m},`)} }),
      kind.lt(other),
      isOneOf(kind, Kind.M1, Kind.M2) ? kind.name : kind.value,
      toPlain({ kind }),
      zodSchema(Kind).parse('m1'),
    ];
  }`;

const OPTIONS = '--ignoreConfig --noEmit --strict --skipLibCheck --module node16 --diagnostics';

/** The time that the compiler reports for checking, which leaves out starting and parsing. */
function checkTime(file) {
  const command = ['node_modules/typescript/bin/tsc', ...OPTIONS.split(' '), file];
  const report = execFileSync(process.execPath, command, { encoding: 'utf8' });
  return 1000 * /Check time: *([\d.]+)/.exec(report)[1];
}

mkdirSync('.tmp', { recursive: true });
const folder = mkdtempSync('.tmp/bench-');
try {
  const measurements = [25, 250].map((count) => {
    writeFileSync(`${folder}/${count}.ts`, source(count));
    return () => checkTime(`${folder}/${count}.ts`);
  });
  console.log(JSON.stringify(bestOfEach(5, measurements)));
} finally {
  rmSync(folder, { recursive: true });
}
