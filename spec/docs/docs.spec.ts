import { cpSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { differences } from '../cpython/differences';
import { attempt, node, STRICT, TSC } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { PAGES, readPage, samplesOf } from './samples';

const samples = PAGES.flatMap(samplesOf);
const USES_DECORATORS = /^ *@\w|examples\//m;

describe.each([false, true])('samples, legacy decorators: %s', (legacy) => {
  // A sample without decorators is the same program in both modes.
  const own = samples.filter(
    ({ tags, code }) => !tags.includes('compat') && (!legacy || USES_DECORATORS.test(code)),
  );
  const files = Object.fromEntries(own.map(({ name, code }) => [`${name}.mts`, code]));
  const cwd = scratch(files, { inCheckout: true });
  cpSync(join(__dirname, 'check.mts'), join(cwd, 'check.mts'));
  cpSync(join(ROOT, 'docs/examples'), join(cwd, 'examples'), { recursive: true });
  const mode = ['--erasableSyntaxOnly', '--experimentalDecorators', `${legacy}`];

  test('compile', () => {
    const options = [...STRICT, ...mode, '--ignoreConfig', '--skipLibCheck', '--types', 'node'];
    expect(
      attempt(process.execPath, [TSC, ...options, ...Object.keys(files)], { cwd }).stdout,
    ).toBe('');
  });

  // In one process, since to start one and load the libraries takes longer than a sample does.
  test('run', () => {
    const args = [join(__dirname, 'run-samples.mjs'), ...own.map(({ name }) => `${name}.mjs`)];
    const { status, stderr } = attempt(process.execPath, args, { cwd, timeout: 120_000 });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });
});

test('no claimed result goes unchecked', () => {
  expect(samples.flatMap(({ code }) => code.match(/.*\/\/ (=>|throws).*/g) ?? [])).toEqual([]);
  for (const page of PAGES) expect(readPage(page)).not.toMatch(/^```(js|javascript|typescript)\b/m);
});

test('the examples read an order and payments', () => {
  const outDir = scratch({}, { inCheckout: true });
  node([TSC, '--project', 'docs/examples', '--outDir', outDir], ROOT);
  expect(node(['order.js'], outDir)).toContain(
    '{"id":7,"status":"paid","priority":3,"permissions":3}',
  );
  expect(node(['payment.js'], outDir).split('\n').slice(0, 4)).toEqual([
    'Paid by card 4242',
    'Paid by transfer from SE45',
    'Paid by Cash',
    'Cards: [{"kind":"card","last4":"4242"}]',
  ]);
});

test('links lead to files and headings', () => {
  const broken = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
      ([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        if (!existsSync(join(ROOT, file))) return true;
        const slug = (heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .trim()
            .replaceAll(' ', '-');
        return (
          anchor &&
          !readPage(file)
            .match(/^#+ .*/gm)
            .map(slug)
            .includes(anchor)
        );
      },
    ),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the manual names every difference from CPython', () => {
  const page = readPage('docs/from-python.md');
  expect(differences.map(({ title }) => title).filter((title) => !page.includes(title))).toEqual(
    [],
  );
});
