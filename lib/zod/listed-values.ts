/*
 * Whether a schema lists the values that it admits. It relies on these private behaviours of Zod:
 *
 * - Records and discriminated unions read `_zod.values`.
 * - A clone is made by `_zod.constr`.
 */
import type * as z from 'zod';

type Def = z.core.$ZodTypeDef;

/** Changes the schema, and each clone that `describe`, `refine` and the like make of it. */
function withClones(schema: z.ZodType, change: (copy: z.ZodType) => void): z.ZodType {
  const Base = schema._zod.constr as new (def: Def) => z.ZodType;
  function Clone(def: Def): z.ZodType {
    return withClones(new Base(def), change);
  }
  Object.assign(schema._zod, { constr: Clone });
  change(schema);
  return schema;
}

/** A record demands each key that its key's schema lists, and on Zod 4.1 skips that schema's transform. */
export function unlisted(schema: z.ZodType): z.ZodType {
  return withClones(schema, ({ _zod }) =>
    Object.defineProperty(_zod, 'values', { value: undefined, writable: true }),
  );
}

/** For a schema that must list its values. As a record's key it is followed by `transform` or `pipe`. */
export function withUnlistedPipes(schema: z.ZodType): z.ZodType {
  return withClones(schema, (copy) => {
    for (const name of ['transform', 'pipe']) {
      const method = Reflect.get(copy, name) as (...args: unknown[]) => z.ZodType;
      const value = (...args: unknown[]): unknown => unlisted(method.apply(copy, args));
      Object.defineProperty(copy, name, { value });
    }
  });
}
