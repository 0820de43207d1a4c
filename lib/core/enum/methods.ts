/** Adds methods and accessors as a class body would: not enumerable, and open to overriding. */
export function defineMethods(target: object, methods: object): void {
  for (const key of Reflect.ownKeys(methods)) {
    const descriptor = Object.getOwnPropertyDescriptor(methods, key);
    Object.defineProperty(target, key, { ...descriptor, enumerable: false });
  }
}
