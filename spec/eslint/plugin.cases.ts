import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { LIBRARIES } from '../../lib/eslint/libraries/table';
import { PAGES, readPage, samplesOf } from '../docs/samples';
import { ROOT, scratch } from '../fixtures/scratch';
import { expectSilence, pyenum } from './lint';

/** The cells of the manual's table that has this first heading. */
function tableOf(heading) {
  const [table] = new RegExp(`^\\| ${heading} [^]*?\\n\\n`, 'm').exec(
    readPage('docs/other-libraries.md'),
  );
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("the manual's table of libraries is the rule's", () =>
  expect(tableOf('Where')).toEqual(
    LIBRARIES.map(({ where, effect, remedy }) => [where, remedy ? `${effect} ${remedy}` : effect]),
  ));

test('the manual lists the rules of each config', () => {
  const listed = tableOf('Rule').map(([name]) => `pyenum/${name.replaceAll('`', '')}`);
  expect(Object.keys(pyenum.configs.strict.rules)).toEqual(listed);
  expect(Object.keys(pyenum.configs.recommended.rules)).toEqual(listed.slice(0, -1));
});

test.each([{}, { parser }])(
  'without types, a file is told once how to turn them on',
  (languageOptions) => {
    const messages = new Linter().verify('', [pyenum.configs.strict, { languageOptions }], 'a.ts');
    expect(messages.map(({ message }) => message)).toEqual([
      expect.stringContaining('projectService: true'),
    ]);
  },
);

test('JavaScript files are left alone', () =>
  expect(new Linter().verify('', [pyenum.configs.strict], 'eslint.config.mjs')).toEqual([]));

test.each([false, true])(
  'the examples and the samples are clean, legacy decorators: %s',
  (experimentalDecorators) => {
    const samples = PAGES.flatMap(samplesOf).filter(({ tags }) => !tags.includes('compat'));
    const files = Object.fromEntries(samples.map(({ name, code }) => [`${name}.mts`, code]));
    const cwd = scratch(files, { inCheckout: true });
    cpSync(join(ROOT, 'spec/docs/check.mts'), join(cwd, 'check.mts'));
    cpSync(join(ROOT, 'docs/examples'), join(cwd, 'examples'), { recursive: true });
    const names = readdirSync(cwd, { recursive: true }).filter((name) => /\.m?ts$/.test(name));
    expectSilence(cwd, names, { compilerOptions: { experimentalDecorators } });
  },
);
