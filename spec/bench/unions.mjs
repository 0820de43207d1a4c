// How the compiler's time grows with the members of an enum that has gone through `asUnion`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { bestOfEach, lines, time } from './loop.mjs';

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

const tsc = (file) =>
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...OPTIONS.split(' '), file], {
    encoding: 'utf8',
  });

mkdirSync('.tmp', { recursive: true });
const folder = mkdtempSync('.tmp/bench-');
try {
  const files = [25, 250].map((count) => {
    writeFileSync(`${folder}/${count}.ts`, source(count));
    return `${folder}/${count}.ts`;
  });
  const bestFor = (measure) =>
    bestOfEach(
      5,
      files.map((file) => () => measure(file)),
    );
  const whole = bestFor((file) => time(() => tsc(file)));
  // What the compiler reports for checking leaves out starting and parsing.
  const checking = bestFor((file) => 1000 * /Check time: *([\d.]+)/.exec(tsc(file))[1]);
  console.log(JSON.stringify({ whole, checking }));
} finally {
  rmSync(folder, { recursive: true });
}
