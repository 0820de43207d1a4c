import assert from 'node:assert/strict';
import { inspect } from 'node:util';

/** The value prints as `text` does in `console.log`, on one line. */
export function shows(value: unknown, text: string) {
  assert.equal(inspect(value, { breakLength: Infinity, compact: true, depth: null }), text);
}

/** The error's text starts with `text`. */
export function throws(action: () => unknown, text: string) {
  assert.throws(action, (error) => {
    assert.equal(String(error).slice(0, text.length), text);
    return true;
  });
}
