import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { configs, parser } from 'typescript-eslint';
import { LIBRARIES } from '../../lib/eslint/libraries/table';
import { PAGES, readPage, samplesOf } from '../docs/samples';
import { ROOT } from '../fixtures/scratch';
import { project } from './cases';
import { lint, pyenum } from './lint';
import { MANUAL } from './manual';

/** How the linter's page marks a line that is reported. */
const WRONG = /\/[/*] wrong(, under strict)?/;

/** The cells of the manual's table that has this first heading. */
function tableOf(page, heading) {
  const [table] = new RegExp(`^\\| ${heading} [^]*?\\n\\n`, 'm').exec(readPage(page));
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("the manual's table of libraries is the rule's", () =>
  expect(tableOf('docs/other-libraries.md', 'Where')).toEqual(
    LIBRARIES.map(({ where, effect, remedy }) => [where, remedy ? `${effect} ${remedy}` : effect]),
  ));

test('the manual lists the rules of each config', () => {
  const listed = tableOf('docs/linter.md', 'Rule').map(([link]) => `pyenum/${link.split('`')[1]}`);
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

test('a file is left alone where disableTypeChecked has turned types off', () => {
  const config = [
    pyenum.configs.strict,
    { languageOptions: { parser } },
    configs.disableTypeChecked,
  ];
  expect(new Linter().verify('', config, 'vite.config.ts')).toEqual([]);
});

test.each(Object.keys(pyenum.rules))('%s links to a wrong and a right example', (name) => {
  const url = new URL(pyenum.rules[name].meta.docs.url);
  const sections = readFileSync(url, 'utf8').split('\n## ');
  const section = sections.find((text) => text.startsWith(`${url.hash.slice(1)}\n`));
  expect(section).toMatch(WRONG);
  expect(section).toMatch(/\/[/*] right|function right/);
});

test('JavaScript files are left alone', () =>
  expect(new Linter().verify('', [pyenum.configs.strict], 'eslint.config.mjs')).toEqual([]));

/** The rule whose section of the page has this line. */
function ruleAbove(line) {
  const headings = MANUAL.slice(0, MANUAL.indexOf(line)).match(/(?<=^## ).*/gm);
  return `pyenum/${headings.at(-1)}`;
}

test.each([false, true])(
  'of the examples and the samples, just the wrong lines are reported, legacy decorators: %s',
  (experimentalDecorators) => {
    const samples = PAGES.flatMap(samplesOf).filter(({ tags }) => !tags.includes('compat'));
    const files = Object.fromEntries(samples.map(({ name, code }) => [`${name}.mts`, code]));
    const cwd = project(files);
    cpSync(join(ROOT, 'spec/docs/check.mts'), join(cwd, 'check.mts'));
    cpSync(join(ROOT, 'docs/examples'), join(cwd, 'examples'), { recursive: true });
    const examples = readdirSync(join(cwd, 'examples'), { recursive: true });
    const names = [...readdirSync(cwd), ...examples.map((name) => `examples/${name}`)].filter(
      (name) => /\.m?ts$/.test(name),
    );

    // The second mode changes nothing in a file without a decorator.
    const isDecorated = (name) => /(^|\s)@\w/.test(readFileSync(join(cwd, name), 'utf8'));
    const linted = experimentalDecorators ? names.filter(isDecorated) : names;

    // That they compile is checked by spec/docs.
    const results = lint(cwd, linted, { compilerOptions: { experimentalDecorators } });
    for (const { name, text, messages, lenient } of results) {
      const lines = text.split('\n');
      const wrong = lines.filter((line) => name.startsWith('linter-') && WRONG.test(line));
      const shown = (found) => found.map(({ line, ruleId }) => [lines[line - 1], ruleId]);
      const expected = wrong.map((line) => [line, ruleAbove(line)]);
      expect([name, shown(messages)]).toEqual([name, expected]);
      if (wrong.length === 0) continue;
      const recommended = lenient().filter(
        ({ ruleId }) => ruleId in pyenum.configs.recommended.rules,
      );
      expect(shown(recommended)).toEqual(expected.filter(([line]) => !line.includes('strict')));
    }
  },
);
