/* What the encoder and the decoder share. The format is stored data: see docs/codec.md. */
import { fail, ValueError } from '../../core/values/errors.js';
import { repr } from '../../core/values/repr.js';

/** The key that marks an object as the codec's own, in format 1. */
export const TAG = '$pyenum';

const MAX_DEPTH = 500;

/** Where a walk is in the data, for messages and to stop at a cycle. */
export class Trail {
  readonly #keys: (string | number)[] = [];

  /** Runs `visit` one step further in. */
  into<T>(key: string | number, visit: () => T): T {
    if (this.#keys.push(key) > MAX_DEPTH) {
      this.fail(`the data is cyclic, or nested deeper than ${MAX_DEPTH}; flatten it`);
    }
    const result = visit();
    this.#keys.pop();
    return result;
  }

  list(items: Iterable<unknown>, visit: (item: unknown) => unknown): unknown[] {
    return Array.from(items, (item, i) => this.into(i, () => visit(item)));
  }

  /** Builds the object by definition, so that a `__proto__` key is only a key. */
  record(object: object, visit: (item: unknown) => unknown): object {
    return Object.fromEntries(
      Object.entries(object).map(([key, item]) => [key, this.into(key, () => visit(item))]),
    );
  }

  fail(message: string, Type: new (message: string) => Error = ValueError): never {
    const steps = this.#keys.map((key) =>
      /^[a-z_$][\w$]{0,40}$/i.test(`${key}`) ? `.${key}` : `[${repr(key, 40)}]`,
    );
    const path = steps.length > 20 ? [...steps.slice(0, 10), '...', ...steps.slice(-5)] : steps;
    return fail(`at $${path.join('')}: ${message}`, Type);
  }
}
