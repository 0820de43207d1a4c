/*
 * What a payload's schema is made of, which decides how it is encoded. It relies on one private
 * behaviour of Zod: a codec's `def` has a `reverseTransform`, and a lazy schema's `_zod` an `innerType`.
 */
import type * as z from 'zod';
import { isImitation } from './imitation.js';
import type { Shape } from './shape.js';

/** Each fact is about the schema itself. A variant inside it has its own survey. */
export interface Survey {
  /** Checks can change what is written: they choose a union's branch or a record's keys, or trim a text. */
  readonly dependsOnChecks: boolean;
  /** It has a check of the user's, which is the only kind that can be asynchronous. */
  readonly hasRefinement: boolean;
  /** It has a step that throws when it is run backward. */
  readonly hasTransform: boolean;
  /** A pipe or a codec of the user's is handed what a `zodSchema` has encoded. */
  readonly readsOurJSON: boolean;
}

export function isZod(schema: object): schema is z.ZodType {
  return '_zod' in schema;
}

function defOf(part: z.ZodType): Shape {
  return part._zod.def as unknown as Shape;
}

/** Whether `zodSchema` made it. */
function isOurs(part: z.ZodType): boolean {
  return isImitation(defOf(part).in as object);
}

/** The schemas and checks directly inside. A default is not read, since that calls the user's function. */
function childrenOf(part: z.ZodType): z.ZodType[] {
  const def = defOf(part);
  const lazy: unknown = Reflect.get(part._zod, 'innerType');
  const fields = Object.keys(def).flatMap((key) => (key === 'defaultValue' ? [] : def[key]));
  const all = [lazy, ...fields, ...Object.values(def.shape ?? {})];
  return all.filter((each): each is z.ZodType => Object(each) === each && isZod(each as object));
}

/**
 * A function that calls itself in a getter makes a new schema at each level, so a walk would never end.
 * The limits are low because Zod 4.6 later walks every level that we made.
 */
const MAX_DEPTH = 50;
const MAX_PARTS = 10_000;

/** The schema and all that is in it. The walk does not enter the parts that `isClosed` picks. */
function* partsOf(schema: z.ZodType, isClosed?: (part: object) => boolean): Generator<z.ZodType> {
  const depths = new Map([[schema, 0]]);
  for (const [part, depth] of depths) {
    yield part;
    if (depth === MAX_DEPTH || depths.size > MAX_PARTS || isClosed?.(part)) continue;
    for (const child of childrenOf(part)) if (!depths.has(child)) depths.set(child, depth + 1);
  }
}

/**
 * Whether the schema, or a variant inside it, has a codec of the user's. A `zodSchema` is a codec too,
 * but is no reason to run the schema, since `toPlain` writes the same JSON.
 */
export function hasUsersCodec(schema: z.ZodType): boolean {
  for (const part of partsOf(schema)) {
    if (defOf(part).reverseTransform && !isOurs(part)) return true;
  }
  return false;
}

export function surveyOf(schema: z.ZodType): Survey {
  const defs = [...partsOf(schema, isImitation)].filter((part) => !isImitation(part)).map(defOf);
  const has = (key: 'type' | 'check', kind: string): boolean =>
    defs.some((def) => def[key] === kind);
  const outputs = defs.flatMap(({ out }) => (out ? [out as z.ZodType] : []));
  return {
    dependsOnChecks: has('type', 'union') || has('type', 'record') || has('check', 'overwrite'),
    hasRefinement: has('check', 'custom'),
    hasTransform: has('type', 'transform'),
    readsOurJSON: outputs.some((out) => [...partsOf(out, isImitation)].some(isOurs)),
  };
}
