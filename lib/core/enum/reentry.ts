/**
 * An operator asks a class's own method, such as `valueOf`. But that method may be written with the
 * operator, as in `Number(this)`, and then means what the operator does without it.
 */
export class ReentryGuard {
  /** The subjects whose method is running. `true` means that the method has used the operator. */
  readonly #asked = new Map<object, boolean>();

  /** What `method` gives. Undefined if it asks about the same subject again. */
  ask<T>(subject: object, method: () => T): T | undefined {
    const isReentry = this.#asked.has(subject);
    this.#asked.set(subject, isReentry);
    if (isReentry) return undefined;
    try {
      const answer = method();
      return this.#asked.get(subject) ? undefined : answer;
    } finally {
      this.#asked.delete(subject);
    }
  }
}
