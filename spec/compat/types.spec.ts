// spec/types, checked as a library that has installed the tarball and emits declarations.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer } from '../fixtures/consumer';
import { attempt, node, STRICT, TSC } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { tool } from './fixture';

const cwd = consumer();
cpSync(join(__dirname, '../types'), join(cwd, 'types'), { recursive: true });
for (const name of ['node_modules/@standard-schema/spec', 'node_modules/zod']) {
  cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
}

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

  test('a table keeps its types through the declaration files', () => {
    const user = `import { Perm, Plan } from './out/define.js';
      export const value: 'free' | 'team' | 'on_site' = Plan.fromName('FREE').value;
      export const flag: Perm = Perm.R.or(Perm.W);
      // @ts-expect-error: ON_SITE has no handler
      Plan.DEFAULT.match({ FREE: () => 1, TEAM: () => 2 });`;
    writeFileSync(join(cwd, 'user.ts'), user);
    expect(node([tsc, ...STRICT, '--noEmit', 'user.ts'], cwd)).toBe('');
  });

  test('errors name the mistake', () => {
    const mistakes = `import { Color } from './types/enum.js';
      import { defineEnum, Enum } from 'pyenum';
      class Forgotten extends defineEnum()(Enum, ['A']) {}
      class Land extends defineEnum<Land>()(Enum, { SE: { name: 'Sweden' } }) {}
      Color.RED.match({ RED: () => 1 });
      Color.RED.match({ REDD: () => 1, _: () => 2 });`;
    writeFileSync(join(cwd, 'mistakes.ts'), mistakes);
    const { stdout } = attempt(process.execPath, [tsc, ...STRICT, '--noEmit', 'mistakes.ts'], {
      cwd,
    });
    expect(stdout).toMatch(/Property '?GREEN'? is missing/);
    expect(stdout).toContain('NotAMemberName');
    expect(stdout).toContain('name the class in the first call');
    expect(stdout).toContain('so rename the field');
    expect(stdout).not.toContain('overload');
  });
});
