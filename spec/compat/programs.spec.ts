// Members handed to real libraries, naively and as the manual says. Each program asserts for itself.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES, samplesOf } from '../docs/samples';
import { expectSilence } from '../eslint/lint';
import { attempt } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { tool } from './fixture';
import { compile, CURRENT_NODE, frameworkProject, QUIET, runProgram } from './project';

const folder = join(__dirname, 'programs');
const programs = readdirSync(folder)
  .filter((name) => name.endsWith('.ts') && name !== 'enums.ts')
  .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
const samples = PAGES.flatMap(samplesOf)
  .filter(({ tags }) => tags.includes('compat'))
  .map(({ name, code, extension }) => [`${name}.${extension}`, code]);
const sources = [...programs, ...samples];

const [, nestRecipe] = samples.find(([, code]) => code.includes('function EnumProperty'));
const [, formRecipe] = samples.find(([, code]) => code.includes('function OrderForm'));
const recipes = { 'nest-recipe.ts': nestRecipe, 'form-recipe.tsx': formRecipe };
const cwd = frameworkProject({ ...Object.fromEntries(samples), ...recipes });
cpSync(folder, cwd, { recursive: true });
cpSync(join(ROOT, 'docs/examples/enums.ts'), join(cwd, 'examples/enums.ts'));
cpSync(join(ROOT, 'spec/docs/check.mts'), join(cwd, 'check.mts'));

test('Prisma generates its client', () => {
  // Generating needs no engine, and naming one keeps the command from fetching its own.
  const env = { ...QUIET, PRISMA_SCHEMA_ENGINE_BINARY: CURRENT_NODE };
  const args = [tool('prisma/build/index.js'), 'generate', '--schema', 'schema.prisma'];
  expect(attempt(CURRENT_NODE, args, { cwd, env })).toMatchObject({ status: 0 });
});

test('all compile', () => {
  expect(
    compile(
      cwd,
      sources.map(([name]) => name),
    ),
  ).toBe('');
});

test("the linter is silent on the manual's samples", () =>
  expectSilence(
    cwd,
    samples.map(([name]) => name),
    { compilerOptions: { experimentalDecorators: true } },
  ));

test.each(sources)('%s runs', (name, source) => {
  expect(runProgram(cwd, name.replace(/tsx?$/, 'js'), source)).toEqual({ status: 0, stderr: '' });
});
