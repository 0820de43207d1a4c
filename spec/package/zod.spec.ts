// The packed pyenum/zod, beside each Zod that a project may have.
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

function beside(zod) {
  const cwd = consumer(FILES);
  if (zod) run('npm', ['install', '--prefer-offline', zod], { cwd });
  return cwd;
}

test.each([pinned('zod'), 'zod@4.1.0'])('%s works', (zod) => {
  const cwd = beside(zod);
  for (const file of Object.keys(FILES)) {
    expect(node([file], cwd)).toBe(
      "{ status: <Status.NEW: 'new'> } { status: 'paid' }\n[ 'new', 'paid' ]\ntrue\n",
    );
  }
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
