/*
 * Writes a variant whose payload has a codec of the user's, in time that is linear in the value.
 *
 * A payload's schema may be run more than once, by Zod for a check or a union, and by `runCodecs`. Each
 * run meets the variants inside the payload again, which would double the time at each level. So the
 * outermost variant keeps the results for all of them, in the context that `runCodecs` gives Zod.
 */
import type * as z from 'zod';
import { toPlain, type AnyVariant } from '../extras/index.js';
import type { Context } from './imitation.js';
import { once } from './once.js';
import { runCodecs } from './run-codecs.js';
import { surveyOf } from './survey.js';
import { whenSettled } from './when-settled.js';

/** Gives a variant's JSON, or a promise of it. */
export type Writer = (variant: AnyVariant, context: Context) => unknown;

/** For each schema and each variant that it was run on, a function that gives the encoded payload. */
type Results = Map<z.ZodType, Map<AnyVariant, () => unknown>>;

/** What a variant tells those inside its payload. */
interface Enclosing {
  readonly results: Results;
  /** Whether the user's code sees their JSON, which then must be complete at once. */
  readonly readsOurJSON: boolean;
}

const ENCLOSING = Symbol('pyenum');

export function writerThroughCodecs(schema: z.ZodType): Writer {
  const survey = surveyOf(schema);

  function encodePayload(variant: AnyVariant, results: Results): unknown {
    if (!results.has(schema)) results.set(schema, new Map());
    const known = results.get(schema)!;
    if (!known.has(variant)) {
      const context = { [ENCLOSING]: { results, readsOurJSON: survey.readsOurJSON } };
      const encode = (): unknown => runCodecs(schema, survey, variant.payload, context);
      known.set(variant, once(encode));
    }
    return known.get(variant)!();
  }

  return (variant, context: Context & { [ENCLOSING]?: Enclosing }) => {
    const enclosing = context[ENCLOSING];
    if (enclosing && !enclosing.readsOurJSON) {
      // An enclosing variant calls `toPlain` on all that it holds. A call at each level is quadratic.
      const encoded = encodePayload(variant, enclosing.results);
      return whenSettled(encoded, (payload) => ({ ...variant, payload }));
    }
    // This comes first, since it refuses data that is cyclic or too deep for Zod to walk.
    const json = toPlain(variant);
    return whenSettled(encodePayload(variant, enclosing?.results ?? new Map()), (payload) =>
      payload === variant.payload ? json : { ...json, payload: toPlain(payload) },
    );
  };
}
