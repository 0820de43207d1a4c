import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Enum, ValueError } from 'pyenum';
import { pseudoMember, SharedEnum } from 'pyenum/extras';
import { Bits, Color, Http, Wide } from '../fixtures/enums';
import { testOnBuild } from '../fixtures/on-build';

// The moves go round these steps, so that the final member shows a lost one.
const names = Array.from({ length: 5003 }, (_, i) => `S${i}`);
const Step = Enum.create('Step', names);

function pair() {
  const a = SharedEnum.create(Step, Step.S0);
  return [a, SharedEnum.create(Step, Step.S0, { lock: a })];
}

function runWorkers(count, job, values, moves) {
  const gate = new Int32Array(new SharedArrayBuffer(4)).fill(count);
  const workerData = { job, names, handles: values.map((value) => value.handle), moves, gate };
  const workers = Array.from(
    { length: count },
    () => new Worker(join(__dirname, 'shared-enum.worker.mjs'), { workerData }),
  );
  return Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]));
}

testOnBuild.each(['compareAndSet', 'withLock'])(
  'four workers make 100,000 moves by %s and lose none',
  async (job) => {
    const values = pair();
    expect(await runWorkers(4, job, values, 25_000)).toEqual([0, 0, 0, 0]);
    expect(values[0].get()).toBe(Step.members()[100_000 % names.length]);
  },
);

testOnBuild('a change wakes those that wait', async () => {
  const [a, b] = pair();
  const done = runWorkers(1, 'wait', [a, b], 1);
  const echo = b.waitAsync(Step.S0);
  setTimeout(() => a.set(Step.S7), 50);
  expect(await echo).toBe(Step.S7);
  await done;
});

test('waiting ends at once on another member, and in undefined after the timeout', async () => {
  const value = SharedEnum.create(Color, Color.RED);
  expect([
    value.wait(Color.BLUE),
    value.wait(Color.RED, 5),
    await value.waitAsync(Color.RED, 5),
  ]).toEqual([Color.RED, undefined, undefined]);
  expect(() => value.withLock(() => value.wait(Color.RED))).toThrow('wait outside withLock');
  expect(() => value.wait(Color.RED, NaN)).toThrow('use milliseconds');
});

testOnBuild('a throw releases the lock', async () => {
  const values = pair();
  expect(() => values[0].withLock(() => values[1].withLock(() => JSON.parse('')))).toThrow('JSON');
  await runWorkers(1, 'withLock', values, 1);
  expect(values[1].get()).toBe(Step.S1);
});

test('holds any combination of flags up to 63 bits', () => {
  const value = SharedEnum.create(Bits, Bits.A);
  expect([
    value.compareAndSet(Bits.B, Bits.B),
    value.compareAndSet(Bits.A, Bits.A.or(2 ** 52)),
  ]).toEqual([false, true]);
  expect(value.get()).toBe(Bits.fromValue(2 ** 52 + 1));
  expect(() => SharedEnum.create(Wide, Wide.HIGH)).toThrow(ValueError);
});

test('another enum is a TypeError, and changes nothing', () => {
  const value = SharedEnum.create(Color, Color.RED);
  for (const use of [
    () => value.set(Http.OK),
    () => value.set(2),
    () => value.compareAndSet(Color.RED, Http.OK),
    () => SharedEnum.create(Color, Http.OK),
    () => SharedEnum.create(Color, Color.RED, { lock: {} }),
    () => SharedEnum.attach(Http, value.handle),
    () => SharedEnum.attach(Enum.create('Color', 'GREEN RED BLUE'), value.handle),
    () => SharedEnum.attach(Color, { ...value.handle, cell: new BigInt64Array(1) }),
    () => SharedEnum.attach(Color, undefined),
  ]) {
    expect(use).toThrow(TypeError);
  }
  expect(value.get()).toBe(Color.RED);
});

test('a value can be opened by its handle, and refuses a member that has no position', () => {
  const shared = SharedEnum.create(Http, Http.OK);
  SharedEnum.attach(Http, shared.handle).set(Http.NOT_FOUND);
  expect(() => shared.set(pseudoMember(Http, 418))).toThrow('cannot share');
  expect(shared.get()).toBe(Http.NOT_FOUND);
});
