// One measurement of scaling or memory, named on the command line. Needs --expose-gc.
import { setTimeout } from 'node:timers/promises';
import { GCProfiler } from 'node:v8';
import * as pyenum from 'pyenum';
import { formatTable, OpenEnum } from 'pyenum/extras';
import { compileLoop, INPUTS, median, time, timeLoop } from './loop.mjs';

const { Enum, Flag, IntFlag, enumeration } = pyenum;

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** What a class body with `count` auto() fields does. */
function declare(base, count) {
  class E extends pyenum[base] {}
  for (let i = 0; i < count; i++) E[`M${i}`] = E.auto();
  return enumeration(E);
}

const measurements = {
  /** Bytes for each operation, over a run so short that nothing is collected. */
  allocation(expression) {
    const flags = Array.from({ length: 21 }, (_, id) => Flag.create(`F${id}`, 'A B C D E F G H'));
    return flags
      .map((E) => {
        const inputs = (step) =>
          Array.from({ length: INPUTS }, (_, i) => E.fromValue((i * step) % 256));
        const [loop, as, bs] = [compileLoop(E, expression), inputs(7), inputs(13)];
        for (let i = 0; i < 100; i++) loop(as, bs, 1);
        const sample = () => {
          heap();
          const profiler = new GCProfiler();
          profiler.start();
          const before = process.memoryUsage().heapUsed;
          loop(as, bs, 5);
          const bytes = process.memoryUsage().heapUsed - before;
          if (profiler.stop().statistics.length) throw new Error('a collection hid some bytes');
          return bytes / (5 * INPUTS);
        };
        // The compiler's own work can land in one sample.
        return Math.min(sample(), sample(), sample());
      })
      .at(-1);
  },

  declaring(base) {
    const milliseconds = (count) =>
      median(Array.from({ length: 7 }, () => (heap(), time(() => declare(base, count)))));
    declare(base, 100);
    // First, since the engine may hold on to the last large enum until it sees the next.
    const before = heap();
    const kept = declare(base, 100_000);
    const bytes = (heap() - before) / kept.members().length;
    declare(base, 10_000);
    return { small: milliseconds(10_000), large: milliseconds(100_000), bytes };
  },

  arrays(count) {
    const E = Enum.create(
      'E',
      Array.from({ length: +count }, (_, i) => [`M${i}`, [1e6 + i, 'x']]),
    );
    const inputs = Array.from({ length: INPUTS }, (_, i) => [1e6 + ((i * 7919) % count), 'x']);
    return timeLoop(compileLoop(E, 'E.fromValue(a)'), inputs);
  },

  /** Milliseconds for two jobs whose time should grow no faster than their size. */
  growth(size) {
    const Wide = Enum.create('Wide', { A: 'é'.repeat(size) });
    const Open = OpenEnum.create('Open', '');
    const names = Array.from({ length: size }, (_, i) => Open.register(`M${i}`, i).name);
    return [
      time(() => formatTable(Wide)),
      time(() => names.forEach((name) => Open.unregister(name))),
    ];
  },

  async dropped() {
    const E = IntFlag.create('E', 'A B C');
    const kept = [];
    const before = heap();
    for (let value = 0; value < 1e6; value++) {
      const flag = E.fromValue(value);
      if (value % 1000 === 0) kept.push(flag);
    }
    // Weak references let go, and finalizers run, only between turns of the event loop.
    for (let turn = 0; turn < 10; turn++) await setTimeout(20, heap());
    const megabytes = (heap() - before) / 1e6;
    return { megabytes, identical: kept.every((flag) => E.fromValue(flag.value) === flag) };
  },
};

const [name, argument] = process.argv.slice(2);
console.log(JSON.stringify(await measurements[name](argument)));
