export const INPUTS = 4096;

let loops = 0;

/**
 * Compiles `expression` into a loop of its own, as a call site in a program would be. The loop
 * consumes each result by comparing it with the one before.
 */
export function compileLoop(E, expression) {
  // The comment keeps V8 from sharing one compiled loop between enums.
  const source = `/* ${loops++} */ const E = subject;
    return (as, bs, rounds) => {
      let repeats = 0, previous = null;
      for (let round = 0; round < rounds; round++) {
        for (let i = 0; i < ${INPUTS}; i++) {
          const a = as[i], b = bs[i];
          const result = ${expression};
          if (result === undefined) throw new Error('no result');
          if (result === previous) repeats++;
          previous = result;
        }
      }
      return repeats;
    };`;
  return new Function('subject', source)(E);
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Milliseconds. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Nanoseconds for one operation, from the best sample: a busy machine only ever adds time. */
export function timeLoop(loop, as, bs = as) {
  for (let i = 0; i < 50; i++) loop(as, bs, 1);
  const rounds = Math.ceil(5 / time(() => loop(as, bs, 1)));
  const samples = Array.from({ length: 60 }, () => time(() => loop(as, bs, rounds)));
  return (Math.min(...samples) * 1e6) / (rounds * INPUTS);
}
