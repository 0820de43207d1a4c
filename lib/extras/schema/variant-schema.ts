/* The schema of a `Variant`. */
import { isValueError, repr } from '../../core/internal.js';
import { listing } from '../listing.js';
import type { PayloadsOf } from '../variant/payloads.js';
import {
  variantClassOf,
  type AnyVariant,
  type Case,
  type Cases,
  type VariantClass,
} from '../variant/reflect.js';
import { describeVariant } from './describe-variant.js';
import type { Converter } from './enum-schema.js';
import { validateNested } from './nesting.js';

/** What a Standard Schema says of its input. */
export type SchemaResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** A Standard Schema, from any library, whose output is a `T`. */
export interface PayloadSchema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

/** A schema for each case of the class `C` that has a payload: those whose field is a function. */
export type PayloadSchemas<C extends VariantClass> = {
  readonly [
    K in keyof PayloadsOf<InstanceType<C>> as C[K & keyof C] extends (...args: never) => unknown
      ? K
      : never
  ]: PayloadSchema<PayloadsOf<InstanceType<C>>[K]>;
};

/**
 * A Standard Schema, with Standard JSON Schema, from JSON to a `Variant`'s values. `validate` gives a
 * promise only if a payload's schema does.
 */
export interface VariantSchema<V> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'pyenum';
    readonly validate: (
      value: unknown,
      /** Passed on to the payloads' schemas. */
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
    ) => SchemaResult<V> | Promise<SchemaResult<V>>;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    readonly types?: {
      readonly input: V extends AnyVariant ? { name: V['name']; payload?: unknown } : V;
      readonly output: V;
    };
  };
}

export interface VariantOptions {
  readonly payloads?: Readonly<Record<string, PayloadSchema>>;
  readonly optional?: boolean;
}

type Outcome = SchemaResult<AnyVariant | undefined>;

/** Getters are left uncalled, so that a recursive variant can name its own schema in one. */
function checkPayloads(cls: VariantClass, cases: Cases, payloads: object): void {
  for (const [field, { name, hasPayload }] of cases) {
    if (!hasPayload || field !== name) continue;
    const found = Object.getOwnPropertyDescriptor(payloads, name);
    if (found?.get || typeof found?.value?.['~standard']?.validate === 'function') continue;
    throw new TypeError(
      `${cls.name}.${name} has a payload; give it a Standard Schema, as in { payloads: { ${name}: schema } }`,
    );
  }
  for (const name of Object.keys(payloads)) {
    if (cases.get(name)?.hasPayload) continue;
    throw new TypeError(`${cls.name} has no case ${repr(name)} with a payload; remove its schema`);
  }
}

/** `hint` ends the message of each issue. */
function rebuild(found: Case, result: SchemaResult<unknown>, hint: string): Outcome {
  if (result.issues) {
    const issues = result.issues.map(({ message, path = [] }) => ({
      message: message.endsWith(hint) ? message : message + hint,
      path: ['payload', ...path],
    }));
    return { issues };
  }
  try {
    return { value: found.rebuild(result.value) };
  } catch (error) {
    // A schema may let data through that is too deep to copy.
    if (isValueError(error)) return { issues: [{ message: error.message, path: ['payload'] }] };
    throw error;
  }
}

export function schemaOfVariant(
  cls: VariantClass,
  cases: Cases,
  { payloads = {}, optional = false }: VariantOptions,
): VariantSchema<AnyVariant | undefined> {
  checkPayloads(cls, cases, payloads);
  const choices = `choose from ${listing([...cases.keys()], String)}`;
  // An own `toJSON` may only add keys to `{ name, payload }`, so it gets a hint and no error.
  const hint =
    'toJSON' in cls.prototype
      ? ` (${cls.name} has its own toJSON, and only { name, payload } can be read back)`
      : '';
  const refusal = (message: string, ...path: string[]): Outcome => ({
    issues: [{ message: message + hint, path }],
  });

  function validate(input: unknown, options?: unknown): Outcome | Promise<Outcome> {
    if (optional && input === undefined) return { value: undefined };
    const owner = variantClassOf(input);
    if (owner === cls) return { value: input as AnyVariant };
    if (owner || typeof input !== 'object' || input === null || Array.isArray(input)) {
      return refusal(`${repr(input, 80)} is not a valid ${cls.name}; use an object with a name`);
    }
    const { name, payload } = input as Partial<AnyVariant>;
    const found = cases.get(name);
    if (!found)
      return refusal(`${repr(name, 80)} is not a case of ${cls.name}; ${choices}`, 'name');
    if (!found.hasPayload) {
      if (payload === undefined) return { value: found.rebuild(undefined) };
      return refusal(`${cls.name}.${found.name} takes no payload; leave it out`, 'payload');
    }
    const result = validateNested(payloads[found.name]!['~standard'], payload, options);
    if (result === 'too deep') {
      return refusal(`this ${cls.name} is nested too deeply; flatten it`, 'payload');
    }
    return 'then' in result
      ? result.then((settled) => rebuild(found, settled, hint))
      : rebuild(found, result, hint);
  }

  const converter =
    (side: 'input' | 'output'): Converter =>
    (options) =>
      describeVariant(cls, cases, payloads, side, options);
  const jsonSchema = { input: converter('input'), output: converter('output') };
  return { '~standard': { version: 1, vendor: 'pyenum', validate, jsonSchema } };
}
