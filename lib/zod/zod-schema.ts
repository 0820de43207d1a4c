import * as z from 'zod';
import {
  schema,
  toPlain,
  type Converter,
  type IfEnabled,
  type PayloadSchemas,
  type SchemaResult,
  type VariantClass,
  type VariantSchema,
} from '../extras/index.js';
import type { AnyMember, EnumClass } from '../index.js';
import { withoutRefs } from './without-refs.js';

/** The Zod schema with the input and output types of one of our Standard Schemas. */
export type ZodOf<Schema> = Schema extends {
  readonly '~standard': {
    readonly types?: { readonly input: infer In; readonly output: infer Out };
  };
}
  ? undefined extends Out
    ? z.ZodOptional<z.ZodCodec<z.ZodType<In, In>, z.ZodType<Out, Out>>>
    : z.ZodCodec<z.ZodType<In, In>, z.ZodType<Out, Out>>
  : never;

/**
 * A Zod schema from JSON to members. It has the options of `schema`, and admits the same. It also
 * encodes members back to JSON, and `z.toJSONSchema` lists the values. It needs Zod 4.1 or later.
 *
 * @example
 * ```ts
 * const Order = z.object({ status: zodSchema(Status).default(Status.NEW) });
 * ```
 */
export function zodSchema<
  E extends AnyMember,
  Coerce extends boolean = false,
  Optional extends boolean = false,
  Some extends E = never,
>(
  cls: EnumClass<E>,
  options?: Parameters<typeof schema<E, Coerce, Optional, Some>>[1],
): ZodOf<ReturnType<typeof schema<E, Coerce, Optional, Some>>>;
/** A Zod schema from the JSON of a `Variant` to its values. Each case with a payload needs a schema. */
export function zodSchema<C, Optional extends boolean = false>(
  cls: C & VariantClass,
  options: {
    readonly payloads: PayloadSchemas<Extract<C, VariantClass>>;
    readonly optional?: Optional;
  },
): ZodOf<VariantSchema<InstanceType<Extract<C, VariantClass>> | IfEnabled<Optional, undefined>>>;
export function zodSchema(
  cls: EnumClass | VariantClass,
  options: { readonly optional?: boolean } = {},
): z.ZodType {
  if (!('codec' in z)) {
    throw new TypeError(
      'pyenum/zod needs Zod 4.1 or later, and found an older one; run: npm install zod@4',
    );
  }
  const standard: Standard = schema(cls as EnumClass, options)['~standard'];
  const isVariant = 'payloads' in options;
  const codec = z.codec(
    describedBy(standard.jsonSchema.input, isVariant),
    describedBy(standard.jsonSchema.output, isVariant),
    {
      decode(json, { issues }) {
        const result = standard.validate(json);
        if ('then' in result) return result.then((settled) => valueOf(settled, json, issues));
        return valueOf(result, json, issues);
      },
      encode(member, { issues }) {
        const result = member instanceof cls ? standard.validate(member) : undefined;
        if (result && 'value' in result) return toPlain(member);
        const message = `cannot encode this as ${cls.name}; pass one of its members that the schema admits`;
        return valueOf({ issues: [{ message }] }, member, issues);
      },
    },
  );
  return options.optional ? codec.optional() : codec;
}

type Standard = Pick<VariantSchema<unknown>['~standard'], 'validate' | 'jsonSchema'>;

/**
 * One side of the codec. It checks nothing, and has our JSON Schema as its metadata. That is made of
 * getters: an open enum may gain members, and a variant can be parsed even if it has no JSON Schema.
 */
function describedBy(convert: Converter, isVariant: boolean): z.ZodUnknown {
  // Metadata serves every dialect. An enum's schema for OpenAPI is valid in all of them.
  const target = isVariant ? 'draft-2020-12' : 'openapi-3.0';
  const meta = {};
  for (const key of isVariant ? ['title', 'oneOf'] : Object.keys(convert({ target }))) {
    const get = (): unknown => withoutRefs(convert({ target }))[key];
    Object.defineProperty(meta, key, { get, enumerable: true });
  }
  return z.unknown().meta(meta);
}

/** The result's value. If it has issues, they go into Zod's list instead. */
function valueOf(
  result: SchemaResult<unknown>,
  input: unknown,
  issues: z.core.$ZodRawIssue[],
): unknown {
  if (!result.issues) return result.value;
  for (const { message, path = [] } of result.issues) {
    const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
    issues.push({ code: 'custom', message, path: keys, input });
  }
  return z.NEVER;
}
