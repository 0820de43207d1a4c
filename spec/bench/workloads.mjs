const WORDS = `pending active paused blocked queued running failed retried
  shipped billed refunded closed draft review merged archived`.split(/\s+/);

/** A small seeded generator of integers below `limit`. */
export function seeded(seed) {
  return (limit) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) % limit;
}

function pairs(count, valueOf) {
  return (id) => {
    const random = seeded(id + 1);
    return WORDS.slice(0, count).map((word, i) => [
      `${word.toUpperCase()}_${id}`,
      valueOf(i, `${word}${id}`, random),
    ]);
  };
}

/** `pairs(id)` defines one enum. Each id has its own names, and so its own hidden class. */
export const workloads = {
  small: {
    title: 'fromValue, small integers',
    job: 'value',
    target: 0.6,
    pairs: pairs(16, (i) => i + 1),
  },
  strings: {
    title: 'fromValue, strings',
    job: 'value',
    target: 1,
    pairs: pairs(16, (_, word) => word),
  },
  sparse: {
    title: 'fromValue, sparse integers',
    job: 'value',
    target: 1,
    pairs: pairs(16, (i, _, random) => i * 1e6 + random(1e6)),
  },
  names: { title: 'fromName', job: 'name', target: 1, pairs: pairs(16, (i) => i + 1) },
  flags: { title: 'a.or(b).has(b)', job: 'flags', target: 1, pairs: pairs(8, (i) => 2 ** i) },
};
