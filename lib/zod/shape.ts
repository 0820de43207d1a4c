/* Our JSON Schema, in the form that it has inside Zod's. */
export type Shape = Record<string, unknown>;

/** An enum's schema with `anyOf` for `oneOf`, which OpenAI refuses. No two of its choices overlap. */
export function withAnyOf({ oneOf, ...shape }: Shape): Shape {
  const anyOf = (oneOf ?? shape.anyOf) as Shape[] | undefined;
  return anyOf ? { ...shape, anyOf: anyOf.map(withAnyOf) } : shape;
}

/**
 * A copy that has, in place of each `$ref` to a part of the schema, that part. Zod may put it anywhere
 * in its own schema, where a `$ref` from our root would point wrongly.
 */
export function withoutRefs(root: Shape, owner: string): Shape {
  function copy(item: unknown, followed: string[]): unknown {
    if (Array.isArray(item)) return item.map((each) => copy(each, followed));
    if (typeof item !== 'object' || item === null) return item;
    const { $ref, ...rest } = item as Shape;
    if (typeof $ref !== 'string' || !/^#(\/|$)/.test($ref)) {
      const entries = Object.entries(item).map(([key, each]) => [key, copy(each, followed)]);
      return Object.fromEntries(entries);
    }
    if (followed.includes($ref)) {
      throw new TypeError(`a payload of ${owner} contains itself; write its schema with Zod`);
    }
    const target = copy(partAt(root, $ref), [...followed, $ref]);
    return { ...(target as Shape), ...(copy(rest, followed) as Shape) };
  }
  const { $defs: _parts, definitions: _olderParts, ...shape } = root;
  return copy(shape, []) as Shape;
}

function partAt(root: Shape, pointer: string): unknown {
  const [, ...steps] = pointer.split('/');
  const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return keys.reduce((part, key) => part[key] as Shape, root);
}
