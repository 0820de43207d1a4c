import {
  classOf,
  declaredMembersOf,
  isStorable,
  isValueError,
  memberFromJSON,
  repr,
  valueAliasesOf,
  ValueMap,
} from '../../core/internal.js';
import type { AnyMember, EnumClass } from '../../index.js';
import { derived, tracking } from '../derived.js';
import { combinationsOf } from './flag-schema.js';
import { choiceSchema, type Form, type JsonSchema } from './json-schema.js';
import { listing } from '../listing.js';
import { sameContent } from '../same-content.js';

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
    return sameContent(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

const tablesOf = /* @__PURE__ */ derived((cls, { isFlag, isOpen }) => {
  const byJson = new ValueMap<AnyMember>();
  const addNew = (forms: Form[]): Form[] =>
    forms.filter(([json, member]) => {
      const isNew = isStorable(json) && byJson.get(json) === undefined;
      if (isNew) byJson.set(json, member);
      return isNew;
    });
  const written = addNew(declaredMembersOf(cls).map((member) => [member.toJSON(), member]));
  const aliases = addNew(valueAliasesOf(cls).filter(([value]) => isJson(value)));
  const choices = `${isFlag ? 'combine' : 'choose from'} ${listing(written, ([form]) => form)}`;
  return {
    byJson,
    written,
    aliases,
    isOpen,
    combinations: isFlag ? combinationsOf(cls) : undefined,
    refusal: ` is not a valid ${cls.name}; ${choices}`,
  };
});

type Tables = ReturnType<typeof tablesOf>;

function find(cls: EnumClass, tables: Tables, json: unknown): AnyMember | undefined {
  const owner = typeof json === 'object' ? classOf(json) : undefined;
  if (owner) return owner === cls ? (json as AnyMember) : undefined;
  if (!tables.isOpen) return tables.byJson.get(json) ?? tables.combinations?.find(json);
  try {
    return memberFromJSON(cls, json);
  } catch (error) {
    if (isValueError(error)) return undefined;
    throw error;
  }
}

function toJsonSchema(cls: EnumClass, target: string, withAliases: boolean): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target)) {
    throw new TypeError(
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
  const tables = tracking(cls, tablesOf);
  return {
    '~standard': {
      version: 1,
      vendor: 'pyenum',
      validate(json) {
        const value = find(cls, tables(), json) as E | undefined;
        return value ? { value } : { issues: [{ message: repr(json, 80) + tables().refusal }] };
      },
      jsonSchema: {
        input: ({ target }) => toJsonSchema(cls, target, true),
        output: ({ target }) => toJsonSchema(cls, target, false),
      },
    },
  };
}
