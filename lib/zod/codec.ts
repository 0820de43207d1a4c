/*
 * The codec between JSON and the values of a class, for enums and variants alike. It relies on one
 * private behaviour of Zod: a codec hands its transform the very object that its first side returned.
 */
import * as z from 'zod';
import type { SchemaResult, VariantClass, VariantSchema } from '../extras/index.js';
import type { EnumClass } from '../index.js';
import type { Context, ErrorOption, Overrides, ParseState } from './imitation.js';
import { whenSettled } from './when-settled.js';

export type Standard = Pick<VariantSchema<unknown>['~standard'], 'validate' | 'jsonSchema'>;

/** The parts of the codec that differ between an enum and a variant. */
export interface CodecParts {
  /** The values for Zod to list in a refusal. Without them, our own message stands. */
  readonly values: z.core.util.Primitive[] | undefined;
  side(io: 'input' | 'output', overrides: Pick<Overrides, 'parse' | 'error'>): z.ZodType;
  write(value: unknown, context: Context): unknown;
}

/** The input side leaves here what it found, so that the transform need not look again. */
type Reading = ParseState & { found?: unknown };
/** The output side leaves the context here, since a transform is not given it. */
type Writing = ParseState & { context?: Context };

export function codecOf(
  cls: EnumClass | VariantClass,
  standard: Standard,
  { values, side, write }: CodecParts,
  error: ErrorOption,
): z.ZodType {
  function settle(state: Reading, result: SchemaResult<unknown>): Reading {
    if (!result.issues) {
      state.found = result.value;
      return state;
    }
    const about = { input: state.value, inst: input as z.ZodType };
    if (values) state.issues.push({ code: 'invalid_value', values, ...about });
    else {
      for (const { message, path = [] } of result.issues) {
        const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
        // As on an object, `error` does not speak for the schemas inside.
        const words = error && keys[0] !== 'payload' ? {} : { message };
        state.issues.push({ code: 'custom', path: keys, ...words, ...about });
      }
    }
    return state;
  }

  function read(state: Reading): Reading | Promise<Reading> {
    const result = standard.validate(state.value);
    if ('then' in result) return result.then((settled) => settle(state, settled));
    return settle(state, result);
  }

  function refuseToEncode(state: ParseState): ParseState {
    const message = `cannot encode this as ${cls.name}; pass one of its members that the schema admits`;
    state.issues.push({ code: 'custom', path: [], message, input: state.value });
    return state;
  }

  // `instanceof` is slow on a class with many statics, and would double the time of a parse.
  const isInstance = Object.prototype.isPrototypeOf.bind(cls.prototype) as (v: unknown) => boolean;
  const input = side('input', {
    error,
    parse: (state, { direction }) => (direction === 'backward' ? state : read(state)),
  });
  const output = side('output', {
    parse(state: Writing, context) {
      if (context.direction === 'backward') state.context = context;
      return isInstance(state.value) ? state : refuseToEncode(state);
    },
  });
  return z.codec(input, output, {
    decode(value, state: Reading) {
      if (state.found) return state.found;
      return whenSettled(read({ value, issues: state.issues }), ({ found }) => found);
    },
    encode: (value, state: Writing) =>
      'value' in standard.validate(value)
        ? write(value, state.context ?? {})
        : refuseToEncode(state),
  });
}
