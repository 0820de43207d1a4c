// What outside input may leave on the heap. Each script runs in a process that can collect.
import { testOnBuild } from '../../fixtures/on-build';
import { node } from '../../fixtures/run';
import { ROOT } from '../../fixtures/scratch';

const PRELUDE = `
  const { IntFlag } = require('pyenum');
  const { OpenEnum, pseudoMember, schema } = require('pyenum/extras');
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  const collect = async () => { for (let i = 0; i < 4; i++) { await turn(); gc(); } };
  const heap = async () => (await collect(), process.memoryUsage().heapUsed);`;

const evaluate = (body) =>
  JSON.parse(
    node(
      [
        '--expose-gc',
        '-e',
        `${PRELUDE}; (async () => {${body}})().then((result) => console.log(JSON.stringify(result)))`,
      ],
      ROOT,
    ),
  );

const OPEN = "OpenEnum.create('E', 'A')";
const WIDE = "IntFlag.create('E', { A: 1n })";

testOnBuild.each([
  [
    'many objects',
    OPEN,
    150,
    "schema(E)['~standard'].validate([i, ...JSON.parse(`[${Array(4000).fill('{}')}]`)]).value",
  ],
  ['long texts', OPEN, 2000, "E.fromJSON(i + 'å€'.repeat(4000))"],
  ['texts cut from a request', OPEN, 500, "E.fromValue((i + 'x'.repeat(1e5)).slice(0, 30))"],
  ['long names', OPEN, 500, "pseudoMember(E, i, i + 'x'.repeat(1e5))"],
  ['wide flags', WIDE, 1000, 'E.fromValue((1n << 30000n) + BigInt(i)).not()'],
  ['flags too wide to hash', WIDE, 300, 'E.fromValue((1n << 70000n) + BigInt(i * 2 + 2))'],
])('%s leave a few megabytes', (_, create, count, request) => {
  const [bytes, isSame] = evaluate(`
    const E = ${create};
    const ask = (i) => ${request};
    const before = await heap();
    const held = [];
    for (let i = 0; i < ${count}; i++) {
      const member = ask(i);
      if (i === ${count} - 5) held.push(member);
      if (i % 50 === 0) await turn();
    }
    return [(await heap()) - before, held[0] === ask(${count} - 5)];`);
  expect(bytes).toBeLessThan(4e6);
  expect(isSame).toBe(true);
});

testOnBuild('a member that replaces a collected one is not forgotten with it', () => {
  const [wasCollected, isSame] = evaluate(`
    const E = ${OPEN};
    for (let i = 0; i < 5000; i++) E.fromValue(i);
    const first = new WeakRef(E.fromValue('x'));
    await turn();
    gc();
    // The first is gone, and its entry is yet to be cleaned up.
    const wasCollected = first.deref() === undefined;
    const second = E.fromValue('x');
    await collect();
    return [wasCollected, E.fromValue('x') === second];`);
  expect([wasCollected, isSame]).toEqual([true, true]);
});
