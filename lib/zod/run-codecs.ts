/*
 * Runs a payload's schema backward. It relies on one private behaviour of Zod: `_zod.run` takes a
 * context, which it hands on to the schemas inside. That has a `direction`, and `skipChecks` to leave
 * out refinements.
 */
import type * as z from 'zod';
import { once } from './once.js';
import type { Survey } from './survey.js';
import { whenSettled } from './when-settled.js';

/** How one run of the schema ended. */
type Attempt =
  | { readonly kind: 'encoded'; readonly value: unknown }
  | { readonly kind: 'refused' }
  | { readonly kind: 'threw'; readonly error: unknown };

const REFUSED: Attempt = { kind: 'refused' };

/** It never throws or rejects, so a result that is not needed can be dropped. */
function attempt(schema: z.ZodType, value: unknown, context: object): Attempt | Promise<Attempt> {
  try {
    const result = schema._zod.run({ value, issues: [] }, { ...context, direction: 'backward' });
    return result instanceof Promise ? result.then(finished, failed) : finished(result);
  } catch (error) {
    return failed(error);
  }
}

function finished({ value, issues }: z.core.ParsePayload): Attempt {
  return issues.length > 0 ? REFUSED : { kind: 'encoded', value };
}

/** A transform throws a `ZodEncodeError`, since it cannot be run backward. */
function failed(error: unknown): Attempt {
  const isOneWay = (error as Error | undefined)?.name === 'ZodEncodeError';
  return isOneWay ? REFUSED : { kind: 'threw', error };
}

/** The run with checks, where they matter and pass, and else the run without them. */
function bestAttempt(
  { dependsOnChecks, hasRefinement, hasTransform }: Survey,
  withChecks: () => Attempt | Promise<Attempt>,
  withoutChecks: () => Attempt | Promise<Attempt>,
): Attempt | Promise<Attempt> {
  if (!dependsOnChecks) return withoutChecks();
  // When a transform throws, Zod abandons the refinements that it has started, and one that rejects
  // then ends the process. So they start only if the value meets no transform.
  if (hasRefinement && hasTransform && withoutChecks() === REFUSED) return REFUSED;

  const checked = withChecks();
  const orUnchecked = (settled: Attempt): Attempt | Promise<Attempt> =>
    settled.kind === 'encoded' ? settled : withoutChecks();
  if (!(checked instanceof Promise)) return orUnchecked(checked);
  // `z.encode` cannot wait, so we wait for a refinement only if a codec is asynchronous too.
  if (hasRefinement && !(withoutChecks() instanceof Promise)) return withoutChecks();
  return checked.then(orUnchecked);
}

/**
 * What the codecs in a schema make of a value, or a promise of that if a codec is asynchronous. A value
 * that fails a check is still encoded. If the codecs cannot be run, the result is the value itself.
 */
export function runCodecs(
  schema: z.ZodType,
  survey: Survey,
  value: unknown,
  context: object,
): unknown {
  const best = bestAttempt(
    survey,
    () => attempt(schema, value, context),
    once(() => attempt(schema, value, { ...context, skipChecks: true })),
  );
  return whenSettled(best, (settled) => {
    if (settled.kind === 'threw') throw settled.error;
    return settled.kind === 'encoded' ? settled.value : value;
  });
}
