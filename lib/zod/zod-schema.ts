import * as z from 'zod';
import {
  schema,
  type IfEnabled,
  type PayloadSchemas,
  type VariantClass,
  type VariantSchema,
} from '../extras/index.js';
import { casesOf } from '../extras/variant/reflect.js';
import type { AnyMember, EnumClass } from '../index.js';
import { codecOf, type Standard } from './codec.js';
import { enumParts } from './enum-parts.js';
import type { ErrorOption } from './imitation.js';
import { unlisted, withUnlistedPipes } from './listed-values.js';
import { variantParts, type Payloads } from './variant-parts.js';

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
 * Takes the place of `z.enum`, gives members, and encodes them back to JSON. It admits what `schema` does,
 * and has its options and Zod's `error`. It needs Zod 4.1 or later.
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
  options?: Parameters<typeof schema<E, Coerce, Optional, Some>>[1] & {
    /** The message for a refusal, as on any Zod schema. */
    readonly error?: string | z.core.$ZodErrorMap;
  },
): ZodOf<ReturnType<typeof schema<E, Coerce, Optional, Some>>>;
/** A Zod schema from the JSON of a `Variant` to its values. Each case with a payload needs a schema. */
export function zodSchema<C, Optional extends boolean = false>(
  cls: C & VariantClass,
  options: {
    readonly payloads: PayloadSchemas<Extract<C, VariantClass>>;
    readonly optional?: Optional;
    /** The message for a refusal, unless it comes from a payload's schema. */
    readonly error?: string | z.core.$ZodErrorMap;
  },
): ZodOf<VariantSchema<InstanceType<Extract<C, VariantClass>> | IfEnabled<Optional, undefined>>>;
export function zodSchema(
  cls: EnumClass | VariantClass,
  options: { only?: unknown; optional?: boolean; payloads?: object; error?: ErrorOption } = {},
): z.ZodType {
  // `'codec' in z` would make a bundler keep all of Zod.
  if (typeof z.codec !== 'function') {
    throw new TypeError(
      'pyenum/zod needs Zod 4.1 or later, and found an older one; run: npm install zod@4. ' +
        'If you have that, `npm ls zod` shows two copies; install it in the root of the workspace too',
    );
  }
  const standard: Standard = schema(cls as EnumClass, options as object)['~standard'];
  const cases = casesOf(cls);
  const parts = cases
    ? variantParts(cls as VariantClass, cases, (options.payloads ?? {}) as Payloads, standard)
    : enumParts(standard);
  const codec = codecOf(cls, standard, parts, options.error);
  const whole = options.optional ? codec.optional() : codec;
  // The key of a discriminated union must list its values. A record would then demand them all.
  return options.only ? withUnlistedPipes(whole) : unlisted(whole);
}
