import { keysOf, kindOf, type PlainObject } from '../../core/internal.js';
import { hasToJSON, ownJSONOf, type Writer } from './own-json.js';

/** Goes by the class, so that a copy of a member counts, and a bundle need not have `Variant`. */
function isMemberOrVariant(value: unknown): boolean {
  const cls = isObject(value) && value.constructor;
  return typeof cls === 'function' && '_rules_' in cls;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function contentsOf(object: object): unknown[] {
  if (ArrayBuffer.isView(object)) return [];
  const kind = kindOf(object);
  if (kind === 'Array' || kind === 'Map' || kind === 'Set') return [...(object as unknown[])];
  return keysOf(object).map((key) => (object as PlainObject)[key]);
}

/** A private field shows only in what `toJSON` writes, or in the getter behind one of its keys. */
function shownBy(writer: Writer): unknown[] {
  try {
    const json = ownJSONOf(writer);
    // The result's own `toJSON` is not asked, as it may make a new object each time.
    if (!isObject(json) || isMemberOrVariant(json)) return [json];
    // No other getter is read: it could load a relation from a database.
    const read = Object.keys(json).flatMap((key) => Reflect.get(writer, key));
    return [...contentsOf(json), ...read.filter(isMemberOrVariant)];
  } catch {
    // An object that cannot be written stays as it is, and fails where it is used.
    return [];
  }
}

/** The objects that this one leads to, or `'member'` if one of them is a member. */
function stepFrom(object: object): object[] | 'member' {
  const contents = contentsOf(object);
  if (contents.some(isMemberOrVariant)) return 'member';
  const isData = kindOf(object) === 'Date' || ArrayBuffer.isView(object);
  const shown = !isData && hasToJSON(object) ? shownBy(object) : [];
  return shown.some(isMemberOrVariant) ? 'member' : [...shown, ...contents].filter(isObject);
}

/** Looks for members and variants in objects, which may be cyclic and may share large parts. */
export class MemberSearch {
  readonly #answers = new Map<object, boolean>();

  /** Whether this is a member or a variant, or leads to one. */
  finds(root: object): boolean {
    if (isMemberOrVariant(root)) return true;
    if (!this.#answers.has(root)) {
      // What `toJSON` writes comes first, so the fields that it hides may need no search.
      const step = stepFrom(root);
      this.#answers.set(root, step === 'member' || step.some((item) => this.#explore(item)));
    }
    return this.#answers.get(root)!;
  }

  /** Answers for all that `root` leads to as well, so that no later search repeats this one. */
  #explore(root: object): boolean {
    const holdersOf = new Map<object, object[]>([[root, []]]);
    const found = new Set<object>();
    for (const object of holdersOf.keys()) {
      const known = this.#answers.get(object);
      if (known === false) continue;
      const step = known ? 'member' : stepFrom(object);
      if (step === 'member') {
        found.add(object);
        continue;
      }
      for (const item of step) {
        if (!holdersOf.has(item)) holdersOf.set(item, []);
        holdersOf.get(item)!.push(object);
      }
    }
    for (const object of found) {
      for (const holder of holdersOf.get(object)!) found.add(holder);
    }
    for (const object of holdersOf.keys()) this.#answers.set(object, found.has(object));
    return found.has(root);
  }
}
