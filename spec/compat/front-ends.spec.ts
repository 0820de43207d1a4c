// Each tool's own template, in development and in production.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { readPage } from '../docs/samples';
import { attempt, node } from '../fixtures/run';
import { readFixture, tool, withoutDecorators } from './fixture';
import {
  CURRENT_NODE,
  enableDecorators,
  frameworkProject,
  install,
  runTool,
  visit,
  write,
} from './project';

const decorated = readFixture('page-enums.ts');
const STEPS = [
  ['waitForSelector', '.live'],
  ['selectOption', 'select', { label: 'Hög' }],
  ['waitForSelector', '#HIGH'],
];
const SHOWN = ['Låg', 'Hög', 'Perm.READ', 'Perm.READ|WRITE', 'Size.SMALL 9', 'true'];

/** The manual quotes each error, for those who search for it. */
function expectQuoted(output, error) {
  expect(output).toContain(error);
  expect(readPage('docs/toolchains.md')).toContain(error);
}

describe('Vite', () => {
  const parent = frameworkProject();
  runTool(parent, 'create-vite/index.js', 'app', '--template', 'react-ts', '--no-interactive');
  const cwd = install(join(parent, 'app'));
  const serve = (mode, steps) =>
    visit(
      cwd,
      [CURRENT_NODE, tool('vite/bin/vite.js'), mode, '--host', '127.0.0.1', '--port', 'PORT'],
      steps,
    );

  function build() {
    expect(runTool(cwd, 'typescript-7/bin/tsc', '-b')).toMatchObject({ status: 0, stdout: '' });
    expect(runTool(cwd, 'vite/bin/vite.js', 'build').status).toBe(0);
  }

  function expectWorking() {
    expect(serve('dev', STEPS)).toEqual({ lines: SHOWN, errors: [] });
    build();
    expect(serve('preview', STEPS)).toEqual({ lines: SHOWN, errors: [] });
    expect(runTool(cwd, 'vitest/vitest.mjs', 'run', '--globals')).toMatchObject({ status: 0 });
  }

  write(cwd, {
    'src/App.tsx': readFixture('page.tsx'),
    'enums.test.js':
      "import { Perm } from './src/enums'; test('loads', () => expect(Perm.length).toBe(2));",
  });

  test('a static block and defineEnum need no setting', () => {
    write(cwd, { 'src/enums.ts': withoutDecorators(decorated) });
    expectWorking();
  });

  test('so does what pyenum port writes, which keeps its names when minified', () => {
    const targets = ['awkward.py', 'computed.py', 'shop'].map((name) =>
      join(__dirname, '../port/project', name),
    );
    node(
      ['node_modules/pyenum/dist/cjs/port/cli.js', 'port', ...targets, '-o', 'src/ported.ts'],
      cwd,
    );
    write(cwd, {
      'src/App.tsx': `import { Heading, Plan, Status } from './ported';
        export default () => <p>{[Status.PAID, Plan.FREE.currency, Heading.NORTH.opposite].join()}</p>;`,
    });
    build();
    expect(serve('preview')).toEqual({ lines: ['Status.PAID,€,to the south'], errors: [] });
    write(cwd, { 'src/App.tsx': readFixture('page.tsx') });
  });

  test('a decorator without the setting builds, and then fails', () => {
    write(cwd, { 'src/enums.ts': decorated });
    build();
    const { lines, errors } = serve('preview');
    expect(lines).toEqual([]);
    const error = 'SyntaxError: Invalid or unexpected token';
    expectQuoted(errors.join(), error);
    expectQuoted(runTool(cwd, 'vitest/vitest.mjs', 'run', '--globals').stderr, error);
  });

  test('a decorator with the setting', () => {
    enableDecorators(cwd, 'tsconfig.app.json');
    // Vitest would go on using what it compiled without the setting.
    runTool(cwd, 'vitest/vitest.mjs', '--clearCache');
    expectWorking();
  });
});

describe('Next', () => {
  const cwd = frameworkProject();
  cpSync(tool('create-next-app/dist/templates/app/ts'), cwd, { recursive: true });
  const next = (...args) => runTool(cwd, 'next/dist/bin/next', ...args);
  const serve = (mode) =>
    visit(
      cwd,
      [CURRENT_NODE, tool('next/dist/bin/next'), mode, '-H', '127.0.0.1', '-p', 'PORT'],
      STEPS,
    );

  write(cwd, {
    // The template's own layout fetches fonts.
    'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
    'app/client.tsx': readFixture('page.tsx'),
    'app/page.tsx': `import App from './client';
      import { Perm, Priority } from './enums';
      export default function Page() {
        return <><App sent={[Priority.HIGH, Perm.READ.or(Perm.WRITE)]} /><p>{Perm.WRITE}</p></>;
      }`,
  });

  function expectWorking() {
    // A server component's members arrive as their values.
    const expected = { lines: [...SHOWN, '[2,3]', '2'], errors: [] };
    expect(serve('dev')).toEqual(expected);
    expect(next('build')).toMatchObject({ status: 0 });
    expect(serve('start')).toEqual(expected);
  }

  test('a static block and defineEnum need no setting', () => {
    write(cwd, { 'app/enums.ts': withoutDecorators(decorated) });
    expectWorking();
  });

  test('a decorator without the setting does not build', () => {
    for (const source of [decorated.replace("({ name: 'Perm' })", ''), decorated]) {
      write(cwd, { 'app/enums.ts': source });
      const { status, stdout, stderr } = next('build');
      expect(status).toBe(1);
      expectQuoted(stdout + stderr, 'these decorators are of an old draft');
    }
  });

  test('a decorator with the setting', () => {
    enableDecorators(cwd, 'tsconfig.json');
    expectWorking();
  });
});

describe('a library', () => {
  const program = (source) => `${source}\nconsole.log(String(Perm.READ));`;
  const outputOf = (cwd, file) => {
    const { stdout, stderr } = attempt(CURRENT_NODE, [file], { cwd });
    return stdout + stderr;
  };

  function initialised() {
    const cwd = frameworkProject();
    runTool(cwd, 'typescript-7/bin/tsc', '--init');
    return cwd;
  }

  test.each([
    ['tsdown', ['tsdown/dist/run.mjs', 'index.ts', '--no-dts'], 'dist/index.mjs'],
    ['tsc --init', ['typescript-7/bin/tsc'], 'index.js'],
  ])('%s', (_, command, output) => {
    const cwd = initialised();
    const compiled = (source) => {
      write(cwd, { 'index.ts': program(source) });
      expect(runTool(cwd, ...command)).toMatchObject({ status: 0 });
      return outputOf(cwd, output);
    };
    expect(compiled(withoutDecorators(decorated))).toBe('Perm.READ\n');
    expectQuoted(compiled(decorated), 'SyntaxError: Invalid or unexpected token');
    enableDecorators(cwd, 'tsconfig.json');
    expect(compiled(decorated)).toBe('Perm.READ\n');
  });
});
