/*
 * Runs a payload's schema backward. It relies on these private behaviours of Zod:
 *
 * - `_zod.run` takes a `direction`, and `skipChecks` to leave out refinements. With `async: false`, it
 *   throws at a refinement that gives a promise.
 * - A codec's `def` has a `reverseTransform`, and a lazy schema's `_zod` an `innerType`.
 */
import type * as z from 'zod';
import { isImitation, type ParseState } from './imitation.js';
import type { Shape } from './shape.js';
import { whenSettled } from './when-settled.js';

export function isZod(schema: object): schema is z.ZodType {
  return '_zod' in schema;
}

/** The schemas inside this one. A default is not read, since that calls the user's function. */
function partsOf({ _zod }: z.ZodType): z.ZodType[] {
  const def = _zod.def as unknown as Shape;
  if (def.type === 'lazy') return [Reflect.get(_zod, 'innerType') as z.ZodType];
  const fields = Object.keys(def).flatMap((key) => (key === 'defaultValue' ? [] : def[key]));
  const parts = [...fields, ...Object.values(def.shape ?? {})];
  return parts.filter((part): part is z.ZodType => Object(part) === part && isZod(part as object));
}

/** A schema that a recursive function makes has no end, and Zod walks all that we have unfolded of it. */
const MAX_DEPTH = 50;
const MAX_PARTS = 10_000;

/** Ours do not count, since `toPlain` does their work. */
function searchForCodec(schema: z.ZodType): boolean {
  const depths = new Map([[schema, 0]]);
  for (const [part, depth] of depths) {
    const { reverseTransform, in: input } = part._zod.def as z.core.$ZodCodecDef;
    if (Boolean(reverseTransform) && !isImitation(input)) return true;
    if (depth === MAX_DEPTH || depths.size > MAX_PARTS) continue;
    for (const inner of partsOf(part)) if (!depths.has(inner)) depths.set(inner, depth + 1);
  }
  return false;
}

const hasCodec = new WeakMap<z.ZodType, boolean>();

/**
 * What the codecs in a schema make of a value. It is the value itself if the schema has no codec, or
 * cannot be run backward, as with a `transform`.
 */
export function runCodecs(schema: z.ZodType, value: unknown): unknown {
  if (!hasCodec.has(schema)) hasCodec.set(schema, searchForCodec(schema));
  if (!hasCodec.get(schema)) return value;

  const run = (context: object): ParseState | Promise<ParseState> =>
    schema._zod.run({ value, issues: [] }, { direction: 'backward', ...context });
  function withoutChecks(): unknown {
    try {
      return whenSettled(run({ skipChecks: true }), (result) =>
        result.issues.length > 0 ? value : result.value,
      );
    } catch (error) {
      if ((error as Error | undefined)?.name === 'ZodEncodeError') return value;
      throw error;
    }
  }
  // Checks choose a union's branch. A value that fails them, or must wait for one, is still encoded.
  let checked: ParseState | Promise<ParseState>;
  try {
    checked = run({ async: false });
  } catch {
    return withoutChecks();
  }
  return whenSettled(checked, (result) =>
    result.issues.length > 0 ? withoutChecks() : result.value,
  );
}
