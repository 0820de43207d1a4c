/* Reads the JSON of a flag's combinations. */
import { readValueForm, reviveBigint } from '../registry/json.js';
import { invalidValueMessage } from '../registry/lookup.js';
import type { Instance, Registry } from '../registry/records.js';
import { ValueError } from '../values/errors.js';
import { isNumeric } from '../values/integers.js';
import { rawValue } from '../values/member-link.js';

export function readFlagJSON(registry: Registry, json: unknown): unknown {
  const found = readValueForm(registry, json);
  refuseShorthand(registry, reviveBigint(registry, json), found);
  return found;
}

/**
 * For readers of stored data. To a flag's `fromValue`, a negative number is shorthand for other
 * bits, so a stray -1 would grant them all. It may stand only for a flag that has it.
 */
export function refuseShorthand(registry: Registry, given: unknown, found: unknown): void {
  const value = rawValue(given);
  if (!isNumeric(value) || value >= 0 || registry.byValue.get(value)) return;
  if (((found as Instance).value as number) < 0) return;
  throw new ValueError(`${invalidValueMessage(registry, value)}; no flag is stored as that number`);
}
