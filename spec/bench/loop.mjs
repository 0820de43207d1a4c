export const INPUTS = 4096;

let loops = 0;

/**
 * Compiles `expression` into a loop of its own, as a call site in a program would be. The loop
 * consumes each result by comparing it with the one before.
 */
export function compileLoop(E, expression, { lib, setup } = {}) {
  // The comment keeps V8 from sharing one compiled loop between enums.
  const source = `/* ${loops++} */ const E = subject, lib = exports, S = ${setup};
    const attempt = (action) => { try { return action(); } catch (error) { return error; } };
    let n = 0;
    return (as, bs, rounds) => {
      let repeats = 0, previous = null;
      for (let round = 0; round < rounds; round++) {
        for (let i = 0; i < ${INPUTS}; i++) {
          const a = as[i], b = bs[i];
          ${/\bn\b/.test(expression) ? 'n++;' : ''}
          const result = ${expression};
          if (result === undefined) throw new Error('no result');
          if (result === previous) repeats++;
          previous = result;
        }
      }
      return repeats;
    };`;
  return new Function('subject', 'exports', source)(E, lib);
}

export const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Milliseconds. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The best of each measurement. They take turns, so that a busy spell slows them alike. */
export function bestOfEach(rounds, measurements) {
  const results = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, i) => Math.min(...results.map((round) => round[i])));
}

/** The times of up to `count` runs. A slow operation stops early, once `budget` ms are spent. */
export function repeatWithin(budget, count, work) {
  const times = [];
  for (let spent = 0; times.length < count && spent < budget; spent += times.at(-1)) {
    times.push(time(work));
  }
  return times;
}

/** Nanoseconds for one operation, from the best sample: a busy machine only ever adds time. */
export function timeLoop(loop, as, bs = as) {
  const warm = repeatWithin(300, 50, () => loop(as, bs, 1));
  const rounds = Math.ceil(5 / warm.at(-1));
  const samples = repeatWithin(1000, 60, () => loop(as, bs, rounds));
  return (Math.min(...samples) * 1e6) / (rounds * INPUTS);
}
