// The manual's serializer for snapshots, in both test runners.
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { samplesOf } from '../docs/samples';
import { attempt } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { consumer } from '../fixtures/consumer';
import { tool } from './fixture';
import { CURRENT_NODE } from './project';

const recipe = samplesOf('docs/recipes.md')
  .find(({ code }) => code.includes('addSnapshotSerializer'))
  .code.replace(/.*(check\.mjs|'vitest').*\n/g, '');

const suite = `${recipe}
  import { Flag, StrEnum } from 'pyenum';
  const { PAID } = StrEnum.create('Status', 'PAID');
  const { R, W } = Flag.create('Perm', 'R W');
  test('a snapshot', () => expect([PAID, PAID.value, R.or(W)]).toMatchInlineSnapshot(\`
    [
      <Status.PAID: 'paid'>,
      "paid",
      <Perm.R|W: 3>,
    ]
  \`));`;

test.each([
  ['Vitest', 'esm', [tool('vitest/vitest.mjs'), 'run', '--globals']],
  ['Jest', 'cjs', [join(ROOT, 'node_modules/jest/bin/jest.js'), '--ci']],
])('a snapshot in %s tells a member from its value', (_, format, args) => {
  const { code } = transformSync(suite, { loader: 'ts', format });
  const cwd = consumer({ [format === 'esm' ? 'a.test.mjs' : 'a.test.js']: code });
  const { status, stdout, stderr } = attempt(CURRENT_NODE, args, { cwd });
  expect([status, stdout + stderr]).toEqual([0, expect.stringContaining('1 passed')]);
});
