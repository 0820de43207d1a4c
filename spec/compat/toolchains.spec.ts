import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { buildSync, transformSync as esbuild } from 'esbuild';
import { consumer } from '../fixtures/consumer';
import { attempt, node, run, STRICT, TSC } from '../fixtures/run';
import { readFixture, tool, withoutDecorators } from './fixture';
import { CURRENT_NODE } from './project';

const sources = { behaviour: readFixture('behaviour.ts'), model: readFixture('model.ts') };
const expected = { behaviour: readFixture('expected.txt'), model: 'hydrated\n' };
const cwd = consumer({ 'package.json': '{ "type": "module" }' });
const RUNTIMES = {
  node: process.execPath,
  'current Node': CURRENT_NODE,
  Bun: tool('.bin/bun'),
};

let files = 0;
function save(code, extension = 'js') {
  const name = `program${files++}.${extension}`;
  writeFileSync(join(cwd, name), code);
  return name;
}

const tsconfig = ({ legacy, define }) => ({
  compilerOptions: { experimentalDecorators: legacy, useDefineForClassFields: define },
});

const tsc =
  (compiler) =>
  (source, { legacy, define }) => {
    const file = save(source, 'ts');
    const flags = [
      '--experimentalDecorators',
      `${legacy}`,
      '--useDefineForClassFields',
      `${define}`,
    ];
    node([compiler, ...STRICT, '--skipLibCheck', ...flags, file], cwd);
    return readFileSync(join(cwd, file.replace(/ts$/, 'js')), 'utf8');
  };

const bundle = (minify) => (contents, mode) =>
  buildSync({
    stdin: { contents, loader: 'ts', resolveDir: cwd },
    tsconfigRaw: tsconfig(mode),
    bundle: true,
    minify,
    format: 'esm',
    target: 'es2022',
    write: false,
  }).outputFiles[0].text;

const withBabel = (source, decorators, transforms) =>
  babel(source, {
    filename: 'program.ts',
    cwd: __dirname,
    plugins: [['@babel/plugin-proposal-decorators', decorators], ...transforms],
    presets: ['@babel/preset-typescript'],
  }).code;

const COMPILERS = {
  'tsc 5.4': tsc(tool('typescript-5/bin/tsc')),
  'tsc 6.0': tsc(TSC),
  'tsc 7': tsc(tool('typescript-7/bin/tsc')),
  esbuild: bundle(false),
  'esbuild, minified': bundle(true),
  SWC: (source, { legacy, define }) =>
    swc(source, {
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: {
          useDefineForClassFields: define,
          ...(legacy ? { legacyDecorator: true } : { decoratorVersion: '2022-03' }),
        },
      },
    }).code,
  Babel: (source, { legacy, define }) =>
    withBabel(source, { version: legacy ? 'legacy' : '2023-11' }, [
      '@babel/plugin-transform-class-static-block',
      ['@babel/plugin-transform-class-properties', { loose: !define }],
    ]),
};

const MODES = [false, true].flatMap((legacy) =>
  [true, false].map((define) => ({ legacy, define })),
);

describe.each(Object.keys(COMPILERS))('%s', (compiler) => {
  test.each(MODES)('legacy decorators: $legacy, useDefineForClassFields: $define', (mode) => {
    for (const [name, source] of Object.entries(sources)) {
      const file = save(COMPILERS[compiler](source, mode));
      for (const runtime of Object.values(RUNTIMES))
        expect(run(runtime, [file], { cwd })).toBe(expected[name]);
    }
  });
});

test.each(Object.keys(RUNTIMES))('plain JavaScript on %s, as ESM and as CommonJS', (runtime) => {
  for (const [format, extension] of [
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ]) {
    const { code } = esbuild(withoutDecorators(sources.behaviour), { loader: 'ts', format });
    expect(code).toContain('static {');
    expect(run(RUNTIMES[runtime], [save(code, extension)], { cwd })).toBe(expected.behaviour);
  }
});

test('type stripping on current Node', () => {
  const file = save(withoutDecorators(sources.behaviour), 'ts');
  expect(run(RUNTIMES['current Node'], [file], { cwd })).toBe(expected.behaviour);
});

test.each([false, true])('Bun’s own compiler, legacy decorators: %s', (legacy) => {
  const folder = consumer({
    'tsconfig.json': JSON.stringify(tsconfig({ legacy, define: true })),
    'behaviour.ts': sources.behaviour,
    'model.ts': sources.model,
  });
  for (const name in sources)
    expect(run(RUNTIMES.Bun, [`${name}.ts`], { cwd: folder })).toBe(expected[name]);
});

describe('the limits that the manual states', () => {
  test('Babel’s standard decorators fail without the class transforms', () => {
    const file = save(withBabel(sources.behaviour, { version: '2023-11' }, []));
    expect(attempt(process.execPath, [file], { cwd }).stderr).toContain(
      "undefined (reading 'member')",
    );
  });

  test('esbuild misplaces a bare field under standard decorators without useDefineForClassFields', () => {
    const source = sources.behaviour.replace("label: string = ''", 'label: string');
    const file = save(COMPILERS.esbuild(source, { legacy: false, define: false }));
    expect(attempt(process.execPath, [file], { cwd }).stderr).toContain(
      'Must call super constructor',
    );
  });

  test('legacy decorators forbid this in a static field', () => {
    const source = sources.behaviour.replace('Color.auto()', 'this.auto()');
    expect(() => COMPILERS['tsc 6.0'](source, { legacy: true, define: true })).toThrow('TS2816');
  });

  test('a minifier changes a name that the decorator does not fix', () => {
    const source = withoutDecorators(`${sources.behaviour}console.log(Mode.name === 'Mode');`);
    expect(node([save(bundle(true)(source, {}))], cwd)).toMatch(/false\n$/);
  });
});

test('emitDecoratorMetadata gives @enumField() its enum, or a reason', () => {
  const file = save(
    `import { Enum, enumeration } from 'pyenum';
    import { enumField, hydrate } from 'pyenum/model';
    @enumeration class Color extends Enum<typeof Color> { static readonly RED = Color.auto(); }
    class Car { @enumField() color!: Color; @enumField(undefined, { optional: true }) trim?: Color; }
    console.log(hydrate(Car, { color: 1 }).color);
    const report = (declare: () => void) => { try { declare(); } catch (error) { console.log(String(error)); } };
    report(() => { class A { @enumField() list!: Color[]; } });
    report(() => { class A { @enumField() union!: Color | null; } });
    report(() => { class A { @enumField() text!: string; } });`,
    'ts',
  );
  node([TSC, ...STRICT, '--experimentalDecorators', '--emitDecoratorMetadata', file], cwd);
  expect(
    node([file.replace(/ts$/, 'js')], cwd)
      .trim()
      .split('\n'),
  ).toEqual([
    '<Color.RED: 1>',
    expect.stringMatching(/'list': design:type does not say what a list holds; pass the enum/),
    expect.stringMatching(/'union': its design:type is Object/),
    expect.stringMatching(/'text': its design:type is String, which is no enum/),
  ]);
});
