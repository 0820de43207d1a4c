// Metro compiles the packages that an app imports with the app's own Babel preset.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { node } from '../fixtures/run';
import { frameworkProject } from './project';

const APP = `
  import { defineEnum, Flag, StrEnum, enumeration } from 'pyenum';
  import { OpenEnum, parse } from 'pyenum/extras';
  import { enumColumn } from 'pyenum/model';

  class Color extends StrEnum<typeof Color> {
    static readonly RED = Color.auto();
    static readonly DARK_RED = Color.auto();
  }
  enumeration(Color, { name: 'Color' });

  class Plan extends defineEnum<Plan>('Plan')(StrEnum, { FREE: { price: 0 }, TEAM: { price: 12 } }) {
    static readonly DEFAULT = Plan.FREE;
    readonly yearly = this.price * 12;
  }

  const { R, W } = Flag.create('Perm', 'R W');
  const unknown = OpenEnum.create('Open', 'A').fromValue(7);
  const results = [parse(Color, 'dark red'), enumColumn(Color).from('red'), R.or(W), R.not(), unknown];
  console.log(results.join(), R.or(W) === W.or(R), Color.RED.lt(Color.DARK_RED));
  console.log(Plan.DEFAULT, Plan.fromValue('team').yearly);`;

const compile = (source, filename) =>
  transformSync(source, {
    filename,
    cwd: __dirname,
    presets: ['module:@react-native/babel-preset'],
  }).code;

test('React Native’s preset compiles the package, a table, and an enum that is sealed after its class', () => {
  const cwd = frameworkProject({ 'app.cjs': compile(APP, 'app.ts') });
  // Metro takes the files that `require` does.
  const dist = join(cwd, 'node_modules/pyenum/dist/cjs');
  const files = readdirSync(dist, { recursive: true }).filter((name) =>
    /^(?!port|eslint).*\.js$/.test(name),
  );
  expect(files).toContain('core.js');
  for (const file of files.map((name) => join(dist, name))) {
    writeFileSync(file, compile(readFileSync(file, 'utf8'), file));
  }
  expect(node(['app.cjs'], cwd)).toBe(
    'dark_red,red,Perm.R|W,Perm.W,Open(7) true false\n' + "<Plan.FREE: 'free'> 144\n",
  );
});
