// The manual's one recipe for frameworks that send objects, with each hook as the manual spells it.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPage, samplesOf } from '../docs/samples';
import { expectSilence } from '../eslint/lint';
import { tool } from './fixture';
import {
  compile,
  CURRENT_NODE,
  frameworkProject,
  runProgram,
  runTool,
  visit,
  write,
} from './project';

const recipe = samplesOf('docs/codec.md')
  .find(({ code }) => code.includes('const isMember'))
  .code.replace(/.*check\.mjs.*\n/, '');
const hookFor = (name) =>
  new RegExp(`^- ${name}.*\\n +\`(.*)\``, 'm').exec(readPage('docs/codec.md'))[1];
const importFrom = (folder) => `import { isMember, pack, unpack } from '${folder}/recipe.js';`;

function project() {
  const cwd = frameworkProject({ 'recipe.ts': recipe });
  cpSync(join(__dirname, 'serializers'), cwd, { recursive: true });
  return cwd;
}

test("Nuxt's devalue, TanStack's seroval and superjson give back the members", () => {
  const cwd = project();
  const program = readFileSync(join(cwd, 'libraries.ts'), 'utf8');
  write(cwd, { 'libraries.ts': program.replace(/HOOK\('(\w+)'\)/g, (_, name) => hookFor(name)) });
  expect(compile(cwd, ['libraries.ts'])).toBe('');
  expect(runProgram(cwd, 'libraries.js')).toEqual({ status: 0, stderr: '' });
});

test('the linter sees that the recipe registers every enum with superjson', () => {
  const cwd = project();
  write(cwd, {
    'send.ts': `import superjson from 'superjson'; ${importFrom('.')}
      import { order } from './order.js';
      ${hookFor('superjson')};
      superjson.stringify(order);`,
  });
  expectSilence(cwd, ['send.ts']);
});

describe('a SvelteKit app', () => {
  const serve = (mode) => [
    CURRENT_NODE,
    tool('vite/bin/vite.js'),
    mode,
    ...'--host 127.0.0.1 --port PORT'.split(' '),
  ];

  test('cannot send a member without the hook', () => {
    const cwd = project();
    write(cwd, {
      'src/hooks.server.ts':
        'export const handleError = ({ error }) => ({ message: error.message });',
    });
    expect(visit(cwd, serve('dev')).lines.join()).toMatch(/500.*non-POJOs/);
  });

  describe('with the hook', () => {
    const cwd = project();
    write(cwd, { 'src/hooks.ts': `${importFrom('..')}\n${hookFor('SvelteKit')};` });
    beforeAll(() => {
      expect(compile(cwd, ['--noEmit', 'src/hooks.ts'])).toBe('');
      expect(runTool(cwd, 'vite/bin/vite.js', 'build')).toMatchObject({ status: 0 });
    });

    test.each([
      ['a load function', 'preview', ['click', 'a'], 'navigated'],
      ['a form action', 'preview', ['press', '#plain', 'Enter'], 'answered'],
      ['an enhanced form action', 'preview', ['press', '#enhanced', 'Enter'], 'answered'],
      ['an enhanced form action', 'dev', ['press', '#enhanced', 'Enter'], 'answered'],
    ])('gets the members from %s, under vite %s', (_, mode, step, result) => {
      const steps = [['waitForSelector', '#hydrated'], step, ['waitForSelector', `#${result}`]];
      const { lines, errors } = visit(cwd, serve(mode), steps);
      // After a navigation, a last line announces the page to screen readers.
      expect([lines.slice(0, 2), errors]).toEqual([['hydrated true', `${result} true`], []]);
    });
  });
});
