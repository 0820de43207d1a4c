/* How the cases of a `Variant` class are declared, named and built. */
import { frozenCopy } from '../../core/values/kinds.js';
import { fail, ValueError } from '../../core/values/errors.js';
import { repr } from '../../core/values/repr.js';

type Class = new () => object;

/** For each class, what `member` returned, with the name that sealing gave it. */
const declared = new WeakMap<Class, Map<object, string | undefined>>();
const sealed = new WeakSet<Class>();
let permit: Class | undefined;

export function notSealed(cls: { name: string }): never {
  return fail(
    `${cls.name} is not sealed; add @enumeration to its class (in a static field, use a getter)`,
  );
}

/** The base constructor's check. */
export function claim(cls: Class): void {
  if (permit !== cls) fail(`cannot use new ${cls.name}(); use one of its cases`);
  permit = undefined;
}

function construct(cls: Class): object {
  const outer = permit;
  permit = cls;
  try {
    return new cls();
  } finally {
    permit = outer;
  }
}

function finish(value: object, fields: object): object {
  for (const [key, field] of Object.entries(fields)) {
    Object.defineProperty(value, key, { value: field, enumerable: true });
  }
  return Object.freeze(value);
}

function copyPayload(cls: Class, payload: unknown): unknown {
  try {
    return frozenCopy(payload);
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error;
    return fail(
      `${repr(payload)} is cyclic or too deep for ${cls.name}; wrap it in a class`,
      ValueError,
    );
  }
}

function checkBases(cls: Class): void {
  for (let base = cls; (base = Object.getPrototypeOf(base));) {
    if (declared.has(base))
      fail(`${cls.name} cannot extend ${base.name}; use a class with no cases`);
  }
}

/** The one value of a case without a payload, or the function that makes a case's values. */
export function declareCase(cls: Class, make?: (...args: never) => unknown): object {
  if (sealed.has(cls) || Object.hasOwn(cls, '_rules_')) {
    fail(`${cls.name} is sealed; declare each case in a static field of its class`);
  }
  if (make !== undefined && typeof make !== 'function') {
    fail(`${repr(make)} does not make a payload for ${cls.name}; pass a function, or nothing`);
  }
  checkBases(cls);
  const cases = declared.get(cls) ?? new Map<object, string | undefined>();
  const made: object = make
    ? (...args: unknown[]) => {
        const name = cases.get(made) ?? notSealed(cls);
        const payload = copyPayload(cls, make(...(args as never)));
        return finish(construct(cls), { name, payload });
      }
    : construct(cls);
  declared.set(cls, cases.set(made, undefined));
  return made;
}

export function sealCases(cls: Class): void {
  checkBases(cls);
  const cases = declared.get(cls) ?? new Map<object, string | undefined>();
  const fields = Object.entries(Object.getOwnPropertyDescriptors(cls)).filter(([, { value }]) =>
    cases.has(value),
  );
  for (const [field] of fields) {
    if (field in Object.getPrototypeOf(cls))
      fail(`${cls.name}.${field} is reserved; use another name`);
  }
  if (new Set(fields.map(([, { value }]) => value)).size < cases.size) {
    fail(`a case of ${cls.name} is in no field; declare each case in a static field of its class`);
  }
  for (const [name, { value }] of fields) {
    Object.defineProperty(cls, name, { value, writable: false, configurable: false });
    if (cases.get(value)) continue;
    cases.set(value, name);
    if (typeof value === 'object') finish(value, { name });
  }
  sealed.add(cls);
}
