/*
 * All that this entry takes from beneath Zod's documented API. `spec/compat/zod-tools.spec.ts` runs it
 * on the oldest Zod that we support and on the newest. It relies on this:
 *
 * - A class's `init` gives an object its traits. After the steps in `_zod.deferred`, the schema runs
 *   whatever `_zod.parse` holds. A clone is made by `_zod.constr`.
 * - A codec hands its transform the very object that its first side returned.
 * - `_zod.toJSONSchema` replaces what `z.toJSONSchema` would write, with any registry and from any
 *   copy of Zod. `_zod.processJSONSchema`, which Zod 4.1 lacks, also learns the dialect.
 * - `z.compile` writes a schema's code from its type, but leaves one with `coerce` to run itself.
 * - A check whose `when` says no does not run, and tools still read it.
 * - `_zod.run` takes a `direction`, and `skipChecks` to leave out refinements.
 * - A codec's `def` has a `reverseTransform`, and `z.record` demands each key in `_zod.values`.
 * - An issue with an `inst` and no `message` gets its words from that schema's `error`, then from the
 *   error maps, then from the locale.
 */
import * as z from 'zod';
import type { Shape } from './shape.js';

export type Payload = z.core.ParsePayload;
export type ErrorOption = string | z.core.$ZodErrorMap | undefined;

/** What a stand-in does, where its model would do something else. */
export interface Conduct {
  readonly parse: (payload: Payload, isEncoding: boolean) => Payload | Promise<Payload>;
  readonly error?: ErrorOption;
  /** Zod may read its values: a discriminated union needs them, and a record then demands each as a key. */
  readonly isListed?: boolean;
  /** For `z.toJSONSchema`. Without it, Zod describes the model. */
  readonly jsonSchema?: () => Shape;
  /** In its place, where Zod says which dialect it writes. */
  readonly inDialect?: (target: string) => Shape;
  /** For the tools that call `meta()`. It is in no registry, so it does not reach `jsonSchema`. */
  readonly metadata?: () => Shape | undefined;
}

type Def = z.core.$ZodTypeDef;

function describeBy({ _zod: internals }: z.ZodType, { jsonSchema, inDialect }: Conduct): void {
  if (inDialect && internals.processJSONSchema) {
    internals.processJSONSchema = ({ target }, json) => Object.assign(json, inDialect(target));
  } else if (jsonSchema) internals.toJSONSchema = jsonSchema;
}

function unlisted(schema: z.ZodType): z.ZodType {
  Object.defineProperty(schema._zod, 'values', { value: undefined });
  return schema;
}

/** `z.core.$constructor` would do, but to name `z.core` makes esbuild keep all of it. */
function classOf(base: z.core.$constructor<z.ZodType>, conduct: Conduct): (def: Def) => z.ZodType {
  const { parse, isListed, metadata } = conduct;
  return function StandIn(def) {
    const self: z.ZodType = Object.create(base.prototype);
    base.init(self, def);
    Object.assign(self._zod, { constr: StandIn });
    self._zod.parse = (payload, { direction }) => parse(payload, direction === 'backward');
    if (!isListed) unlisted(self);
    describeBy(self, conduct);
    for (const finish of self._zod.deferred ?? []) finish();
    if (!metadata) return self;
    const meta = self.meta.bind(self);
    const value = (added?: z.GlobalMeta): unknown =>
      added ? meta(added) : { ...metadata(), ...meta() };
    return Object.defineProperty(self, 'meta', { value });
  };
}

/**
 * A schema that every tool takes for its model, and that behaves as `conduct` says. The model is asked
 * again for its values, since an enum can gain an alias and an open one a member.
 */
export function standIn(model: () => z.ZodType, conduct: Conduct): z.ZodType {
  const { def, constr } = model()._zod;
  const { error } = conduct;
  const message = typeof error === 'string' ? (): string => error : error;
  const own = { ...def, error: message, coerce: true };
  for (const check of def.checks ?? []) check._zod.def.when = () => false;
  const schema = classOf(constr as never, conduct)(own as Def);
  for (const key of conduct.jsonSchema ? ['entries', 'options'] : []) {
    const first: unknown = Reflect.get(def, key);
    const get = (): unknown => Reflect.get(model()._zod.def, key) ?? first;
    if (first) Object.defineProperty(own, key, { get });
  }
  return schema;
}

/** Zod's steps give a promise only if they must. */
export function whenSettled<T>(result: T | Promise<T>, next: (settled: T) => unknown): unknown {
  return result instanceof Promise ? result.then(next) : next(result);
}

export function isZod(schema: object): schema is z.ZodType {
  return '_zod' in schema;
}

/**
 * For a schema that lists its values. As a record's key it is followed by `transform` or `pipe`. Zod would
 * then demand every key, and version 4.1 would skip the transform, so what these two give lists none.
 */
export function withUnlistedPipes(schema: z.ZodType): z.ZodType {
  const after = { transform: unlisted, pipe: unlisted, clone: withUnlistedPipes };
  for (const [name, finish] of Object.entries(after)) {
    const method = Reflect.get(schema, name) as (...args: unknown[]) => z.ZodType;
    const value = (...args: unknown[]): unknown => finish(method.apply(schema, args));
    Object.defineProperty(schema, name, { value });
  }
  return schema;
}

const withCodec = new WeakMap<z.ZodType, boolean>();

/** A lazy schema may, and so may one that seems to have no end. */
function mayHaveCodec(schema: z.ZodType): boolean {
  const parts = new Set([schema]);
  for (const { _zod } of parts) {
    const def: Shape = { ..._zod.def };
    if (def.reverseTransform || def.type === 'lazy' || parts.size > 10_000) return true;
    for (const part of [...Object.values(def).flat(), ...Object.values(def.shape ?? {})]) {
      if (part && typeof part === 'object' && isZod(part)) parts.add(part);
    }
  }
  return false;
}

/**
 * What the codecs in a schema make of a value, which its refinements are not asked about. It is the
 * value itself if the schema has no codec, or cannot be run backward, as with a `transform`.
 */
export function runCodecs(schema: z.ZodType, value: unknown): unknown {
  if (!withCodec.has(schema)) withCodec.set(schema, mayHaveCodec(schema));
  if (!withCodec.get(schema)) return value;
  try {
    const context = { direction: 'backward', skipChecks: true } as const;
    return whenSettled(schema._zod.run({ value, issues: [] }, context), (result) =>
      result.issues.length > 0 ? value : result.value,
    );
  } catch (error) {
    if ((error as Error | undefined)?.name === 'ZodEncodeError') return value;
    throw error;
  }
}
