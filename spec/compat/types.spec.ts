// spec/types, checked as a library that has installed the tarball and emits declarations.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer } from '../fixtures/consumer';
import { attempt, node, STRICT, TSC } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { tool } from './fixture';

const cwd = consumer();
cpSync(join(__dirname, '../types'), join(cwd, 'types'), { recursive: true });
cpSync(
  join(ROOT, 'node_modules/@standard-schema/spec'),
  join(cwd, 'node_modules/@standard-schema/spec'),
  { recursive: true },
);

const COMPILERS = [
  ['5.4', tool('typescript-5/bin/tsc')],
  ['6.0', TSC],
  ['7', tool('typescript-7/bin/tsc')],
];

describe.each(COMPILERS)('TypeScript %s', (version, tsc) => {
  test('is that version', () =>
    expect(node([tsc, '--version'], cwd)).toContain(`Version ${version}.`));

  test.each([
    ['standard', 'node16', 'node16'],
    ['legacy', 'es2022', 'bundler'],
  ])('%s decorators, module %s', (mode, module, resolution) => {
    const flags = `--experimentalDecorators ${mode === 'legacy'} --module ${module} --moduleResolution ${resolution}`;
    const emit = '--noEmit false --emitDeclarationOnly --rootDir types --outDir out';
    node([tsc, '--project', 'types', ...`${flags} ${emit}`.split(' ')], cwd);
    // What a hover shows.
    const declarations = readFileSync(join(cwd, 'out/enum.d.ts'), 'utf8');
    expect(declarations).toMatch(/static readonly RED: import\("pyenum"\)\.Member<Color, 1>;/);
  });

  test('errors name the mistake', () => {
    const mistakes = `import { Color } from './types/enum.js';
      Color.RED.match({ RED: () => 1 });
      Color.RED.match({ REDD: () => 1, _: () => 2 });`;
    writeFileSync(join(cwd, 'mistakes.ts'), mistakes);
    const { stdout } = attempt(process.execPath, [tsc, ...STRICT, '--noEmit', 'mistakes.ts'], {
      cwd,
    });
    expect(stdout).toMatch(/Property '?GREEN'? is missing/);
    expect(stdout).toContain('NotAMemberName');
    expect(stdout).not.toContain('overload');
  });
});
