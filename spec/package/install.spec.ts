import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { consumer } from '../fixtures/consumer';
import { node, run } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';

const files = {
  'both.mjs': `
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const differing = [];
    for (const entry of ['pyenum', 'pyenum/extras', 'pyenum/model']) {
      const [imported, required] = [await import(entry), require(entry)];
      const names = new Set([...Object.keys(imported), ...Object.keys(required)]);
      differing.push(...[...names].filter((name) => imported[name] !== required[name]));
    }
    const Color = require('pyenum').Enum.create('Color', 'RED');
    console.log(differing, (await import('pyenum/extras')).parse(Color, 'red'));`,
  'mapped.cjs': `try { require('pyenum').Enum.create('E', 'A').fromName('B'); } catch (error) { console.log(error.stack); }`,
  'core.cjs': `require('pyenum'); require('pyenum/extras'); console.log('getMetadata' in Reflect);`,
};

function expectWorking(cwd) {
  expect(node(['both.mjs'], cwd)).toBe('[] <Color.RED: 1>\n');
  expect(node(['core.cjs'], cwd)).toBe('false\n');
  expect(node(['--enable-source-maps', 'mapped.cjs'], cwd)).toContain(
    'lib/core/registry/lookup.ts:',
  );
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(run(join(cwd, 'node_modules/.bin/pyenum'), ['--version'])).toBe(`${version}\n`);
}

function expectSourcesOnce(folder) {
  const maps = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.map'));
  expect(maps.length).toBeGreaterThan(200);
  for (const name of ['zod/index.js.map', 'zod/index.mjs.map', 'core/enum/enum.d.ts.map']) {
    expect(maps).toContain(join('dist/cjs', name));
  }
  for (const path of maps.map((name) => join(folder, name))) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(path, 'utf8'));
    const missing = sources.filter((source) => !existsSync(join(dirname(path), source)));
    expect([path, sourcesContent ?? [], missing]).toEqual([path, [], []]);
  }
}

test('from the tarball, which publint and Are The Types Wrong accept', () => {
  const cwd = consumer(files);
  expectWorking(cwd);
  expectSourcesOnce(join(cwd, 'node_modules/pyenum'));
  const tarball = join(
    cwd,
    readdirSync(cwd).find((name) => name.endsWith('.tgz')),
  );
  run(join(ROOT, 'node_modules/.bin/publint'), ['run', tarball, '--strict']);
  run(join(ROOT, 'node_modules/.bin/attw'), [tarball, '--no-definitely-typed']);
});

test('from a local git URL', () => {
  const cwd = scratch();
  const tracked = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
  });
  for (const file of tracked.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(cwd, file));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd });
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'test');
  expectWorking(consumer(files, `git+${pathToFileURL(cwd)}`));
});

test("the port runs under Yarn's Plug'n'Play, which keeps other packages in zip files", () => {
  const installed = consumer();
  const tarball = readdirSync(installed).find((name) => name.endsWith('.tgz'));
  const cwd = scratch({
    'package.json': JSON.stringify({
      dependencies: { pyenum: `file:${join(installed, tarball)}` },
      resolutions: {
        'reflect-metadata': `file:${join(installed, 'node_modules/reflect-metadata')}`,
      },
    }),
    'yarn.lock': '',
    '.yarnrc.yml': 'enableNetwork: false\nenableImmutableInstalls: false\nglobalFolder: .global\n',
    'drinks.py': 'import enum\nclass Drink(enum.Enum):\n    TEA = 1\n',
  });
  const yarn = (...args) =>
    node([join(ROOT, 'spec/compat/node_modules/@yarnpkg/cli-dist/bin/yarn.js'), ...args], cwd);
  yarn('install');
  expect(existsSync(join(cwd, '.pnp.cjs'))).toBe(true);
  expect(yarn('pyenum', 'port', 'drinks.py', '--plain')).toContain('TEA: 1');
});
