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

/** An object that cannot be read here stays as it is, and fails where it is used. */
function tolerating(read: () => unknown[]): unknown[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** What `toJSON` writes, and one level inside it: the result's own `toJSON` is not asked. */
function writtenBy(writer: Writer): unknown[] {
  const json = ownJSONOf(writer);
  return isObject(json) && !isMemberOrVariant(json) ? contentsOf(json) : [json];
}

/** Only members count, alone or in a list: getters can make new objects without end. */
function hasMemberGetter(object: object): boolean {
  let owner = Object.getPrototypeOf(object);
  for (; owner !== null; owner = Object.getPrototypeOf(owner)) {
    for (const { get } of Object.values(Object.getOwnPropertyDescriptors(owner))) {
      if (get && tolerating(() => [get.call(object)].flat()).some(isMemberOrVariant)) return true;
    }
  }
  return false;
}

/** The objects that this one leads to, or `'member'` if one of them is a member. */
function stepFrom(object: object): object[] | 'member' {
  const contents = contentsOf(object);
  if (contents.some(isMemberOrVariant)) return 'member';
  const isData = kindOf(object) === 'Date' || ArrayBuffer.isView(object);
  if (isData || !hasToJSON(object)) return contents.filter(isObject);
  // A private field shows only through `toJSON` or a getter.
  const written = tolerating(() => writtenBy(object));
  if (written.some(isMemberOrVariant) || hasMemberGetter(object)) return 'member';
  return [...contents, ...written].filter(isObject);
}

/** Looks for members and variants in objects, which may be cyclic and may share large parts. */
export class MemberSearch {
  readonly #answers = new Map<object, boolean>();

  /** Whether this is a member or a variant, or leads to one. */
  finds(root: object): boolean {
    if (isMemberOrVariant(root)) return true;
    if (!this.#answers.has(root)) this.#explore(root);
    return this.#answers.get(root)!;
  }

  /** Answers for all that `root` leads to, so that no object is looked into twice. */
  #explore(root: object): void {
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
  }
}
