// How long the compiler and `pyenum port` take on a large enum.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { lines, time } from './loop.mjs';
import { compareWithParsing } from './port.mjs';

const node = (...args) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e8, stdio: 'pipe' });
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

  // 1,000 modules of about 200 lines, every twentieth with an enum.
  mkdirSync(`${folder}/project`);
  writeFileSync(`${folder}/project/__init__.py`, '');
  const method = (i) =>
    `    def step_${i}(self, row):\n        """Step ${i}."""\n        return LOG.info("row %s", row)\n`;
  const filler = (i) =>
    `@dataclasses.dataclass\nclass Job${i}(abc.ABC):\n    size: int = ${i}\n${lines(9, method)}`;
  const head = 'import abc, dataclasses, enum, logging\nLOG = logging.getLogger(__name__)\n';
  for (let i = 0; i < 1000; i++) {
    const own =
      i % 20 === 0 ? `class Kind${i}(enum.Enum):\n${lines(10, (j) => `    M${j} = ${j}`)}` : '';
    writeFileSync(`${folder}/project/module_${i}.py`, `${head}${lines(5, filler)}\n${own}\n`);
  }
  const imports = lines(50, (i) => `import project.module_${i * 20}`);
  const importing = best(
    () => time(() => execFileSync('python3', ['-B', '-c', imports], { cwd: folder })) / 1000,
  );
  const project = best(
    () => time(() => node('dist/cjs/port/cli.js', 'port', `${folder}/project`)) / 1000,
  );

  // The same without its dependencies, and with each enum in use in the modules that follow it.
  for (let i = 0; i < 1000; i++) {
    const home = i - (i % 20);
    const use = `from .module_${home} import Kind${home}
def is_first(kind: Kind${home} = Kind${home}.M1):\n    return kind is Kind${home}.M0\n`;
    appendFileSync(`${folder}/project/module_${i}.py`, i === home ? 'import absent\n' : use);
  }
  const parsing = compareWithParsing(`${folder}/project`);
  console.log(JSON.stringify({ check, port, project, importing, parsing }));
} finally {
  rmSync(folder, { recursive: true });
}
