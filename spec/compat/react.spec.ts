// A flag as a child, in React 18 and 19, on the server and in Chromium.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, run } from '../fixtures/run';
import { frameworkProject } from './project';

const APP = `
  import { createElement as h, version } from 'react';
  import { Flag, IntFlag, StrEnum } from 'pyenum';
  const { R, W } = Flag.create('Perm', 'R W');
  const { A } = IntFlag.create('Bits', 'A');
  const app = h('div', null, h('p', null, R), h('p', null, R.or(W), ' ', [W, A], ' ', R.and(W)));
  const plain = h('p', null, StrEnum.create('Status', 'NEW').NEW);`;

const SERVER = `${APP}
  import { renderToString } from 'react-dom/server';
  console.log(version.split('.')[0], renderToString(app).replace(/<!-- -->/g, ''));
  try { renderToString(plain); } catch (error) { console.log(error.message.split(' (')[0]); }`;

const CLIENT = `${APP}
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  const host = document.createElement('div');
  const root = createRoot(host);
  flushSync(() => root.render(h('div', null, h('p', null, W))));
  flushSync(() => root.render(app));
  console.log(host.innerHTML);
  console.log('end');`;

const HTML = '<div><p>Perm.R</p><p>Perm.R|W Perm.W1 Perm(0)</p></div>';

describe.each([
  [18, join(__dirname, 'react-18')],
  [19, __dirname],
])('React %i', (version, parent) => {
  const cwd = frameworkProject({ 'server.js': SERVER, 'client.js': CLIENT }, parent);

  test.each(['development', 'production'])('renders a flag as its text, in %s', (mode) => {
    const env = { ...process.env, NODE_ENV: mode };
    expect(run(process.execPath, ['--max-old-space-size=256', 'server.js'], { cwd, env })).toBe(
      `${version} ${HTML}\nObjects are not valid as a React child\n`,
    );
    buildSync({
      entryPoints: [join(cwd, 'client.js')],
      bundle: true,
      format: 'esm',
      define: { 'process.env.NODE_ENV': `"${mode}"` },
      outfile: join(cwd, 'main.js'),
    });
    expect(node([join(__dirname, 'browser.mjs'), 'main.js'], cwd)).toBe(`${HTML}\n`);
  });
});
