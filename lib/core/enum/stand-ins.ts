/* What the prototype answers for an object that lacks a member's own properties. */
import { readEarly } from '../registry/naming.js';
import type { Instance } from '../registry/records.js';
import { defineMethods } from './methods.js';

/** Inspectors read the getters of a prototype, which is no member. */
function isPrototype(object: object): boolean {
  return Object.hasOwn(object, 'constructor');
}

/** A copy that some library made has the fields but not the state, so it borrows the original's. */
function originalOf(copy: Instance): Instance {
  const cls = copy.constructor as unknown as {
    name: string;
    tryFromValue(value: unknown): Instance;
  };
  const original = Object.hasOwn(copy, 'value') ? cls.tryFromValue(copy.value) : undefined;
  if (original) return original;
  throw new TypeError(`this copy of a ${cls.name} has lost its value; pass members on uncopied`);
}

export function addStandIns(prototype: object): void {
  const standIns: ThisType<Instance> = {
    get name() {
      return isPrototype(this) ? undefined : readEarly(this, 'name');
    },
    get value() {
      return isPrototype(this) ? undefined : readEarly(this, 'value');
    },
    get _state_() {
      return isPrototype(this) ? undefined : originalOf(this)._state_;
    },
  };
  defineMethods(prototype, standIns);
}
