// A pattern on the name compiles, and is exhaustive. A member as a pattern works only at run time.
import assert from 'node:assert/strict';
import { match } from 'ts-pattern';
import { Priority } from './examples/enums.js';

const days = (order: { priority: Priority }) =>
  match(order)
    .with({ priority: { name: 'HIGH' } }, () => 1)
    .with({ priority: { name: 'NORMAL' } }, { priority: { name: 'LOW' } }, () => 5)
    .exhaustive();

assert.deepEqual(
  Priority.members().map((priority) => days({ priority })),
  [5, 5, 1],
);

const isHigh = (priority: Priority) =>
  match(priority)
    // @ts-expect-error: its types refuse a member
    .with(Priority.HIGH, () => true)
    .otherwise(() => false);

assert.deepEqual(Priority.members().map(isHigh), [false, false, true]);
