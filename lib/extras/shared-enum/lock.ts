/* A re-entrant lock in shared memory. Its one cell holds the owner's token, or zero. */

let token: bigint | undefined;

/** Each thread loads its own copy of this module, so a random number here tells threads apart. */
function threadToken(): bigint {
  return (token ??= crypto.getRandomValues(new BigInt64Array(1))[0]! | 1n);
}

export function newCell(): BigInt64Array {
  return new BigInt64Array(new SharedArrayBuffer(8));
}

export function holdsLock(lock: BigInt64Array): boolean {
  return Atomics.load(lock, 0) === threadToken();
}

export function withLock<T>(lock: BigInt64Array, work: () => T): T {
  // This thread holds the lock already, and the call that took it will release it.
  if (holdsLock(lock)) return work();
  for (let owner; (owner = Atomics.compareExchange(lock, 0, 0n, threadToken()));) {
    try {
      Atomics.wait(lock, 0, owner);
    } catch {
      // A browser's main thread may not sleep, so it tries again at once.
    }
  }
  try {
    return work();
  } finally {
    Atomics.store(lock, 0, 0n);
    Atomics.notify(lock, 0, 1);
  }
}
