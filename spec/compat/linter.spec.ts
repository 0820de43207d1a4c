// The manual's ESLint config, in projects outside the checkout that install what it says.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG, CONFIG_WITHOUT_VUE, eslintIn, MANUAL, pinned } from '../eslint/manual';
import { attempt, node, run } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { tool } from './fixture';
import { write } from './project';

const packed = scratch();
const pack = ['pack', '--silent', '--ignore-scripts', '--pack-destination', packed];
const TARBALL = join(packed, run('npm', pack, { cwd: ROOT }).trim().split('\n').at(-1));
const TOOLS = [TARBALL, pinned('eslint'), pinned('typescript-eslint')];
const VUE_PARSER = pinned('vue-eslint-parser', __dirname);

const ENUMS = `import { StrEnum, enumeration } from 'pyenum';
export class Status extends StrEnum<typeof Status> {
  static readonly NEW = Status.auto();
  static readonly PAID = Status.auto();
  static readonly DEFAULT = Status.NEW;
  static { enumeration(this); }
}
`;
const MISTAKE = `import { Status } from './enums.js';
export const status = JSON.parse('"new"') as Status;
`;

/** Neither is in a tsconfig.json, and neither may stop the run or be reported. */
const STRAYS = {
  'dist/index.d.ts': 'export declare const built: any;',
  'vitest.config.ts': 'export default {};',
};

const npm = (cwd, ...args) => run('npm', [...args, '--prefer-offline', '--no-audit'], { cwd });

function template(name, files) {
  const cwd = scratch(STRAYS);
  cpSync(tool(`create-vite/template-${name}`), cwd, { recursive: true });
  write(cwd, { 'src/enums.ts': ENUMS, ...files });
  return cwd;
}

describe("Vite's React template", () => {
  const cwd = template('react-ts', { 'eslint.config.mjs': CONFIG_WITHOUT_VUE });
  const [command, ...others] = MANUAL.match(/^npm install [^#\n]*$/gm);

  test('under its TypeScript 7, the plugin says what to run', () => {
    npm(cwd, 'install', TARBALL);
    const { stderr } = attempt(process.execPath, ['-e', "require('pyenum/eslint')"], { cwd });
    expect(stderr).toMatch(/needs the API of TypeScript 5\.4 to 6, .* found 7\./);
    expect(stderr).toContain(command);
  });

  test("after the manual's commands, in their order, tsc is still 7 and the template is clean", () => {
    for (const each of [command, ...others]) {
      const args = each.split(' ').slice(1);
      npm(cwd, ...args.map((arg) => (arg.endsWith('eslint') ? pinned(arg) : arg)));
    }
    expect(node(['node_modules/.bin/tsc', '--version'], cwd)).toMatch(/^Version 7\./);
    expect(eslintIn(cwd)).toEqual([]);
  });

  test('each kind of file is linted, by both plugins', () => {
    write(cwd, {
      'src/a.tsx': MISTAKE,
      'src/b.mts': MISTAKE,
      'src/c.cts': MISTAKE,
      'src/e.ts': `import { Status } from './enums.js';
        console.log(Status.NEW, Object.values(Status));`,
      'src/f.ts': `import { defineEnum, Enum, IntEnum } from 'pyenum'; import { Status } from './enums.js';
        class Level extends defineEnum<Level>()(IntEnum, ['LOW']) {}
        export const fine = \`Now \${Status.NEW} and \${Level.LOW} and \${Status.fromValue('new')} at \${new URL('http://shop')}\`;
        export const unusual = \`Now \${Enum.create('Color', 'RED').RED}\`;`,
      'src/g.ts': `import { enumColumn } from 'pyenum/model'; import { Status } from './enums.js';
        export const { to, from } = enumColumn(Status);`,
      'src/d.ts': "export const id: number = JSON.parse('1');",
    });
    expect(eslintIn(cwd)).toEqual([
      'src/a.tsx:2 pyenum/no-unchecked-cast',
      'src/b.mts:2 pyenum/no-unchecked-cast',
      'src/c.cts:2 pyenum/no-unchecked-cast',
      'src/d.ts:1 @typescript-eslint/no-unsafe-assignment',
      'src/e.ts:2 pyenum/no-native-idiom',
      'src/f.ts:4 @typescript-eslint/restrict-template-expressions',
    ]);
  });

  test('so does npm run lint, after the manual has changed its script', () => {
    const [, script] = /^npm pkg set scripts.lint="(.*)"$/m.exec(MANUAL);
    run('npm', ['pkg', 'set', `scripts.lint=${script}`], { cwd });
    expect(attempt('npm', ['run', 'lint'], { cwd }).stdout).toContain('pyenum/no-unchecked-cast');
  });
});

test("Vite's Vue template is clean, and a component's script is linted", () => {
  const cwd = template('vue-ts', {
    'eslint.config.mjs': CONFIG,
    'src/components.d.ts': /declare module '\*\.vue'[^`]*/.exec(MANUAL)[0],
    'src/Order.vue': `<template><p>{{ status }}</p></template>
      <script setup lang="ts">
      import { Status } from './enums';
      const { status } = defineProps<{ status: Status }>();
      switch (status) { case Status.NEW: }
      </script>`,
  });
  npm(cwd, 'install', '--save-dev', ...TOOLS, VUE_PARSER);
  expect(eslintIn(cwd)).toEqual(['src/Order.vue:5 pyenum/exhaustive-switch']);
  node(['node_modules/.bin/vue-tsc', '-b'], cwd);
});

test('a pnpm workspace, whose app imports the built enums', () => {
  const manifest = (name, dependencies) =>
    JSON.stringify({ name, type: 'module', exports: './dist/enums.js', dependencies });
  const compilerOptions = { module: 'node16', declaration: true, rootDir: 'src', outDir: 'dist' };
  const tsconfig = JSON.stringify({ compilerOptions, include: ['src'] });
  const cwd = scratch({
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': "packages: ['apps/*', 'packages/*']",
    'eslint.config.mjs': CONFIG,
    'packages/enums/package.json': manifest('enums', { pyenum: `file:${TARBALL}` }),
    'packages/enums/tsconfig.json': tsconfig,
    'packages/enums/src/enums.ts': ENUMS,
    'apps/shop/package.json': manifest('shop', { enums: 'workspace:*' }),
    'apps/shop/tsconfig.json': tsconfig,
    'apps/shop/vitest.config.ts': STRAYS['vitest.config.ts'],
    'apps/shop/src/main.ts': `import { Status } from 'enums';
      declare const status: Status;
      switch (status) { case Status.NEW: case Status.PAID: }
      switch (status) { case Status.DEFAULT: case Status.PAID: }
      switch (status) { case Status.DEFAULT: case Status.NEW: }`,
  });
  const tools = [...TOOLS, VUE_PARSER, pinned('typescript')];
  node([tool('pnpm/bin/pnpm.cjs'), 'add', '--workspace-root', '--save-dev', ...tools], cwd);
  node([tool('pnpm/bin/pnpm.cjs'), 'install'], cwd);
  node(['node_modules/typescript/bin/tsc', '--project', 'packages/enums'], cwd);
  expect(eslintIn(cwd)).toEqual(['apps/shop/src/main.ts:5 pyenum/exhaustive-switch']);
});
