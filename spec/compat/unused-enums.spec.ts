// With the comment that the manual shows, a bundler drops a table that nothing uses.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, run } from '../fixtures/run';
import { CURRENT_NODE, frameworkProject, QUIET } from './project';

const cwd = frameworkProject({
  'enums.js': `import { defineEnum, StrEnum } from 'pyenum';
    export class Used extends /* @__PURE__ */ defineEnum('Used')(StrEnum, ['KEPT']) {}
    export class Unused extends /* @__PURE__ */ defineEnum('Unused')(StrEnum, { DROPPED: { cm: 1 } }) {
      get label() { return 'dropped label'; }
    }
    export class Unmarked extends defineEnum()(StrEnum, ['NO_COMMENT']) {}`,
  'main.js': "import { Used } from './enums.js'; console.log(Used.KEPT.repr());",
});

const script = (code) =>
  run(CURRENT_NODE, ['--input-type=module', '-e', code], { cwd, env: QUIET });

const BUNDLERS = {
  esbuild: () =>
    buildSync({
      absWorkingDir: cwd,
      entryPoints: ['main.js'],
      bundle: true,
      minify: true,
      outdir: 'esbuild',
    }),
  vite: () =>
    script(`import { build } from 'vite';
      const rolldownOptions = { input: 'main.js', output: { entryFileNames: 'main.js' } };
      await build({ build: { outDir: 'vite', rolldownOptions } });`),
  webpack: () =>
    script(`import webpack from 'webpack';
      const output = { path: process.cwd() + '/webpack' };
      webpack({ mode: 'production', entry: './main.js', output }, (error) => { if (error) throw error; });`),
};

test.each(Object.keys(BUNDLERS))('%s', (name) => {
  BUNDLERS[name]();
  const file = join(cwd, name, 'main.js');
  expect(node([file], cwd)).toBe("<Used.KEPT: 'kept'>\n");
  const kept = [...(name === 'webpack' ? ['dropped label'] : []), 'NO_COMMENT'];
  expect(readFileSync(file, 'utf8').match(/DROPPED|dropped label|NO_COMMENT/g)).toEqual(kept);
});
