/**
 * Adds methods and getters as a class body would. An instance can still have a field of the same
 * name: assigning to a getter makes one.
 */
export function defineMethods(target: object, methods: object): void {
  for (const key of Reflect.ownKeys(methods)) {
    const descriptor = Object.getOwnPropertyDescriptor(methods, key)!;
    descriptor.enumerable = false;
    if (descriptor.get) {
      descriptor.set = function (value) {
        Object.defineProperty(this, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      };
    }
    Object.defineProperty(target, key, descriptor);
  }
}
