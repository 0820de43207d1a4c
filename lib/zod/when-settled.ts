/** Zod's steps give a promise only if they must. */
export function whenSettled<T>(result: T | Promise<T>, next: (settled: T) => unknown): unknown {
  return result instanceof Promise ? result.then(next) : next(result);
}
