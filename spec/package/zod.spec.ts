// The packed pyenum/zod, beside each Zod that a project may have.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pinned } from '../eslint/manual';
import { consumer } from '../fixtures/consumer';
import { attempt, node, run } from '../fixtures/run';

const PROGRAM = `
  const Status = StrEnum.create('Status', 'NEW PAID');
  const status = zodSchema(Status);
  const Order = z.object({ status: status.default(Status.NEW) });
  console.log(Order.parse({}), z.encode(Order, Order.parse({ status: 'paid' })));
  console.log(z.toJSONSchema(Order, { io: 'input' }).properties.status.enum);
  // Zod has a copy for import and another for require, and plugins extend only one.
  console.log(status.constructor === z.ZodCodec);`;

const FILES = {
  'import.mjs': `import { StrEnum } from 'pyenum'; import { zodSchema } from 'pyenum/zod';
    import { z } from 'zod'; ${PROGRAM}`,
  'require.cjs': `const { StrEnum } = require('pyenum'), { zodSchema } = require('pyenum/zod');
    const { z } = require('zod'); ${PROGRAM}`,
};

const OUTPUT = "{ status: <Status.NEW: 'new'> } { status: 'paid' }\n[ 'new', 'paid' ]\n";

function beside(zod) {
  const cwd = consumer(FILES);
  if (zod) run('npm', ['install', '--prefer-offline', zod], { cwd });
  return cwd;
}

test.each([pinned('zod'), 'zod@4.1.0'])('%s works', (zod) => {
  const cwd = beside(zod);
  for (const file of Object.keys(FILES)) {
    expect(node([file], cwd)).toBe(`${OUTPUT}true\n`);
  }
});

describe("in a workspace whose app has another Zod than the root's", () => {
  function runApp(root, own) {
    const cwd = beside(root);
    const app = join(cwd, 'app');
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{}');
    writeFileSync(join(app, 'main.mjs'), FILES['import.mjs']);
    run('npm', ['install', '--prefer-offline', own], { cwd: app });
    return attempt(process.execPath, ['main.mjs'], { cwd: app });
  }

  test.each([
    ['zod@4.1.0', pinned('zod')],
    [pinned('zod'), 'zod@4.1.0'],
  ])('%s works under %s', (root, own) => {
    expect(runApp(root, own).stdout).toBe(`${OUTPUT}false\n`);
  });

  test('one that is too old is named as a second copy', () => {
    expect(runApp('zod@3.25.76', pinned('zod')).stderr).toContain('shows two copies');
  });
});

test.each([
  ['zod@4.0.17', 'pyenum/zod needs Zod 4.1 or later'],
  ['zod@3.25.76', 'pyenum/zod needs Zod 4.1 or later'],
  ['zod@3.22.4', 'pyenum/zod needs Zod 4.1 or later'],
  [undefined, /Cannot find \w+ 'zod'/],
])('%s installs beside us, and the entry says what is wrong', (zod, message) => {
  const cwd = beside(zod);
  for (const file of Object.keys(FILES)) {
    expect(attempt(process.execPath, [file], { cwd }).stderr).toMatch(message);
  }
});
