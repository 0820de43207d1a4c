// The page quotes the compiler, so that people who search for a message find it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, STRICT, TSC } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { readPage } from './samples';

const HEAD = `import type { ValueOf } from 'pyenum'; import { asUnion } from 'pyenum/extras';
  import { Permission, Priority, Status } from './enums.js';
  declare const s: Status, text: string, labels: Record<ValueOf<typeof Status>, string>;`;

/** A row's habit as a statement, and then what replaces it. In the order of the table. */
const HABITS = [
  ['labels[s];', 'labels[s.value];'],
  [
    '({ [Status.NEW]: 1 });',
    '({ new: 1 } satisfies Partial<Record<ValueOf<typeof Status>, number>>);',
  ],
  ['type A = Record<Status, number>;', 'type A = Record<ValueOf<typeof Status>, number>;'],
  [
    'type B = Exclude<Status, Status.NEW>;',
    'const U = asUnion(Status), paid: Exclude<InstanceType<typeof U>, typeof U.NEW> = U.PAID;',
  ],
  ['Status[text];', 'Status.fromName(text); Priority.fromValue(1).name;'],
  ['Permission.VIEW | 2;', 'Permission.VIEW.or(Permission.EDIT);'],
  [
    'switch (s) { case Status.NEW: case Status.PAID: case Status.ON_HOLD: case Status.SHIPPED: break; default: s satisfies never; }',
    "switch (s.name) { case 'NEW': case 'PAID': case 'ON_HOLD': case 'SHIPPED': break; default: s.name satisfies never; }",
  ],
];

test('each habit gets the message that the page quotes, and its replacement compiles', () => {
  const program = (side) => [HEAD, ...HABITS.map((pair) => pair[side])].join('\n');
  const cwd = scratch({ 'old.ts': program(0), 'new.ts': program(1) }, { inCheckout: true });
  cpSync(join(ROOT, 'docs/examples/enums.ts'), join(cwd, 'enums.ts'));
  const args = [TSC, ...STRICT, '--ignoreConfig', '--noEmit', '--skipLibCheck', 'old.ts', 'new.ts'];
  const errors = attempt(process.execPath, args, { cwd }).stdout.match(/^\S.*/gm);
  const quoted = readPage('docs/from-native.md')
    .match(/^\| `.*/gm)
    .map((row) => row.split(' | ')[1].trim())
    .filter((message) => !message.startsWith('Nothing'));
  expect(errors).toEqual(quoted.map((message) => expect.stringContaining(message)));
  expect(errors.filter((error) => !error.startsWith('old.ts'))).toEqual([]);
});
