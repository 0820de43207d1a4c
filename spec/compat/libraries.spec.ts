// Each row of the linter's table, on the real library. A program in ./libraries asserts what the library
// does with a member, and marks the lines that the linter must report.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { LIBRARIES } from '../../lib/eslint/libraries/table';
import { expectAsMarked, lint } from '../eslint/lint';
import { node } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { tool } from './fixture';
import { compile, CURRENT_NODE, frameworkProject, runProgram, visit } from './project';

const folder = join(__dirname, 'libraries');
const programs = readdirSync(folder).filter((name) => /\.tsx?$/.test(name));
const pages = readdirSync(join(folder, 'next')).map((name) => `app/${name}`);

const cwd = frameworkProject();
cpSync(folder, cwd, { recursive: true });
cpSync(join(__dirname, 'programs/enums.ts'), join(cwd, 'enums.ts'));
cpSync(join(ROOT, 'docs/examples/enums.ts'), join(cwd, 'examples/enums.ts'));
const site = frameworkProject();
cpSync(join(folder, 'next'), join(site, 'app'), { recursive: true });

describe('the linter', () => {
  let results;
  beforeAll(() => {
    const bundled = { module: 'esnext', moduleResolution: 'bundler' };
    results = [
      ...lint(cwd, programs, { compilerOptions: { experimentalDecorators: true } }),
      ...lint(site, pages, { compilerOptions: bundled }),
    ];
  });

  test.each([...programs, ...pages])('reports the marked lines of %s', (file) =>
    expectAsMarked(results.find(({ name }) => name === file)),
  );

  test.each(
    LIBRARIES.flatMap(({ effect, places }) =>
      places.map((place) => [place.packages[0], effect, place]),
    ),
  )('has a confirmed case for %s: %s', (_, effect, { packages, calls }) => {
    const names =
      packages[0] === 'globalThis' ? calls : packages.map((name) => name.replace('*', '.*'));
    const target = new RegExp(`goes to (\\w+\\.)?(${names.join('|')})\\. `);
    const messages = results.flatMap((result) => result.messages).map(({ message }) => message);
    expect(messages.filter((text) => text.includes(effect))).toContainEqual(
      expect.stringMatching(target),
    );
  });
});

describe('the libraries', () => {
  beforeAll(() => expect(compile(cwd, programs)).toBe(''));

  test.each(programs.filter((name) => !name.includes('browser')))('%s runs', (name) => {
    const source = readFileSync(join(cwd, name), 'utf8');
    expect(runProgram(cwd, name.replace(/tsx?$/, 'js'), source)).toEqual({ status: 0, stderr: '' });
  });

  test.each([
    [
      'browser',
      [
        '{"value":1,"name":"LOW"}',
        '{"value":3,"name":"HIGH"}',
        '[{"value":2,"name":"NORMAL"},{"value":3,"name":"HIGH"}]',
        '["a > 1","Role.ADMIN"]',
        '"RangeError: Maximum call stack size exceeded"',
      ],
    ],
    ['unseen-browser', ['TypeError: Cannot add property __, object is not extensible', 'string']],
  ])('%s runs in Chromium', (name, lines) => {
    const outfile = join(cwd, `${name}.bundle.js`);
    buildSync({ entryPoints: [join(cwd, `${name}.js`)], bundle: true, format: 'esm', outfile });
    expect(
      node([join(__dirname, 'browser.mjs'), outfile], cwd)
        .trim()
        .split('\n'),
    ).toEqual(lines);
  });

  test("Next sends values in a client's props, to an action and back", () => {
    const command = [
      CURRENT_NODE,
      tool('next/dist/bin/next'),
      'dev',
      '-H',
      '127.0.0.1',
      '-p',
      'PORT',
    ];
    expect(visit(site, command, [['waitForSelector', '#types']])).toEqual({
      lines: ['string string string'],
      errors: [],
    });
  });
});
