/* What Zod needs to know of a `Variant`. Tools see a union of objects, with the payloads' own schemas. */
import * as z from 'zod';
import { toPlain, type AnyVariant, type VariantClass } from '../extras/index.js';
import type { Cases } from '../extras/variant/reflect.js';
import type { CodecParts, Standard } from './codec.js';
import { imitate } from './imitation.js';
import { writerThroughCodecs, type Writer } from './payload-encoding.js';
import { withoutRefs, type Shape } from './shape.js';
import { hasUsersCodec, isZod } from './survey.js';

type Io = 'input' | 'output';
export type Payloads = Readonly<Record<string, { readonly '~standard': Standard }>>;

const NO_PAYLOAD = { not: { properties: { payload: {} }, required: ['payload'] } };

export function variantParts(
  cls: VariantClass,
  cases: Cases,
  payloads: Payloads,
  standard: Standard,
): CodecParts {
  const hasOwnToJSON = 'toJSON' in cls.prototype;

  function caseModel(field: string, io: Io): z.ZodType {
    const { name, hasPayload } = cases.get(field)!;
    const tag = z.enum([field]);
    // A getter, since a recursive variant names its own schema in one.
    const withPayload = {
      name: tag,
      get payload(): z.ZodType {
        const schema = payloads[name]!;
        return isZod(schema) ? schema : foreign(schema['~standard'], `${cls.name}.${name}`, io);
      },
    };
    return z.object(hasPayload ? withPayload : { name: tag }).meta({
      title: field,
      ...(io === 'input' && !hasPayload && NO_PAYLOAD),
      // Zod closes an object on output, but an own `toJSON` may add keys.
      ...(hasOwnToJSON && { additionalProperties: undefined }),
    });
  }

  function model(io: Io): z.ZodType {
    const listed = [...cases].filter(([field, { name }]) => io === 'input' || field === name);
    return z.union(listed.map(([field]) => caseModel(field as string, io)));
  }

  /** Each is made at its first use, since the schema of a recursive payload does not exist before. */
  const writers = new Map<string, Writer>();

  function writerOf(name: string): Writer {
    // An own `toJSON` may have changed the payload, or left it out, on purpose.
    if (hasOwnToJSON || !cases.get(name)!.hasPayload) return toPlain;
    const schema = payloads[name]!;
    return isZod(schema) && hasUsersCodec(schema) ? writerThroughCodecs(schema) : toPlain;
  }

  return {
    values: undefined,
    side: (io, overrides) =>
      imitate(() => model(io), {
        ...overrides,
        metadata: () => wholeIfUnknown(standard, cls.name),
      }).register(z.globalRegistry, { title: cls.name }),
    write(value, context) {
      const variant = value as AnyVariant;
      if (!writers.has(variant.name)) writers.set(variant.name, writerOf(variant.name));
      return writers.get(variant.name)!(variant, context);
    },
  };
}

const UNKNOWN_TO_OPENAPI = ['catch', 'file', 'never', 'promise', 'success'];

/** zod-to-openapi throws at these types, unless metadata with a `type` gives it the whole schema. */
function wholeIfUnknown({ jsonSchema }: Standard, owner: string): Shape | undefined {
  const types = new Set<string>();
  const override = ({ zodSchema }: { zodSchema: z.ZodType }): unknown => types.add(zodSchema.type);
  const options = { target: 'draft-2020-12', libraryOptions: { override } };
  try {
    const { $schema: _dialect, ...shape } = jsonSchema.input(options);
    if (!UNKNOWN_TO_OPENAPI.some((type) => types.has(type))) return undefined;
    return { type: 'object', ...withoutRefs(shape, owner) };
  } catch {
    // It may still know a payload that has no JSON Schema.
    return undefined;
  }
}

/** The model of a payload whose schema is another library's. */
function foreign(standard: Standard, owner: string, io: Io): z.ZodType {
  function jsonSchema(target = 'draft-2020-12'): Shape {
    if (!standard.jsonSchema) {
      throw new TypeError(
        `the schema for ${owner} gives no JSON Schema; use one with Standard JSON Schema`,
      );
    }
    const { $schema: _dialect, ...shape } = standard.jsonSchema[io]({ target });
    return withoutRefs(shape, owner);
  }
  const model = imitate(z.unknown, {
    // Tools ask only whether it admits `null` or `undefined`, and cannot wait for the answer.
    parse(state) {
      const result = standard.validate(state.value);
      if (result instanceof Promise) result.catch(() => {});
      if ('then' in result || result.issues) state.issues.push({ code: 'custom', input: null });
      return state;
    },
    jsonSchema,
    inDialect(target) {
      try {
        return jsonSchema(target);
      } catch {
        // Libraries are free to refuse a dialect.
        return jsonSchema();
      }
    },
    metadata: jsonSchema,
  });
  return model.safeParse(undefined).success ? model.optional() : model;
}
