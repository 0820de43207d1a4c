import { copyObject, kindOf, repr } from '../../core/internal.js';
import { ValueError } from '../../index.js';

/** Copies and freezes arrays and plain objects at every depth. All else stays the caller's own. */
export function copyPayload(variantName: string, payload: unknown): unknown {
  if (typeof payload !== 'object') return payload;
  const refusal = (): Error =>
    new ValueError(`${repr(payload)} is cyclic or too deep for ${variantName}; wrap it in a class`);

  // An object is here without a copy while its own items are being copied.
  const copies = new Map<unknown, unknown>();
  const copy = (item: unknown): unknown => {
    const kind = kindOf(item);
    if (kind !== 'Array' && kind !== 'Object') return item;
    if (!copies.has(item)) {
      copies.set(item, undefined);
      copies.set(item, copyObject(item as object, kind, copy));
    }
    const copied = copies.get(item);
    if (copied === undefined) throw refusal();
    return copied;
  };

  try {
    return copy(payload);
  } catch (error) {
    throw isStackOverflow(error) ? refusal() : error;
  }
}

/** Firefox speaks of recursion, and the others of the stack. */
function isStackOverflow(error: unknown): boolean {
  return /call stack|too much recursion/.test((error as Error | undefined)?.message ?? '');
}
