/* The codec between JSON and the values of a class, for enums and variants alike. */
import * as z from 'zod';
import type { SchemaResult, VariantClass, VariantSchema } from '../extras/index.js';
import type { EnumClass } from '../index.js';
import { whenSettled, type Conduct, type ErrorOption, type Payload } from './imitation.js';

export type Standard = Pick<VariantSchema<unknown>['~standard'], 'validate' | 'jsonSchema'>;

/** What differs between an enum and a variant. */
export interface Joint {
  /** The values for Zod to list in a refusal. Without them, our own message stands. */
  readonly values: z.core.util.Primitive[] | undefined;
  side(io: 'input' | 'output', conduct: Conduct): z.ZodType;
  write(value: unknown): unknown;
}

/** The input side leaves here what it found, so that the transform need not look again. */
type Reading = Payload & { found?: unknown };

export function codecOf(
  cls: EnumClass | VariantClass,
  standard: Standard,
  { values, side, write }: Joint,
  error: ErrorOption,
): z.ZodType {
  function settle(payload: Reading, result: SchemaResult<unknown>): Reading {
    if (!result.issues) {
      payload.found = result.value;
      return payload;
    }
    const about = { input: payload.value, inst: input as z.ZodType };
    if (values) payload.issues.push({ code: 'invalid_value', values, ...about });
    else {
      for (const { message, path = [] } of result.issues) {
        const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
        // As on an object, `error` does not speak for the schemas inside.
        const words = error && keys[0] !== 'payload' ? {} : { message };
        payload.issues.push({ code: 'custom', path: keys, ...words, ...about });
      }
    }
    return payload;
  }

  function read(payload: Reading): Reading | Promise<Reading> {
    const result = standard.validate(payload.value);
    if ('then' in result) return result.then((settled) => settle(payload, settled));
    return settle(payload, result);
  }

  function refuseToEncode(payload: Payload): Payload {
    const message = `cannot encode this as ${cls.name}; pass one of its members that the schema admits`;
    payload.issues.push({ code: 'custom', path: [], message, input: payload.value });
    return payload;
  }

  // `instanceof` is slow on a class with many statics, and would double the time of a parse.
  const isInstance = Object.prototype.isPrototypeOf.bind(cls.prototype) as (v: unknown) => boolean;
  const input = side('input', {
    error,
    parse: (payload, isEncoding) => (isEncoding ? payload : read(payload)),
  });
  const output = side('output', {
    parse: (payload) => (isInstance(payload.value) ? payload : refuseToEncode(payload)),
  });
  return z.codec(input, output, {
    decode(value, payload: Reading) {
      if (payload.found) return payload.found;
      return whenSettled(read({ value, issues: payload.issues }), ({ found }) => found);
    },
    encode: (value, payload) =>
      'value' in standard.validate(value) ? write(value) : refuseToEncode(payload),
  });
}
