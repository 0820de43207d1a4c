/*
 * An enum's JSON Schema as a Zod schema, for the tools that read Zod's types and write their own. They
 * add `null` and the default to what a type gives them, and then lay its metadata over that. So the
 * types say all they can, and the metadata has no keyword that would refuse `null` again.
 */
import * as z from 'zod';
import type { Shape } from './shape.js';

export function modelOf(shape: Shape): z.ZodType {
  const { type, enum: values, anyOf, not } = shape;
  if (isZodEnum(shape)) return enumOf(values as string[]);
  if (values) return z.union((values as unknown[]).map((value, i) => oneValue(value, shape, i)));
  if (type === 'string') return z.string();
  if (type === 'integer') {
    const { minimum = 0, maximum = Number.MAX_SAFE_INTEGER } = shape as Record<string, number>;
    return z.number().int().min(minimum).max(maximum);
  }
  if (anyOf) return z.union((anyOf as Shape[]).map((each) => modelOf(each).meta(metadataOf(each))));
  if (not && !(not as Shape).enum) return enumOf([]);
  return z.union([z.string(), z.number(), z.boolean(), z.array(z.unknown()), z.looseObject({})]);
}

/** What `modelOf` leaves unsaid. */
export function metadataOf(shape: Shape): Shape {
  const { type, enum: values, oneOf, anyOf, not: _not, ...rest } = shape;
  if (!values) return type && anyOf ? { ...rest, anyOf } : rest;
  if (!isZodEnum(shape)) return { title: rest.title, description: rest.description };
  const descriptions = (oneOf as Shape[] | undefined)?.map(({ description = '' }) => description);
  return descriptions ? { ...rest, 'x-enum-descriptions': descriptions } : rest;
}

/**
 * Tools describe every `z.enum` as strings or as integers. That would be wrong for floats or mixed
 * values, so those become a union of literals.
 */
function isZodEnum({ type, enum: values }: Shape): boolean {
  return Boolean(values) && (type === 'string' || type === 'integer');
}

/**
 * `z.enum` keys a list by its values, and Conform makes an input's `pattern` of those keys. But a key
 * that looks like a number is sorted, or dropped as a native enum's reverse mapping. Where that would
 * change the list, the keys are positions.
 */
function enumOf(values: string[]): z.ZodType {
  const byValue = z.enum(values);
  const listed = Object.values(byValue.enum);
  if (values.every((value, i) => typeof value === 'string' && value === listed[i])) return byValue;
  return z.enum(Object.fromEntries(values.map((value, i) => [`_${i}`, value])));
}

function oneValue(value: unknown, { oneOf }: Shape, index: number): z.ZodType {
  const described = (oneOf as Shape[] | undefined)?.[index] ?? { enum: [value] };
  if (value === null) return z.null();
  if (typeof value !== 'object') return z.literal(value as string).meta(described);
  return (Array.isArray(value) ? z.array(z.unknown()) : z.looseObject({})).meta(described);
}
