/* Zod may put our JSON Schema anywhere in its own, where a `$ref` from our root would point wrongly. */
type Shape = Record<string, unknown>;

/** A copy that has, in place of each `$ref` to a part of the schema, that part. */
export function withoutRefs(root: Shape): Shape {
  function copy(item: unknown, followed: string[]): unknown {
    if (Array.isArray(item)) return item.map((each) => copy(each, followed));
    if (typeof item !== 'object' || item === null) return item;
    const { $ref, ...rest } = item as Shape;
    if (typeof $ref !== 'string' || !$ref.startsWith('#/')) {
      const entries = Object.entries(item).filter(([key]) => key !== '$defs');
      return Object.fromEntries(entries.map(([key, each]) => [key, copy(each, followed)]));
    }
    if (followed.includes($ref)) {
      throw new TypeError(
        `a payload of ${String(root.title)} contains itself; write its JSON Schema with a $ref by hand`,
      );
    }
    const target = copy(partAt(root, $ref), [...followed, $ref]);
    return { ...(target as Shape), ...(copy(rest, followed) as Shape) };
  }
  return copy(root, []) as Shape;
}

function partAt(root: Shape, pointer: string): unknown {
  const [, ...steps] = pointer.split('/');
  const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return keys.reduce((part, key) => part[key] as Shape, root);
}
