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
 * - `_zod.run` takes a `direction`, and `skipChecks` to leave out refinements. With `async: false`, it
 *   throws at a refinement that gives a promise.
 * - A codec's `def` has a `reverseTransform`, and a lazy schema's `_zod` an `innerType`.
 * - Records and discriminated unions read `_zod.values`.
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
  /** For `z.toJSONSchema`. Without it, Zod describes the model. */
  readonly jsonSchema?: () => Shape;
  /** In its place, where Zod says which dialect it writes. */
  readonly inDialect?: (target: string) => Shape;
  /** For the tools that call `meta()`. It is in no registry, so it does not reach `jsonSchema`. */
  readonly metadata?: () => Shape | undefined;
}

type Def = z.core.$ZodTypeDef;

const standIns = new WeakSet<object>();

function describeBy({ _zod: internals }: z.ZodType, { jsonSchema, inDialect }: Conduct): void {
  if (inDialect && internals.processJSONSchema) {
    internals.processJSONSchema = ({ target }, json) => Object.assign(json, inDialect(target));
  } else if (jsonSchema) internals.toJSONSchema = jsonSchema;
}

/** `z.core.$constructor` would do, but to name `z.core` makes esbuild keep all of it. */
function classOf(base: z.core.$constructor<z.ZodType>, conduct: Conduct): (def: Def) => z.ZodType {
  const { parse, metadata } = conduct;
  return function StandIn(def) {
    const self: z.ZodType = Object.create(base.prototype);
    base.init(self, def);
    standIns.add(self);
    Object.assign(self._zod, { constr: StandIn });
    self._zod.parse = (payload, { direction }) => parse(payload, direction === 'backward');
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

/** Changes the schema, and each clone that `describe`, `refine` and the like make of it. */
function withClones(schema: z.ZodType, change: (copy: z.ZodType) => void): z.ZodType {
  const Base = schema._zod.constr as new (def: Def) => z.ZodType;
  function Clone(def: Def): z.ZodType {
    return withClones(new Base(def), change);
  }
  Object.assign(schema._zod, { constr: Clone });
  change(schema);
  return schema;
}

/** A record demands each key that its key's schema lists, and on Zod 4.1 skips that schema's transform. */
export function unlisted(schema: z.ZodType): z.ZodType {
  return withClones(schema, ({ _zod }) =>
    Object.defineProperty(_zod, 'values', { value: undefined, writable: true }),
  );
}

/** For a schema that must list its values. As a record's key it is followed by `transform` or `pipe`. */
export function withUnlistedPipes(schema: z.ZodType): z.ZodType {
  return withClones(schema, (copy) => {
    for (const name of ['transform', 'pipe']) {
      const method = Reflect.get(copy, name) as (...args: unknown[]) => z.ZodType;
      const value = (...args: unknown[]): unknown => unlisted(method.apply(copy, args));
      Object.defineProperty(copy, name, { value });
    }
  });
}

/** The schemas inside this one. A default is not read, since that calls the user's function. */
function partsOf({ _zod }: z.ZodType): z.ZodType[] {
  const def = _zod.def as unknown as Shape;
  if (def.type === 'lazy') return [Reflect.get(_zod, 'innerType') as z.ZodType];
  const fields = Object.keys(def).flatMap((key) => (key === 'defaultValue' ? [] : def[key]));
  const parts = [...fields, ...Object.values(def.shape ?? {})];
  return parts.filter((part): part is z.ZodType => Object(part) === part && isZod(part as object));
}

/** A schema that a recursive function makes has no end, and Zod walks all that we have unfolded of it. */
const MAX_DEPTH = 50;
const MAX_PARTS = 10_000;

/** Ours do not count, since `toPlain` does their work. */
function searchForCodec(schema: z.ZodType): boolean {
  const depths = new Map([[schema, 0]]);
  for (const [part, depth] of depths) {
    const { reverseTransform, in: input } = part._zod.def as z.core.$ZodCodecDef;
    if (Boolean(reverseTransform) && !standIns.has(input)) return true;
    if (depth === MAX_DEPTH || depths.size > MAX_PARTS) continue;
    for (const inner of partsOf(part)) if (!depths.has(inner)) depths.set(inner, depth + 1);
  }
  return false;
}

const hasCodec = new WeakMap<z.ZodType, boolean>();

/**
 * What the codecs in a schema make of a value. It is the value itself if the schema has no codec, or
 * cannot be run backward, as with a `transform`.
 */
export function runCodecs(schema: z.ZodType, value: unknown): unknown {
  if (!hasCodec.has(schema)) hasCodec.set(schema, searchForCodec(schema));
  if (!hasCodec.get(schema)) return value;

  const run = (context: object): Payload | Promise<Payload> =>
    schema._zod.run({ value, issues: [] }, { direction: 'backward', ...context });
  function withoutChecks(): unknown {
    try {
      return whenSettled(run({ skipChecks: true }), (result) =>
        result.issues.length > 0 ? value : result.value,
      );
    } catch (error) {
      if ((error as Error | undefined)?.name === 'ZodEncodeError') return value;
      throw error;
    }
  }
  // Checks choose a union's branch. A value that fails them, or must wait for one, is still encoded.
  let checked: Payload | Promise<Payload>;
  try {
    checked = run({ async: false });
  } catch {
    return withoutChecks();
  }
  return whenSettled(checked, (result) =>
    result.issues.length > 0 ? withoutChecks() : result.value,
  );
}
