import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { consumer } from '../fixtures/consumer';
import { node } from '../fixtures/run';
import { readFixture, tool } from './fixture';

const cwd = consumer();

function inChromium(source) {
  buildSync({
    stdin: { contents: `${source}\nconsole.log('end');`, loader: 'ts', resolveDir: cwd },
    nodePaths: [tool('')],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    outfile: join(cwd, 'main.js'),
  });
  return node([join(__dirname, 'browser.mjs'), 'main.js'], cwd);
}

test('the fixture runs under a policy that forbids eval', () => {
  const probe = `try { new Function(''); } catch (error) { console.log(error.name); }`;
  expect(inChromium(readFixture('behaviour.ts') + probe)).toBe(
    `${readFixture('expected.txt')}EvalError\n`,
  );
  expect(inChromium(readFixture('model.ts'))).toBe('hydrated\n');
});

test('Mermaid draws any state name as that text', () => {
  const names = [
    'IN_USE',
    'state',
    'a" --> b',
    '<b>x</b>',
    '__x__',
    '*y*',
    'direction LR',
    '%% z; #1;',
    'é: {a}',
    '`b`',
  ];
  const drawn = inChromium(`
    import mermaid from 'mermaid';
    import { Enum } from 'pyenum';
    import { stateMachine } from 'pyenum/extras';
    const E = Enum.create('E', ${JSON.stringify(names)});
    const { svg } = await mermaid.render('graph', stateMachine(E, [{ from: '*', to: E.IN_USE }]).toMermaid());
    document.body.innerHTML = svg;
    const labels = [...document.querySelectorAll('.node')].map((node) => node.textContent);
    console.log(JSON.stringify([labels, document.querySelectorAll('path.transition').length]));`);
  expect(JSON.parse(drawn)).toEqual([names, names.length - 1]);
});
