/** Zod's steps give a promise only if they must. */
export function whenSettled<T, R>(result: T | Promise<T>, next: (settled: T) => R): R | Promise<R> {
  return result instanceof Promise ? result.then(next) : next(result);
}
