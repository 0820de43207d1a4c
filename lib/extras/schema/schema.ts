import { fail, ValueError } from '../../core/values/errors.js';
import { MAX_LENGTH } from '../../core/values/limits.js';
import { classOf, memberFromJSON, valueAliasesOf } from '../../core/registry/reflect.js';
import { repr } from '../../core/values/repr.js';
import type { AnyMember, EnumClass } from '../../core/types/fields.js';
import { valueMap } from '../../core/values/value-map.js';
import { derived } from '../derived.js';
import { combinationsOf } from './flag-schema.js';
import { choiceSchema, type Form, type JsonSchema } from './json-schema.js';
import { listing } from '../listing.js';

/** What `JSON.stringify` makes of a value of type `V`. */
type Json<V> = V extends string | number | boolean | null
  ? V
  : V extends bigint | Date
    ? string
    : unknown;

type Converter = (options: { readonly target: string }) => Record<string, unknown>;

/** A Standard Schema, with Standard JSON Schema, from JSON to members. */
export interface EnumSchema<E extends AnyMember> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'pyenum';
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: E; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    readonly types?: { readonly input: Json<E['value']>; readonly output: E };
  };
}

const DIALECTS: Record<string, JsonSchema> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

/** Whether JSON can carry the value unchanged. */
function isJson(value: unknown): boolean {
  try {
    return repr(JSON.parse(JSON.stringify(value)), MAX_LENGTH) === repr(value, MAX_LENGTH);
  } catch {
    return false;
  }
}

const tablesOf = /* @__PURE__ */ derived((cls, { isFlag, isOpen }) => {
  const byJson = valueMap<AnyMember>();
  const unseen = ([json, member]: Form): boolean => !byJson.get(json) && !!byJson.set(json, member);
  const written = cls
    .entries()
    .map(([, member]): Form => [member.toJSON(), member])
    .filter(unseen);
  const aliases = valueAliasesOf(cls)
    .filter(([value]) => isJson(value))
    .filter(unseen);
  return {
    byJson,
    written,
    aliases,
    isOpen,
    combinations: isFlag ? combinationsOf(cls) : undefined,
  };
});

function find(cls: EnumClass, json: unknown): AnyMember | undefined {
  if (classOf(json)) return classOf(json) === cls ? (json as AnyMember) : undefined;
  const { byJson, combinations, isOpen } = tablesOf(cls);
  try {
    return isOpen ? memberFromJSON(cls, json) : (byJson.get(json) ?? combinations?.find(json));
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

function toJsonSchema(cls: EnumClass, target: string, withAliases: boolean): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target)) {
    fail(
      `cannot write ${cls.name} for the target ${repr(target)}; use ${Object.keys(DIALECTS).join(', ')}`,
    );
  }
  const { written, aliases, combinations, isOpen } = tablesOf(cls);
  const choice = (forms: Form[]): JsonSchema => choiceSchema(forms, target === 'openapi-3.0');
  const head = { ...DIALECTS[target], title: cls.name };
  const extra = withAliases ? aliases : [];
  if (isOpen)
    return { ...head, anyOf: [choice([...written, ...extra]), { not: { enum: [null] } }] };
  if (!combinations) return { ...head, ...choice([...written, ...extra]) };
  const { description, ...shape } = combinations.jsonSchema();
  const others = [...written, ...extra].filter(([json]) => !combinations.find(json));
  return { ...head, description, ...(others.length ? { anyOf: [shape, choice(others)] } : shape) };
}

/**
 * A Standard Schema from JSON to members. It admits what members write, their value aliases, a
 * flag's combinations and the members themselves. It does not ask a `missing` hook.
 */
export function schema<E extends AnyMember>(cls: EnumClass<E>): EnumSchema<E> {
  // A class that JSON cannot carry is refused now, not at the first request.
  tablesOf(cls);
  return {
    '~standard': {
      version: 1,
      vendor: 'pyenum',
      validate(json) {
        const value = find(cls, json) as E | undefined;
        if (value) return { value };
        const { written, combinations } = tablesOf(cls);
        const choices = `${combinations ? 'combine' : 'choose from'} ${listing(written, ([form]) => form)}`;
        return {
          issues: [{ message: `${repr(json, 80)} is not a valid ${cls.name}; ${choices}` }],
        };
      },
      jsonSchema: {
        input: ({ target }) => toJsonSchema(cls, target, true),
        output: ({ target }) => toJsonSchema(cls, target, false),
      },
    },
  };
}
