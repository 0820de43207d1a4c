/* Finds an unknown value in what a class's own `toJSON` wrote around it, as in `'v1:' + value`. */
import {
  findByValueForm,
  fromValue,
  jsonFormOf,
  newMember,
  publish,
  reviveBigint,
  type PlainObject,
  type Registry,
} from '../../core/internal.js';
import { sameContent } from '../same-content.js';

/** A value that shows where the class puts values. Digits pass for a number too. */
const MARK = '7193264805';

/** Undefined unless the member for the value that is found would write this very JSON. */
export function readUnknownJSON(registry: Registry, json: unknown): unknown {
  if (findByValueForm(registry, json)) return undefined;
  const [first] = registry.declared;
  const marks = typeof first?.value === 'number' ? [Number(MARK), MARK] : [MARK];
  for (const mark of marks) {
    const part = partAt(writtenFor(registry, mark), json, mark);
    if (part === undefined) continue;
    const value = reviveBigint(registry, part);
    if (sameContent(json, writtenFor(registry, value))) return fromValue(registry, value);
  }
  return undefined;
}

/** What a nameless member with this value would write, if it can. No such member is kept. */
function writtenFor(registry: Registry, value: unknown): unknown {
  const member = newMember(registry, value);
  publish(member, 'name', null);
  // In this state, the base's `toJSON` writes the value without checking that it reads back.
  member._state_.state.isUnderConstruction = true;
  try {
    return jsonFormOf(member.toJSON());
  } catch {
    return undefined;
  }
}

/** What `json` has in the place where `template` has the mark. */
function partAt(template: unknown, json: unknown, mark: string | number): unknown {
  if (template === mark) return json;
  if (typeof template === 'string' && typeof json === 'string') {
    const [before, after] = template.split(MARK);
    if (after === undefined) return undefined;
    const text = json.slice(before!.length, json.length - after.length);
    return typeof mark === 'number' ? finite(Number(text)) : text;
  }
  if (typeof template !== 'object' || template === null || Object(json) !== json) return undefined;
  return Object.entries(template)
    .map(([key, inner]) => partAt(inner, (json as PlainObject)[key], mark))
    .find((part) => part !== undefined);
}

function finite(number: number): number | undefined {
  return Number.isFinite(number) ? number : undefined;
}
